/**
 * Tells playing texts when to look at themselves again. One observer serves all of them, and only while any plays.
 * A change in or around a text is answered before it is painted. One elsewhere may cover it, and is answered soon.
 */

import { isOverlayChange } from '../../page/drawing/overlay.ts';
import { isOverlay, pathOf, shadowRootOf, subtreeOf } from '../../page/elements/tree.ts';
import { after, listen, onAbort } from '../../page/scheduling/lifetime.ts';
import { readSoon } from '../../page/scheduling/slices.ts';

const MAX_INSIDE = 100;
const MAX_RECORDS = 200;
const MAX_CHANGED = 10;
/** On a page that never stops changing, looking at texts that it has not touched keeps to this share of the time. */
const TIME_SHARE = 1 / 50;
const MIN_WAIT_MS = 100;

const MUTATIONS = { subtree: true, childList: true, characterData: true, attributes: true };
const EVENTS =
  'scroll load toggle slotchange input change focusin focusout pointerover pointerout pointerdown click keydown ' +
  'transitionrun transitionend animationstart animationend';

export interface Changes {
  /** Elements elsewhere that have appeared or changed. */
  elements: Element[];
  isScrolling: boolean;
}

export interface ChangeListener {
  /** Called at once when its nodes may have other text. `isOneOfMany` says that its look may take several frames. */
  onContent(isOneOfMany: boolean): void;
  look(changes: Changes): void;
}

interface Watched extends ChangeListener {
  signal: AbortSignal;
  around: Set<Node>;
  inside: Set<Node>;
  isQueued: boolean;
  isScrolling: boolean;
}

const watched = new Set<Watched>();
let shared: { controller: AbortController; observer: MutationObserver; roots: Set<Node> } | undefined;
let changed: Element[] = [];
let elsewhere = { isWaiting: false, notBeforeMs: 0, costMs: 0 };

function queue(text: Watched): void {
  if (text.isQueued) return;
  text.isQueued = true;
  readSoon(text.signal, () => {
    const { isScrolling } = text;
    const startMs = performance.now();
    Object.assign(text, { isQueued: false, isScrolling: false });
    text.look({ elements: changed.filter(({ isConnected }) => isConnected), isScrolling });
    elsewhere.costMs = performance.now() - startMs;
  });
}

function noteElsewhere(node: Node): void {
  if (node instanceof Element && !changed.includes(node)) changed = [node, ...changed.slice(0, MAX_CHANGED - 1)];
  if (elsewhere.isWaiting || !shared) return;
  const lookAtAll = (): void => {
    elsewhere.isWaiting = false;
    elsewhere.notBeforeMs = performance.now() + Math.max(MIN_WAIT_MS, (elsewhere.costMs * watched.size) / TIME_SHARE);
    watched.forEach(queue);
  };
  const waitMs = elsewhere.notBeforeMs - performance.now();
  elsewhere.isWaiting = waitMs > 0;
  if (elsewhere.isWaiting) after(waitMs, shared.controller.signal, lookAtAll);
  else lookAtAll();
}

function onMutations(all: MutationRecord[]): void {
  // The page may have removed the mirrors, and left their texts hidden.
  if (all.some((record) => isOverlayChange(record) && record.removedNodes.length > 0)) watched.forEach(queue);
  const records = all.slice(-MAX_RECORDS).filter((record) => !isOverlayChange(record) && !isOverlay(record.target));
  const rewritten = [...watched].filter((text) => {
    const isInside = ({ target }: MutationRecord): boolean =>
      text.inside.has(target) || text.inside.has(target.parentNode as Node);
    const isAround = ({ type, target, removedNodes }: MutationRecord): boolean =>
      text.around.has(target) && (type === 'attributes' || [...removedNodes].some((node) => text.around.has(node)));
    const isTouched = all.length > MAX_RECORDS || records.some((record) => isInside(record) || isAround(record));
    if (isTouched) queue(text);
    return isTouched;
  });
  for (const text of rewritten) text.onContent(rewritten.length > 2);
  for (const { target, addedNodes } of records.slice(-MAX_CHANGED)) noteElsewhere(addedNodes[0] ?? target);
}

function onEvent({ type, target }: Event): void {
  if (isOverlay(target)) return;
  for (const text of watched) {
    const isAround = target === document || text.around.has(target as Node);
    text.isScrolling ||= type === 'scroll' && isAround;
    // The pointer crosses many ancestors, and few of them restyle the text.
    if (text.inside.has(target as Node) || (isAround && !type.startsWith('pointer'))) queue(text);
  }
  noteElsewhere(target as Node);
}

function startWatching(): NonNullable<typeof shared> {
  const controller = new AbortController();
  const observer = new MutationObserver(onMutations);
  listen(window, 'resize', controller.signal, () => watched.forEach(queue));
  listen(document.fonts, 'loadingdone', controller.signal, () => watched.forEach(queue));
  onAbort(controller.signal, () => observer.disconnect());
  return { controller, observer, roots: new Set() };
}

export interface ChangeWatch {
  /** Asks for a look in the next frame. */
  lookAgain(): void;
  /** Whether a look is due, so that what the last one found may no longer hold. */
  isPending(): boolean;
  /** To be called when the element, or what it holds, may be another. */
  moveTo(element: Element): void;
}

export function watchChanges(listener: ChangeListener, signal: AbortSignal): ChangeWatch {
  const text: Watched = {
    ...listener,
    signal,
    around: new Set(),
    inside: new Set(),
    isQueued: false,
    isScrolling: false,
  };
  shared ??= startWatching();
  const { controller, observer, roots } = shared;
  watched.add(text);
  let sized: Element | undefined;
  let isFirstSize = true;
  const sizes = new ResizeObserver(() => {
    if (!isFirstSize) queue(text);
    isFirstSize = false;
  });
  onAbort(signal, () => {
    sizes.disconnect();
    watched.delete(text);
    if (watched.size > 0) return;
    controller.abort();
    [shared, changed, elsewhere] = [undefined, [], { isWaiting: false, notBeforeMs: 0, costMs: 0 }];
  });

  return {
    lookAgain: () => queue(text),
    isPending: () => text.isQueued,
    moveTo(element) {
      const [path, inside] = [pathOf(element), subtreeOf(element, MAX_INSIDE)];
      // Slotted text is a child of the slot's host.
      const hosts = inside.flatMap((node) =>
        node.localName === 'slot' ? [(node.getRootNode() as ShadowRoot).host] : [],
      );
      const innerRoots = inside.flatMap((node) => shadowRootOf(node) ?? []);
      text.around = new Set(path);
      text.inside = new Set([...inside, ...hosts, ...innerRoots]);
      for (const root of [...path.map((node) => node.getRootNode()), ...innerRoots]) {
        if (roots.has(root)) continue;
        roots.add(root);
        observer.observe(root, MUTATIONS);
        listen(root, EVENTS, controller.signal, onEvent);
      }
      if (sized === element) return;
      [sized, isFirstSize] = [element, true];
      sizes.disconnect();
      // Observing from within another observer's callback would raise an error on the page.
      window.requestAnimationFrame(() => signal.aborted || sizes.observe(element));
    },
  };
}

/** Whether the site is fading, moving or recolouring the element just now. */
export function isInTransition(element: Element): boolean {
  const path = pathOf(element);
  const roots = new Set(path.map((node) => node.getRootNode() as Document));
  return [...roots]
    .flatMap((root) => root.getAnimations())
    .some(({ playState, effect }) => {
      const { target, pseudoElement } = effect as KeyframeEffect;
      const isOwn = target && (element.contains(target) || (path.includes(target) && !pseudoElement));
      return playState === 'running' && isOwn && Number(effect?.getComputedTiming().endTime) < Infinity;
    });
}
