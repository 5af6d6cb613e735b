/** Shows whole titles: learns the kinds of cut text on a page, and shows those that the layout makes room for. */
import { elementAt, pathOf } from '../page/elements/tree.ts';
import { listen, onAbort, reportFailure } from '../page/scheduling/lifetime.ts';
import { LIGHT_STEPS, runInSlices, type Work, writeSoon } from '../page/scheduling/slices.ts';
import type { PageContext } from '../settings/page-context.ts';
import { countAttempts } from './attempts.ts';
import { type Counts, countTexts } from './counts.ts';
import type { Bounds } from './css.ts';
import { candidatesAt, elementsIn } from './find.ts';
import type { Kind, KindName } from './kind.ts';
import { type Learning, learner } from './learn.ts';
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

/** The user has asked for this work, so it takes longer slices than a scan does, one after the other. */
const SLICE_MS = 12;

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
  let view = '';
  let attempts = countAttempts();
  let lastToldJson = '';
  const firstSearch = Promise.withResolvers<void>();
  let userSheetTrials = Promise.resolve();
  const shown = showKinds(host.knownKinds?.() ?? [], bounds, {
    mayJudge: ({ selector }) => attempts.judge(selector, performance.now()),
    onLeft: (text) => learner(learning)(text),
    onChange: () => queueMicrotask(tellHost),
  });

  function tellHost(): void {
    const kinds = shown.all();
    if (signal.aborted || JSON.stringify(kinds) === lastToldJson) return;
    lastToldJson = JSON.stringify(kinds);
    host.rememberKinds?.(kinds);
    void host.setUserKinds?.(kinds);
  }

  const learning: Learning = {
    shown,
    bounds,
    mayTry: (key) => attempts.learn(key, performance.now()),
    onOutranked(name) {
      // A user style sheet stops at shadow roots.
      if (name.hosts.length > 0) return;
      userSheetTrials = userSheetTrials
        .then(() => host.setUserKinds?.([...shown.all(), name]))
        .then(() => void (signal.aborted || shown.judge(name)))
        .catch(reportFailure);
    },
  };

  async function learnBeyondScreen(learn: (element: Element) => void): Promise<void> {
    let endMs = 0;
    for (const element of elementsIn(scope)) {
      if (performance.now() > endMs) {
        await new Promise((done) => setTimeout(done));
        endMs = performance.now() + SLICE_MS;
      }
      if (signal.aborted) return;
      candidatesAt(element).forEach(learn);
    }
  }

  function* scan(onScreen: readonly Element[]): Work {
    const candidates = new Set<Element>();
    for (const [index, element] of onScreen.entries()) {
      for (const candidate of candidatesAt(element)) candidates.add(candidate);
      if (index % LIGHT_STEPS === 0) yield;
    }
    const before = view;
    view = `${innerWidth} ${innerHeight} ${location.pathname}`;
    const isNewView = view !== before;
    if (isNewView) attempts = countAttempts();
    writeSoon(signal, () => {
      const learn = learner(learning);
      shown.review(isNewView && before !== '');
      candidates.forEach(learn);
      if (isNewView)
        window.requestAnimationFrame(() => learnBeyondScreen(learn).catch(reportFailure).finally(firstSearch.resolve));
    });
  }

  screen.subscribe(scan, signal);
  // The page's own scrolling, as in a live feed, brings no scan.
  listen(window, 'wheel touchend pointerup', signal, screen.refresh);
  // A change of settings starts the feature again at once, and then nothing should move.
  onAbort(signal, () => queueMicrotask(shown.clear));

  return {
    textAt: (x, y) => pathOf(elementAt(x, y)).find(shown.kindOf),
    async counts() {
      await firstSearch.promise;
      await userSheetTrials;
      let counts: Counts = { expandedCount: 0, cutCount: 0 };
      function* count(): Work {
        counts = yield* countTexts(scope, shown);
      }
      await runInSlices(count(), signal);
      return counts;
    },
  };
}
