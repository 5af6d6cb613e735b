import { GALLERY } from '../pages/gallery/build.ts';
import { drawingsOn } from './support/drawings.ts';
import { afterPaint, evaluateOn, evaluateOnAll } from './support/evaluate.ts';
import { recordPage } from './support/harm.ts';
import { boxesOfMirrors, expectLikeness, screenshotWithoutEllipses } from './support/likeness.ts';
import { findColour, rectOf } from './support/pixels.ts';
import {
  click,
  expectEndAtOnce,
  expectEndShows,
  expectMoving,
  GREEN,
  hover,
  markIn,
  playing,
  until,
  watchPixels,
} from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const PLAYING = { style: 'slide', rate: 300, delayMs: 0 };
const ALL_AIDS = {
  overscroll: true,
  flashScrollbars: true,
  fadeEdges: true,
  fadeEdgesIn: 'every',
  fadeStrength: 'items',
  snapToItems: true,
  keepClear: true,
  unclip: true,
  startPosition: true,
  startAt: 'start',
};
/** The cut texts in view on each page, counted from its source and a screenshot (model-labelled). */
const CUT_COUNTS = { mui: 15, antd: 16, virtual: 11, 'element-plus': 12, shoelace: 8, bootstrap: 12, prosemirror: 7 };

const untilReady = (page) => until(() => page.evaluate(() => window.isReady)).toBe(true);

async function hydrateLate(page) {
  await until(async () => (await playing(page)).length).toBeGreaterThan(5);
  await page.evaluate(() => {
    window.heading = document.querySelector('h4,h6');
    window.hydrate();
  });
  await untilReady(page);
  expect(page.errors).toEqual([]);
  expect(await page.evaluate(() => window.heading.isConnected)).toBe(true);
  await expectEndAtOnce(page, 'h4,h6');
}

/** What else is tried on a library's page, since loading it again would take longer than trying it. */
const MORE = {
  virtual: {
    async 'a reused row of a virtual list never shows the text of its last item'(page, fitscroll) {
      await fitscroll.set({ trigger: 'visible' });
      for (const top of [3000, 6000]) {
        await until(async () => (await playing(page)).length).toBeGreaterThan(8);
        await evaluateOn(page, '#list', (list, to) => list.scrollTo(0, to), top);
        await afterPaint(page);
        const drawn = (await drawingsOn(page)).filter(({ name }) => name !== 'status');
        const rows = await evaluateOnAll(page, '#root *', (all) => all.map((row) => row.textContent));
        expect(drawn.filter(({ text }) => !rows.includes(text))).toEqual([]);
      }
    },
    async 'React removes and replaces text nodes during a marquee, and the new text shows at once'(page, fitscroll) {
      await fitscroll.set({ trigger: 'hover', style: 'loop' });
      await hover(page, '#status');
      await until(() => playing(page)).toEqual(['status']);
      const setStatus = (state) => page.evaluate((next) => window.setStatus(next), state);
      const text = 'Another status, which is also too long for the box';
      await setStatus({ hasPrefix: false, text });
      await until(() => drawingsOn(page)).toMatchObject([{ text }]);
      await expectMoving(page, '#status');
      await setStatus({ hasPrefix: false, text: 'Short 🟩' });
      await until(() => drawingsOn(page)).toEqual([]);
      expect(await markIn(page, '#status')).toBeDefined();
      expect(page.errors).toEqual([]);
    },
  },
  prosemirror: {
    async 'nothing is written in the editor, hovered or typed in'(page, fitscroll) {
      await page.evaluate(() => {
        window.writes = 0;
        const changes = { subtree: true, attributes: true, childList: true };
        new MutationObserver(() => window.writes++).observe(window.editor.dom, changes);
      });
      await fitscroll.set({ trigger: 'visible' });
      await hover(page, '.ProseMirror p');
      await expectEndShows(page, '#root > h2');
      const touches = () => [window.writes, window.editor.dom.getAnimations({ subtree: true }).length];
      expect(await page.evaluate(touches)).toEqual([0, 0]);
      await click(page, '.ProseMirror p');
      await page.keyboard.type('typed');
      await until(() => page.evaluate(() => window.editor.state.doc.textContent)).toContain('typed');
    },
  },
  bootstrap: {
    async 'a stretched link still takes the click while the text under it plays'(page) {
      await hover(page, '.card-text');
      await expectEndAtOnce(page, '.card-text');
      await page.mouse.down();
      await page.mouse.up();
      await until(() => page.evaluate(() => location.hash)).toBe('#card');
    },
  },
};

for (const name of GALLERY) {
  test(`${name}: every cut text plays in its own looks and the aids work, with no harm and no trace`, async ({
    fitscroll,
    kind,
  }) => {
    const isFromServer = name === 'mui' || name === 'antd';
    await fitscroll.set({ ...PLAYING, enabled: isFromServer, trigger: 'visible', overscroll: false });
    const page = await fitscroll.open(`built/${name}.html${isFromServer ? '?late' : ''}`);
    if (isFromServer) {
      await test.step('hydrating late, while texts play, gives no error', () => hydrateLate(page));
      await fitscroll.set({ enabled: false });
    } else await untilReady(page);

    const record = await recordPage(page, kind);
    const { x, bottom, width } = await rectOf(page, '[data-region]');
    const changedAtEdge = await watchPixels(page, { x: x + 4, y: bottom - 32, width: width - 30, height: 30 });
    const real = await screenshotWithoutEllipses(page);
    expect(findColour(real, GREEN, 14)).toBeUndefined();
    await fitscroll.set({ enabled: true });
    await until(() => playing(page)).toHaveLength(CUT_COUNTS[name]);
    await expectLikeness(page, real, await boxesOfMirrors(page));

    await fitscroll.set({ ...ALL_AIDS, marquee: false });
    await until(changedAtEdge, 'the edge fades').toBeGreaterThan(20);
    await fitscroll.set({ marquee: true });
    await until(() => playing(page)).toHaveLength(CUT_COUNTS[name]);
    await expectEndAtOnce(page, 'body');
    await record.expectUnharmed();
    await fitscroll.set({ enabled: false });
    await record.expectNoTrace();

    if (!MORE[name]) return;
    await fitscroll.reset();
    await fitscroll.set({ ...PLAYING, trigger: 'hover' });
    for (const [title, step] of Object.entries(MORE[name])) await test.step(title, () => step(page, fitscroll));
  });
}
