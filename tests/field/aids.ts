/** Tells where needless scrolling is stopped by default, and what each aid touches when all are on. */
import { AID_KEYS } from '../../utils/settings/aid-keys.ts';
import { screenshot } from '../e2e/support/pixels.ts';
import { VIEWPORT } from './programs/index.ts';
import { saveSheet } from './sheet.ts';
import { ask } from './twins.ts';
import { sleep } from './waiting.ts';

const STOPPED = 'needless scrolling stopped';
/** Nothing tells that the extension has chosen to do nothing, so it gets this long. */
const SETTLE_MS = 700;

/** Which held style is whose. */
const AID_STYLES = {
  fadeEdges: /^(mask|scale|opacity)/,
  keepClear: /^scrollPadding/,
  unclip: /^overflow\w*: visible/,
  keepInside: /^overscroll\w*: contain/,
};

const aidOf = (styles) => Object.keys(AID_STYLES).find((aid) => styles.some((style) => AID_STYLES[aid].test(style)));

/** Regions are also judged when the pointer enters them. */
async function sweep(twins) {
  for (const share of [0.1, 0.35, 0.6, 0.9])
    await twins.travelTo({ x: VIEWPORT.width * share, y: VIEWPORT.height / 2 });
}

/** Gives what was `touched`, by aid, and the `rows` of a sheet. */
export async function tryAids(twins, program) {
  const touched = new Map([STOPPED, ...AID_KEYS].map((name) => [name, new Set()]));
  const rows = [];
  const apart = new Set();

  async function noteTouched(caption, scrollingAid) {
    for (const endMs = performance.now() + SETTLE_MS; performance.now() < endMs; await sleep(100)) {
      // With the marquee off, only a flashed scrollbar is drawn in the overlay.
      if (scrollingAid && (await ask(twins.page, 'hasOverlay'))) touched.get('flashScrollbars').add(caption);
    }
    const outlines = (await ask(twins.page, 'heldStyles')).flatMap(({ kind, box, styles }) => {
      const aid = scrollingAid ? aidOf(styles) : STOPPED;
      if (!aid) return [];
      touched.get(aid).add(aid === STOPPED ? `${kind} (${styles.join('; ')})` : kind);
      return { ...box, label: scrollingAid ? aid : kind };
    });
    const [positions, barePositions] = (await twins.both((page) => ask(page, 'scrollPositions'))).map(
      (list) => new Map(list),
    );
    for (const kind of new Set([...positions.keys(), ...barePositions.keys()])) {
      const [at, bareAt] = [positions, barePositions].map((map) => map.get(kind) ?? '0, 0');
      if (at === bareAt || apart.has(kind)) continue;
      apart.add(kind);
      touched.get(scrollingAid ?? STOPPED).add(`${kind} (scrolled to ${at}, not ${bareAt})`);
    }
    rows.push({ caption, outlines, images: [await screenshot(twins.page)] });
  }

  const [firstView, ...otherViews] = program.views;
  await twins.session.set({ marquee: false });
  await twins.show(firstView);
  await sweep(twins);
  await noteTouched(`${firstView.name}, default settings`);

  await twins.session.set(Object.fromEntries(AID_KEYS.map((key) => [key, true])));
  await noteTouched(firstView.name, 'startPosition');
  for (const view of otherViews) {
    await twins.show(view, { shouldRest: false });
    await noteTouched(view.name, 'startPosition');
  }
  await twins.show(firstView);
  // Typing comes first, since scrolling may take its field out of view.
  await twins.both((page) => program.type(page));
  await twins.both((page) => program.scroll(page));
  await noteTouched('after scrolling', 'snapToItems');
  return { touched, rows, harm: twins.newErrors() };
}

export async function reportAids({ touched, rows }, sheet, _options, browser) {
  for (const [name, regions] of touched) console.log(`  ${name}: ${[...regions].join('; ') || 'nothing'}`);
  await saveSheet(browser, `${sheet}-aids`, rows);
}
