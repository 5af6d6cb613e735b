/** The kinds whose rules are in force on a page. Each stays only for as long as its verdict is true. */
import type { Sheet } from '../page/restyling/adopted.ts';
import { adoptInTrees, type Trees } from '../page/restyling/components.ts';
import { isolated } from '../page/scheduling/lifetime.ts';
import { type Bounds, cssFor, instantCss, within } from './css.ts';
import { drawnMatches, firstMatches, treesOf } from './find.ts';
import { keepingPlace } from './keep-place.ts';
import type { Kind, KindName } from './kind.ts';
import { type Outcome, tryKind } from './trial.ts';
import { type Watch, watchKind } from './watch.ts';

/** An app that stays open for days meets ever more kinds. */
const MAX_SHOWN = 60;

interface Entry {
  kind: Kind;
  textSelector: string;
  trees: Trees;
  sheet: Sheet;
  watch?: Watch;
  controller: AbortController;
}

export interface ShownKinds {
  all(): Kind[];
  kindOf(element: Element): Kind | undefined;
  /** Tries a kind, anew if it is shown already, and shows it only if it passes. One that is not on the page stays. */
  judge(name: KindName): Outcome | undefined;
  /** Judges those again that have new neighbours, or all. */
  review(isAll: boolean): void;
  /** Runs `read` with the site's own layout in force. */
  asSite<Result>(read: () => Result): Result;
  clear(): void;
}

interface Listener {
  /** Whether a kind that is in doubt may be judged again. If not, it is left cut. */
  mayJudge(kind: KindName): boolean;
  /** A text has lost the classes that made it one of its kind. */
  onLeft(text: Element): void;
  onChange(): void;
}

/** Shows the `known` kinds at once. Each is judged when its first text is laid out. */
export function showKinds(known: Kind[], bounds: Bounds, listener: Listener): ShownKinds {
  const entries = new Map<string, Entry>();
  const textsOf = (name: KindName): Element[] => drawnMatches(within(name.selector, bounds), name);

  function restyle(entry: Entry, kind?: Kind): void {
    const css = kind ? cssFor(kind, bounds) : '';
    const selectors = [entry.kind, ...entry.kind.rules, ...(kind?.rules ?? [])].map(({ selector }) => selector);
    const moving = selectors.filter((selector) =>
      firstMatches(selector, entry.kind).some((box) => /[1-9]/.test(getComputedStyle(box).transitionDuration)),
    );
    if (kind) entry.kind = kind;
    entry.trees.hosts = entry.kind.hosts;
    entry.sheet.renew();
    if (moving.length > 0) {
      entry.sheet.replace(css + instantCss(moving));
      document.documentElement.getBoundingClientRect();
    }
    entry.sheet.replace(css);
  }

  function add(kind: Kind, css: string): Entry {
    const controller = new AbortController();
    const trees = treesOf(kind);
    const entry = {
      kind,
      controller,
      trees,
      textSelector: within(kind.selector, bounds),
      sheet: adoptInTrees(css, trees, controller.signal),
    };
    entries.set(kind.selector, entry);
    return entry;
  }

  function remove(entry: Entry): void {
    restyle(entry);
    entry.controller.abort();
    entries.delete(entry.kind.selector);
  }

  function watch(entry: Entry): Watch {
    const onDoubt = (): unknown => judge(entry.kind, listener.mayJudge(entry.kind));
    const own = { onDoubt, onFrame: entry.sheet.renew, onLeft: listener.onLeft };
    entry.watch ??= watchKind(entry.textSelector, entry.trees, own, entry.controller.signal);
    return entry.watch;
  }

  function tryOne(entry: Entry, texts: Element[]): Outcome | undefined {
    const { rules: _, ...name } = entry.kind;
    const outcome = isolated(() => tryKind(name, bounds, texts, (kind) => restyle(entry, structuredClone(kind))));
    if (outcome && 'kept' in outcome) watch(entry).trust(outcome.kept, outcome.texts);
    else remove(entry);
    return outcome;
  }

  /** Two kinds may need the same box to grow. They are then tried in the order in which they were learnt. */
  function sharesBoxes(a: Kind, b: Kind): boolean {
    const holds = ({ rules }: Kind, { selector }: Kind): boolean =>
      rules.some((box) => document.querySelector(`:is(${selector}):is(${box.selector} *)`));
    return holds(a, b) || holds(b, a);
  }

  function judge(name: KindName, mayStay = true): Outcome | undefined {
    const texts = textsOf(name);
    if (texts.length === 0) return undefined;
    const shown = entries.get(name.selector);
    const related = shown
      ? [...entries.values()].filter((other) => other === shown || sharesBoxes(shown.kind, other.kind))
      : [];
    let outcome: Outcome | undefined;
    keepingPlace(texts, () => {
      for (const entry of related) restyle(entry);
      const own = shown ?? add({ ...name, rules: [] }, '');
      for (const entry of shown ? related : [own]) {
        if (entry !== own) tryOne(entry, textsOf(entry.kind));
        else if (mayStay) outcome = tryOne(own, texts);
        else remove(own);
      }
      const [oldest] = entries.values();
      if (oldest && entries.size > MAX_SHOWN) remove(oldest);
    });
    listener.onChange();
    return outcome;
  }

  const keepingAll = <Result>(kinds: Kind[], change: () => Result): Result =>
    keepingPlace(kinds.flatMap(textsOf), change);
  const all = (): Kind[] => [...entries.values()].map(({ kind }) => kind);

  keepingAll(known, () => {
    for (const kind of known) {
      // "Never scroll this" may have been chosen for it since.
      if (textsOf(kind).length > 0 || firstMatches(kind.selector, kind).length === 0)
        watch(add(kind, cssFor(kind, bounds)));
    }
  });
  return {
    all,
    judge,
    kindOf: (element) => [...entries.values()].find((entry) => element.matches(entry.textSelector))?.kind,
    review(isAll) {
      for (const { kind, watch, sheet } of [...entries.values()]) {
        sheet.renew();
        if (entries.has(kind.selector) && (isAll || watch?.hasNewNeighbours())) judge(kind, listener.mayJudge(kind));
      }
    },
    asSite: (read) =>
      keepingAll(all(), () => {
        for (const entry of entries.values()) restyle(entry);
        const result = read();
        for (const entry of entries.values()) restyle(entry, entry.kind);
        return result;
      }),
    clear: () => keepingAll(all(), () => [...entries.values()].forEach(remove)),
  };
}
