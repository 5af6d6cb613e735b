/** The kinds whose rules are in force on a page. */
import { undoOnDisable } from '../page/restyling/undo-on-disable.ts';
import { type Bounds, cssFor, instantCss, textSelector } from './css.ts';
import { elementsOnScreen, treesOf } from './find.ts';
import { keepingPlace } from './keep-place.ts';
import type { Kind, KindName } from './kind.ts';
import { applyCss, keepCss, type Sheet } from './sheet.ts';
import { type Outcome, tryKind } from './trial.ts';

/** An app that stays open for days meets ever more kinds. */
const MAX_SHOWN = 150;

interface Entry extends Sheet {
  kind: Kind;
  textSelector: string;
  controller: AbortController;
}

export interface ShownKinds {
  all(): Kind[];
  kindOf(element: Element): Kind | undefined;
  /** Tries a kind, anew if it is shown already, and shows it only if it passes. A kind that is not on the page stays. */
  check(name: KindName): Outcome;
  renew(): void;
  clear(): void;
}

/** Shows the `known` kinds untried. */
export function showKinds(known: Kind[], scope: Element, bounds: Bounds): ShownKinds {
  const entries = new Map<string, Entry>();

  function show(kind: Kind): void {
    const controller = new AbortController();
    const sheet = keepCss(cssFor(kind, bounds), treesOf(kind), controller.signal);
    undoOnDisable(controller.signal, sheet.sheet, 'replaceSync', '');
    entries.set(kind.selector, { ...sheet, kind, controller, textSelector: textSelector(kind.selector, bounds) });
  }

  function hide({ kind, controller }: Entry, changing: AbortSignal): void {
    applyCss(instantCss(kind), treesOf(kind), changing);
    controller.abort();
    entries.delete(kind.selector);
  }

  /** Makes a change in one go, with nothing animated and the scroll positions kept. */
  function restyle<Result>(change: (onScreen: Element[], changing: AbortSignal) => Result): Result {
    const changing = new AbortController();
    const onScreen = elementsOnScreen(scope);
    try {
      return keepingPlace(onScreen, () => change(onScreen, changing.signal));
    } finally {
      // The new styles have to be computed while they start no transition.
      scope.getBoundingClientRect();
      changing.abort();
    }
  }

  if (known.length > 0) restyle(() => known.forEach(show));
  return {
    all: () => [...entries.values()].map(({ kind }) => kind),
    kindOf: (element) => [...entries.values()].find((entry) => element.matches(entry.textSelector))?.kind,
    check: (name) =>
      restyle((onScreen, changing) => {
        const before = entries.get(name.selector);
        if (before) hide(before, changing);
        const outcome = tryKind(name, { onScreen, bounds }, changing);
        if ('kept' in outcome) show(outcome.kept);
        else if (before && outcome.refused === 'notOnPage') show(before.kind);
        const [oldest] = entries.values();
        if (oldest && entries.size > MAX_SHOWN) hide(oldest, changing);
        return outcome;
      }),
    renew() {
      for (const entry of entries.values()) entry.renew();
    },
    clear() {
      if (entries.size === 0) return;
      restyle((_, changing) => {
        for (const entry of entries.values()) hide(entry, changing);
      });
    },
  };
}
