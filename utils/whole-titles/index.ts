/** Shows whole titles: learns the kinds of cut text on a page, and lets out those that the layout makes room for. */
import { elementAt, pathOf } from '../page/elements/tree.ts';
import { isolated, listen, onAbort, reportFailure } from '../page/scheduling/lifetime.ts';
import { runInSlices, type Work, writeSoon } from '../page/scheduling/slices.ts';
import type { PageContext } from '../settings/page-context.ts';
import { countAttempts } from './attempts.ts';
import { type Counts, countTexts } from './counts.ts';
import { type Bounds, textSelector } from './css.ts';
import { candidatesIn, wrappableCutOf } from './find.ts';
import type { Kind, KindName } from './kind.ts';
import { isInScriptedList } from './left-cut.ts';
import { nameKind } from './naming.ts';
import { isCramped } from './room.ts';
import { showKinds } from './shown.ts';

/** What only the extension can do. A preview does without. */
export interface WholeTitlesHost {
  /** The kinds learnt before, on this visit or an earlier one. */
  knownKinds?(): Kind[];
  rememberKinds?(kinds: Kind[]): void;
  /** Replaces this frame's user style sheet by the one for these kinds. */
  setUserKinds?(kinds: KindName[]): Promise<void>;
}

export interface WholeTitles {
  counts(): Promise<Counts>;
  /** The text of a shown kind at a point. Its link or its bold word is not what "Never scroll this" means. */
  textAt(x: number, y: number): Element | undefined;
}

let previewCount = 0;

/** A preview is on one of the extension's own pages, whose elements may be marked. */
function scopeSelector(scope: Element): string | undefined {
  if (scope === document.documentElement) return undefined;
  scope.setAttribute('data-whole-titles', `${++previewCount}`);
  return `[data-whole-titles="${previewCount}"]`;
}

export function startWholeTitles(context: PageContext, host: WholeTitlesHost, signal: AbortSignal): WholeTitles {
  const { scope, screen, exclusions } = context;
  const bounds: Bounds = { exclusions, scope: scopeSelector(scope) };
  const anyText = textSelector('*', bounds);
  const shown = showKinds(host.knownKinds?.() ?? [], scope, bounds);
  let view = '';
  let attempts = countAttempts();
  /** The texts of shown kinds that were seen to have room. */
  const trusted = new WeakSet<Element>();
  const firstLook = Promise.withResolvers<void>();
  let checking = Promise.resolve();

  const inNextFrame = <Result>(step: () => Result): Promise<Result | undefined> =>
    new Promise((done) => writeSoon(signal, () => done(isolated(step))));

  async function check(name: KindName): Promise<void> {
    const before = shown.all();
    const outcome = await inNextFrame(() => shown.check(name));
    if (outcome && 'insisted' in outcome && !name.insisted && name.hosts.length === 0 && host.setUserKinds) {
      const insisting = { ...name, insisted: outcome.insisted };
      await host.setUserKinds([...shown.all(), insisting]);
      await inNextFrame(() => shown.check(insisting));
    }
    // Another kind may have relied on a box that this one had freed.
    if (shown.all().length < before.length) for (const kind of shown.all()) attempts.forget(kind.selector);
  }

  function checkInTurn(names: KindName[]): void {
    if (names.length === 0) return;
    checking = checking
      .then(async () => {
        for (const name of names) await check(name);
        host.rememberKinds?.(shown.all());
        await host.setUserKinds?.(shown.all());
      })
      .catch(reportFailure);
  }

  /** The kind that an element calls for a trial of, if any. */
  function kindToTry(element: Element): KindName | undefined {
    const kind = shown.kindOf(element);
    if (!kind) return wrappableCutOf(element) && element.matches(anyText) ? nameKind(element) : undefined;
    if (!attempts.has(kind.selector)) return kind;
    const isDoubtful = !trusted.has(element) && (isInScriptedList(element) || isCramped(element));
    if (!isDoubtful) trusted.add(element);
    return isDoubtful ? kind : undefined;
  }

  function* learnFrom(elements: readonly Element[]): Work {
    const names = new Map<string, KindName>();
    for (const element of elements) {
      const name = kindToTry(element);
      if (name && attempts.take(name.selector, performance.now())) names.set(name.selector, name);
      yield;
    }
    checkInTurn([...names.values()]);
  }

  function* learnBeyondScreen(): Work {
    const ofShownKinds = shown.all().flatMap(({ selector }) => scope.querySelector(selector) ?? []);
    yield* learnFrom([...ofShownKinds, ...(yield* candidatesIn(scope))]);
  }

  function* look(onScreen: readonly Element[]): Work {
    const before = view;
    view = `${innerWidth} ${innerHeight} ${location.pathname}`;
    if (view !== before) attempts = countAttempts();
    yield* learnFrom(onScreen);
    shown.renew();
    firstLook.resolve();
    if (view !== before) void checking.then(() => runInSlices(learnBeyondScreen(), signal));
  }

  screen.subscribe(look, signal);
  // The page's own scrolling, as in a live feed, brings no look.
  listen(window, 'wheel touchend pointerup', signal, screen.refresh);
  // A change of settings starts the feature again at once, and then nothing should move.
  onAbort(signal, () => queueMicrotask(shown.clear));

  return {
    textAt: (x, y) => pathOf(elementAt(x, y)).find(shown.kindOf),
    async counts() {
      await firstLook.promise;
      await checking;
      let counts: Counts = { expandedCount: 0, cutCount: 0 };
      function* count(): Work {
        counts = yield* countTexts(scope, shown);
      }
      await runInSlices(count(), signal);
      return counts;
    },
  };
}
