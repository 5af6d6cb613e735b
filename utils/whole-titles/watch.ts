/** Notices, before the next paint, that a kind's verdict may no longer be true. It scans nothing. */
import { px } from '../page/geometry/axes.ts';
import type { Rect } from '../page/geometry/rect.ts';
import { type Trees, watchRoots } from '../page/restyling/components.ts';
import { listen, onAbort } from '../page/scheduling/lifetime.ts';
import type { PageBox } from './boxes.ts';
import type { Kind } from './kind.ts';
import { cardOf } from './rows.ts';
import { changesIn, neighboursOf, STATE_ATTRIBUTES, signsOf } from './signs.ts';
import { heightOf, SLACK_PX } from './stretch.ts';
import { NARROW_EM } from './wording.ts';

/** The signs of so many texts are read for each verdict, and in each frame. Sizes are read of all. */
const MAX_READ = 12;

export interface Watch {
  /** Takes the page as it is now for one that has been judged. */
  trust(kind: Kind, texts: PageBox[]): void;
  /** Whether a pane has been drawn beside the texts since, or one has gone. */
  hasNewNeighbours(): boolean;
}

interface Listener {
  /** Called before sizes are read. */
  onFrame(): void;
  onDoubt(): void;
  /** A text has lost the classes that made it one of its kind. */
  onLeft(text: Element): void;
}

interface Judged {
  kind: Kind;
  count: number;
  tallestPx: number;
  first: WeakRef<Element>;
  neighbours: string;
}

const widthChangePx = (now: Rect, was = now): number => Math.abs(now.right - now.left - (was.right - was.left));

const spreadOver = <Item>(items: Item[]): Item[] =>
  items.filter((_, at) => at % Math.ceil(items.length / MAX_READ) === 0);

/** `selector` matches the kind's texts. */
export function watchKind(selector: string, trees: Trees, listener: Listener, signal: AbortSignal): Watch {
  let judged: Judged | undefined;
  const trusted = new Set<string>();
  const lists = new WeakSet<Element>();
  const sizes = new WeakMap<Element, Rect>();
  /** The texts around which the page has changed a state since the last frame, with those changes. */
  const touched = new Map<Element, string[]>();
  let read: [text: Element, changes?: string[]][] = [];

  function isBeyondTrial(text: Element, now: Rect, was?: Rect): boolean {
    // With fewer than three rows, a trial cannot tell that they line up with another pane's.
    if (!judged || heightOf(now) > judged.tallestPx + SLACK_PX || (!was && judged.count < 3)) return true;
    if (!was || heightOf(was) === 0 || widthChangePx(now, was) < SLACK_PX) return false;
    return judged.kind.rules.length > 0 || now.right - now.left < px(getComputedStyle(text).fontSize) * NARROW_EM;
  }

  const resizes = new ResizeObserver((entries) => {
    listener.onFrame();
    let isInDoubt = false;
    for (const { target } of entries) {
      const [was, now] = [sizes.get(target), target.getBoundingClientRect()];
      const isSame = was && widthChangePx(now, was) + Math.abs(now.height - heightOf(was)) < SLACK_PX;
      if (isSame && !touched.has(target)) continue;
      sizes.set(target, now);
      if (lists.has(target)) {
        // Cards of a fixed width have moved to other rows.
        isInDoubt ||=
          widthChangePx(now, was) > SLACK_PX &&
          now.height !== heightOf(was ?? now) &&
          entries.every((one) => lists.has(one.target) || touched.has(one.target));
        if (!target.isConnected) resizes.unobserve(target);
      } else if (!target.isConnected || !target.matches(selector)) {
        resizes.unobserve(target);
        if (target.isConnected) listener.onLeft(target);
      } else if (now.height > 0) {
        isInDoubt ||= isBeyondTrial(target, now, was);
        read.push([target, was && heightOf(was) > 0 ? (touched.get(target) ?? []) : undefined]);
      }
    }
    read = spreadOver(read);
    const signs = read.flatMap(([text, changes]) => (judged ? signsOf(text, judged.kind, changes) : []));
    if (!signal.aborted && (isInDoubt || signs.some((sign) => !trusted.has(sign)))) listener.onDoubt();
    read = [];
    touched.clear();
  });

  /** A resize observer reports each new target once, after layout and before the paint. */
  function touch(near: Element | null, changes: string[] = []): void {
    const text = near?.matches(selector) ? near : near?.querySelector(selector);
    if (!text) return;
    touched.set(text, [...new Set([...(touched.get(text) ?? []), ...changes])]);
    resizes.unobserve(text);
    resizes.observe(text);
  }

  function observeIn(node: ParentNode): void {
    if ((node as Element).matches?.(selector)) resizes.observe(node as Element);
    for (const text of node.querySelectorAll?.(selector) ?? []) resizes.observe(text);
  }

  const mutations = new MutationObserver((records) => {
    for (const record of records) {
      const target = record.target as Element;
      for (const node of record.addedNodes) observeIn(node as Element);
      // A panel often follows the button that holds its state.
      if (record.attributeName) for (const near of [target, target.nextElementSibling]) touch(near, changesIn(record));
    }
  });
  watchRoots(trees, signal, (root) => {
    const attributeFilter = [...STATE_ATTRIBUTES, 'style'];
    mutations.observe(root, { subtree: true, childList: true, attributeFilter, attributeOldValue: true });
    listen(root, 'change transitionend', signal, ({ target }) => touch((target as Element).parentElement));
    observeIn(root);
  });
  // A change made in a resize observer's callback reaches the page as this error, though nothing is amiss.
  listen<ErrorEvent>(window, 'error', signal, (event) => {
    if (event.message?.startsWith('ResizeObserver loop')) event.stopImmediatePropagation();
  });
  onAbort(signal, () => {
    resizes.disconnect();
    mutations.disconnect();
  });

  return {
    hasNewNeighbours: () => judged !== undefined && neighboursOf(judged.first.deref()) !== judged.neighbours,
    trust(kind, texts) {
      const first = (texts[0] as PageBox).element;
      const tallestPx = texts.reduce((most, { after }) => Math.max(most, heightOf(after)), 0);
      if (JSON.stringify(kind.rules) !== JSON.stringify(judged?.kind.rules)) trusted.clear();
      judged = { kind, tallestPx, count: texts.length, first: new WeakRef(first), neighbours: neighboursOf(first) };
      const around = new Set(spreadOver(texts).flatMap((text) => (texts.length > 1 && cardOf(text).parent) || []));
      for (const { element, after } of [...texts, ...around]) sizes.set(element, after);
      for (const { element } of around) {
        lists.add(element);
        resizes.observe(element);
      }
      for (const { element } of spreadOver(texts)) for (const sign of signsOf(element, kind)) trusted.add(sign);
      for (const [text, changes] of read) for (const sign of signsOf(text, kind, changes)) trusted.add(sign);
    },
  };
}
