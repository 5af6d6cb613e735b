/** Decides what plays. Triggers say what they want, and the player starts and stops playbacks to match. */

import type { Point } from '../page/geometry/rect.ts';
import { childController, isolated, reportFailure } from '../page/scheduling/lifetime.ts';
import { writeSoon } from '../page/scheduling/slices.ts';
import type { PageContext } from '../settings/page-context.ts';
import type { Cut } from '../truncation/cut.ts';
import { measureCut } from '../truncation/measure.ts';
import { sourceTextOf, withoutNumbers } from '../truncation/text.ts';
import { isLeftAlone } from './left-alone.ts';
import type { Reason } from './pacing.ts';
import type { Ending, Playback, PlaybackRequest, startPlayback } from './playback.ts';
import type { UserInput } from './user-input.ts';

type Source = 'pointer' | 'touch' | 'focus';
type Unattended = Exclude<Reason, 'attention'>;

/** Handed in, because a page loads the mirror's code only when a text first plays. */
export type LoadPlayback = () => Promise<typeof startPlayback | undefined>;

const SOURCES: Source[] = ['pointer', 'touch', 'focus'];
const MAX_AT_ONCE: Record<Unattended, number> = { title: 1, choice: 1, 'in-view': 100, command: 100 };
/** A page that has removed the mirror of an element this often is left to have its way. */
const MAX_UNDOINGS = 3;
const MAX_PLAYED_TITLES = 100;

export interface Player {
  /** The element's cut, if it is one that may play. */
  cutOf(element: Element): Cut | undefined;
  attendedBy(source: Source): Element | undefined;
  /** `waitedMs` is how much of the start delay has passed already. */
  attend(source: Source, element: Element | undefined, waitedMs: number): void;
  /** The attended text whose card holds this point. */
  cardAt(point: Point): Element | undefined;
  /** Unfolds the attended text, or folds it again. Gives false if there is none. */
  toggleCard(): boolean;
  /** What is in view for this reason, apart from what is playing. Each text plays once, until it changes. */
  offer(reason: Unattended, elements: Element[]): void;
  obeyInput(): void;
  /** Stops everything. With `forGood`, it stays stopped until it is asked for again. */
  clear(forGood: boolean): void;
}

interface Entry extends PlaybackRequest {
  controller: AbortController;
  playback?: Playback;
  /** What it played for before attention came. */
  offeredFor?: Unattended;
}

const textOf = (element: Element): string => withoutNumbers(sourceTextOf(element));

export function createPlayer(context: PageContext, input: UserInput, load: LoadPlayback, signal: AbortSignal): Player {
  const entries = new Map<Element, Entry>();
  const attention = new Map<Source, Element>();
  const offers = new Map<Unattended, Element[]>();
  /** Attended texts that have had their turn. They get another once attention has left and come back. */
  const dismissed = new Set<Element>();
  const playedTexts = new WeakMap<Element, string>();
  /** By text, since pages draw a title anew with the same words. */
  const playedTitles = new Set<string>();
  const undoings = new WeakMap<Element, number>();

  const attended = (): Element[] => SOURCES.flatMap((source) => attention.get(source) ?? []);
  const hasPlayed = (element: Element, reason: Unattended): boolean =>
    (playedTexts.has(element) && playedTexts.get(element) === textOf(element)) ||
    (reason === 'title' && playedTitles.size > 0 && playedTitles.has(textOf(element)));

  function cutOf(element: Element): Cut | undefined {
    const cut = (undoings.get(element) ?? 0) < MAX_UNDOINGS ? isolated(() => measureCut(element)) : undefined;
    return cut && isolated(() => isLeftAlone(cut, context.exclusions)) === false ? cut : undefined;
  }

  function stop(element: Element): void {
    entries.get(element)?.controller.abort();
    entries.delete(element);
  }

  function retire(element: Element): void {
    playedTexts.set(element, textOf(element));
    if (playedTitles.size >= MAX_PLAYED_TITLES) playedTitles.clear();
    if (offers.get('title')?.includes(element)) playedTitles.add(textOf(element));
    if (attended().includes(element)) dismissed.add(element);
  }

  /** With no successor, the element is withdrawn. */
  function replace(element: Element, successor?: Element): void {
    for (const [reason, elements] of offers) {
      offers.set(
        reason,
        elements.flatMap((other) => (other === element ? (successor ?? []) : other)),
      );
    }
    for (const [source, other] of attention) {
      if (other === element && successor) attention.set(source, successor);
      else if (other === element) attention.delete(source);
    }
  }

  function onEnd({ element }: Entry, ending: Ending): void {
    stop(element);
    if (ending === 'undone') undoings.set(element, (undoings.get(element) ?? 0) + 1);
    if (ending === 'done') retire(element);
    else {
      // The next look at the screen or the pointer offers it again, if it is still cut.
      replace(element);
      if (ending !== 'unready') for (const watch of [context.screen, context.pointer]) watch.refresh();
    }
    reconcile();
  }

  function start(element: Element, reason: Reason, waitedMs: number): Entry | undefined {
    if ([...entries.keys()].some((other) => other.contains(element) || element.contains(other))) return undefined;
    const delayMs = reason === 'command' || reason === 'choice' ? 0 : context.settings.delayMs - waitedMs;
    const entry: Entry = {
      element,
      reason,
      startAtMs: performance.now() + delayMs,
      unfolds: false,
      controller: childController(signal),
      onEnd: (ending) => onEnd(entry, ending),
      onReplace(successor) {
        stop(successor);
        entries.delete(entry.element);
        replace(entry.element, successor);
        entry.element = successor;
        entries.set(successor, entry);
      },
    };
    entries.set(element, entry);
    const { signal: playing } = entry.controller;
    load().then((begin) => {
      const run = (): void => {
        if (!playing.aborted) entry.playback = begin?.(entry, { ...context, input, cutOf }, playing);
      };
      // A screenful of texts starts in slices.
      if (reason === 'in-view' || reason === 'command') writeSoon(playing, run);
      else run();
    }, reportFailure);
    return entry;
  }

  function change(entry: Entry, changes: Partial<Entry>): void {
    Object.assign(entry, changes).playback?.update();
  }

  function reconcile(waitedMs = 0): void {
    if (document.hidden) return;
    for (const element of attended().filter((one) => !dismissed.has(one))) {
      const entry = entries.get(element);
      if (!entry) start(element, 'attention', waitedMs);
      else if (entry.reason !== 'attention') change(entry, { reason: 'attention', offeredFor: entry.reason });
    }
    for (const [reason, elements] of offers) {
      const playing = [...entries.values()].filter((entry) => entry.reason === reason || entry.offeredFor === reason);
      let room = MAX_AT_ONCE[reason] - playing.length;
      for (const element of elements) {
        if (room > 0 && !entries.has(element) && !hasPlayed(element, reason) && start(element, reason, 0)) room--;
      }
    }
  }

  return {
    attendedBy: (source) => attention.get(source),
    cardAt: (point) => attended().find((element) => entries.get(element)?.playback?.keeps(point)),
    cutOf,
    attend(source, element, waitedMs) {
      const left = attention.get(source);
      if (element) attention.set(source, element);
      else attention.delete(source);
      const entry = left && entries.get(left);
      if (left && !attended().includes(left)) {
        dismissed.delete(left);
        if (entry?.offeredFor === 'in-view')
          change(entry, { reason: 'in-view', offeredFor: undefined, unfolds: false });
        else {
          if (offers.get('title')?.includes(left)) retire(left);
          stop(left);
        }
      }
      reconcile(waitedMs);
    },
    toggleCard() {
      const [element] = attended();
      if (!element) return false;
      dismissed.delete(element);
      const entry = entries.get(element) ?? start(element, 'attention', Infinity);
      if (entry) change(entry, { unfolds: !entry.unfolds });
      return true;
    },
    offer(reason, elements) {
      const isRequest = reason === 'command' || reason === 'choice';
      for (const element of isRequest ? elements : []) playedTexts.delete(element);
      for (const [element, entry] of reason === 'choice' ? entries : []) {
        if (entry.reason === reason || elements.includes(element)) stop(element);
      }
      const playing = [...entries.values()].filter((entry) => entry.reason === reason).map(({ element }) => element);
      offers.set(reason, [...new Set([...playing, ...elements])]);
      reconcile();
      if (isRequest) offers.delete(reason);
    },
    obeyInput() {
      for (const { playback } of entries.values()) playback?.obeyInput();
    },
    clear(forGood) {
      if (forGood) for (const element of [...entries.keys(), ...[...offers.values()].flat()]) retire(element);
      for (const element of [...entries.keys()]) stop(element);
      offers.clear();
    },
  };
}
