/**
 * Tells playing texts when the page may have changed them. One observer serves all of them, and only while any plays.
 * A change in or around a text is answered before it is painted. One elsewhere may cover it, and is answered soon.
 */

import { isOverlayChange } from '../../page/drawing/overlay.ts';
import { isOverlay, pathOf, shadowRootOf, subtreeOf } from '../../page/elements/tree.ts';
import { after, listen, onAbort } from '../../page/scheduling/lifetime.ts';
import { type MutationWatch, watchMutations } from '../../page/watching/mutations.ts';
import { sourceTextOf } from '../../truncation/text.ts';
import type { PlaybackEvent } from './table.ts';

const MAX_INSIDE = 100;
const MAX_RECORDS = 200;
const MAX_CHANGED = 10;
/** On a page that never stops changing, inspecting texts that it has not touched keeps to this share of the time. */
const TIME_SHARE = 1 / 50;
const MIN_WAIT_MS = 100;
/** A step that seems to cost more was held up by a busy machine, and must not leave a text over its cover for seconds. */
const MAX_COST_MS = 10;

const EVENTS =
  'scroll load toggle slotchange input change focusin focusout pointerover pointerout pointerdown click keydown ' +
  'transitionrun transitionend animationstart animationend';

interface Watched {
  send(event: PlaybackEvent): void;
  element?: Element;
  around: Set<Node>;
  inside: Set<Node>;
}

/** What all playing texts share. It ends with the last of them. */
interface Shared {
  controller: AbortController;
  observer: MutationWatch;
  roots: Set<Node>;
  changed: Element[];
  isWaiting: boolean;
  notBeforeMs: number;
}

const watched = new Set<Watched>();
let shared: Shared | undefined;
let costMs = 0;

/** The latest elements to have appeared or changed. They may cover a text, or be its tooltip. */
export const changedElsewhere = (): Element[] => shared?.changed.filter(({ isConnected }) => isConnected) ?? [];

function tellAll(): void {
  for (const { send } of watched) send({ type: 'changed' });
}

function noteElsewhere(node: Node): void {
  const watch = shared;
  if (!watch) return;
  const { changed, controller, notBeforeMs } = watch;
  if (node instanceof Element && !changed.includes(node)) watch.changed = [node, ...changed.slice(0, MAX_CHANGED - 1)];
  if (watch.isWaiting) return;
  const tell = (): void => {
    watch.isWaiting = false;
    watch.notBeforeMs = performance.now() + Math.max(MIN_WAIT_MS, (costMs * watched.size) / TIME_SHARE);
    tellAll();
  };
  const waitMs = notBeforeMs - performance.now();
  watch.isWaiting = waitMs > 0;
  if (watch.isWaiting) after(waitMs, controller.signal, tell);
  else tell();
}

function onMutations(all: MutationRecord[]): void {
  // The page may have removed the mirrors, and left their texts hidden.
  if (all.some((record) => isOverlayChange(record) && record.removedNodes.length > 0)) tellAll();
  const records = all.slice(-MAX_RECORDS).filter((record) => !isOverlayChange(record) && !isOverlay(record.target));
  const rewritten = [...watched].filter((text) => {
    const isInside = ({ target }: MutationRecord): boolean =>
      text.inside.has(target) || text.inside.has(target.parentNode as Node);
    const isAround = ({ type, target, removedNodes }: MutationRecord): boolean =>
      text.around.has(target) && (type === 'attributes' || [...removedNodes].some((node) => text.around.has(node)));
    return all.length > MAX_RECORDS || records.some((record) => isInside(record) || isAround(record));
  });
  for (const { send, element } of rewritten) {
    const source = element?.isConnected ? sourceTextOf(element) : '';
    send({ type: 'rewritten', source, isOneOfMany: rewritten.length > 2 });
  }
  for (const { target, addedNodes } of records.slice(-MAX_CHANGED)) noteElsewhere(addedNodes[0] ?? target);
}

function onEvent({ type, target }: Event): void {
  if (isOverlay(target)) return;
  for (const text of watched) {
    const isAround = target === document || text.around.has(target as Node);
    // The pointer crosses many ancestors, and few of them restyle the text.
    if (text.inside.has(target as Node) || (isAround && !type.startsWith('pointer')))
      text.send({ type: 'changed', isScrolling: type === 'scroll' && isAround });
  }
  noteElsewhere(target as Node);
}

function startWatching(): Shared {
  const controller = new AbortController();
  const observer = watchMutations(onMutations, controller.signal);
  listen(window, 'resize', controller.signal, tellAll);
  listen(document.fonts, 'loadingdone', controller.signal, tellAll);
  return { controller, observer, roots: new Set(), changed: [], isWaiting: false, notBeforeMs: 0 };
}

interface ChangeWatch {
  /** Runs a step of the playback, and notes its cost. */
  timed(step: () => void): void;
  /** To be called when the element, or what it holds, may be another. */
  moveTo(element: Element): void;
}

export function watchChanges(send: Watched['send'], signal: AbortSignal): ChangeWatch {
  const text: Watched = { send, around: new Set(), inside: new Set() };
  shared ??= startWatching();
  const { controller, observer, roots } = shared;
  watched.add(text);
  let isFirstSize = true;
  const sizes = new ResizeObserver(() => {
    if (!isFirstSize) send({ type: 'changed' });
    isFirstSize = false;
  });
  onAbort(signal, () => {
    sizes.disconnect();
    watched.delete(text);
    if (watched.size > 0) return;
    controller.abort();
    shared = undefined;
  });

  return {
    timed(step) {
      const startMs = performance.now();
      step();
      costMs = Math.min(performance.now() - startMs, MAX_COST_MS);
    },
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
        observer.add(root);
        listen(root, EVENTS, controller.signal, onEvent);
      }
      if (text.element === element) return;
      text.element = element;
      isFirstSize = true;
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
