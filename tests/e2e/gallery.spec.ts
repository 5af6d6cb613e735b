import { GALLERY } from '../pages/gallery/build.ts';
import { recordPage } from './support/harm.ts';
import { rectOf } from './support/pixels.ts';
import { expectEndShows, expectMoving, hover, markIn, playing, until, watchPixels } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const ALL_AIDS = {
  flashScrollbars: true,
  fadeEdges: true,
  snapToItems: true,
  keepClear: true,
  unclip: true,
  startPosition: true,
};
/** The cut texts in view on each page, counted from its source and a screenshot (model-labelled). */
const CUT_COUNTS = { mui: 15, antd: 16, virtual: 11, 'element-plus': 12, shoelace: 8, bootstrap: 12, prosemirror: 7 };

async function openGallery(fitscroll, path) {
  const page = await fitscroll.open(`built/${path}`);
  await page.waitForFunction(() => window.isReady);
  return page;
}

for (const name of GALLERY) {
  test(`${name}: every cut text plays and the aids work, with no harm and no trace`, async ({ fitscroll, kind }) => {
    await fitscroll.set({ enabled: false, trigger: 'visible', style: 'slide', rate: 300, delayMs: 0 });
    const page = await openGallery(fitscroll, `${name}.html`);
    const record = await recordPage(page, kind);
    const { x, bottom, width } = await rectOf(page, '[data-region]');
    const changedAtEdge = await watchPixels(page, { x: x + 4, y: bottom - 32, width: width - 30, height: 30 });
    expect(await markIn(page, 'body')).toBeUndefined();

    await fitscroll.set({ ...ALL_AIDS, enabled: true, marquee: false, startAt: 'start', fadeStrength: 'items' });
    await until(changedAtEdge, 'the edge fades').toBeGreaterThan(20);
    await fitscroll.set({ marquee: true });
    // Firefox has no mover for Ant Design's column header. The test below shows that hovering reads it.
    const cardOnlyCount = kind === 'firefox' && name === 'antd' ? 1 : 0;
    await until(() => playing(page)).toHaveLength(CUT_COUNTS[name] - cardOnlyCount);
    await expectEndShows(page, 'body');
    await record.expectUnharmed();
    await fitscroll.set({ enabled: false });
    await record.expectNoTrace();
  });
}

test("hovering Ant Design's column header shows its end, by motion or in the card", async ({ fitscroll }) => {
  await fitscroll.set({ trigger: 'hover', style: 'slide', rate: 300, delayMs: 0 });
  const page = await openGallery(fitscroll, 'antd.html');
  const { x, y } = await rectOf(page, 'th');
  let nudges = 0;
  await until(async () => {
    await page.mouse.move(x + 40 + (nudges++ % 2), y + 20);
    return markIn(page, { x, y, width: 800 - x, height: 130 });
  }).toBeDefined();
});

for (const name of ['mui', 'antd']) {
  test(`${name}: hydrating late, while titles play, gives no error`, async ({ fitscroll }) => {
    await fitscroll.set({ trigger: 'visible', delayMs: 0 });
    const page = await fitscroll.open(`built/${name}.html?late`);
    await until(async () => (await playing(page)).length).toBeGreaterThan(5);
    await page.evaluate(() => {
      window.heading = document.querySelector('h4,h6');
      window.hydrate();
    });
    await page.waitForFunction(() => window.isReady);
    expect(page.errors).toEqual([]);
    expect(await page.evaluate(() => window.heading.isConnected)).toBe(true);
    await expectMoving(page, 'h4,h6');
  });
}

test('React removes and replaces text nodes during a marquee, and the new text shows at once', async ({
  fitscroll,
}) => {
  await fitscroll.set({ delayMs: 0 });
  const page = await openGallery(fitscroll, 'virtual.html');
  await hover(page, '#status');
  await expectMoving(page, '#status');
  const copyInNextFrame = (state) =>
    page.evaluate(async (next) => {
      const status = document.getElementById('status');
      const changed = new Promise((done) =>
        new MutationObserver(done).observe(status, { childList: true, characterData: true, subtree: true }),
      );
      window.setStatus(next);
      await changed;
      await new Promise(requestAnimationFrame);
      return status.dataset.fitscrollText ?? status.textContent;
    }, state);
  const text = 'Another status, which is also too long for the box';
  expect(await copyInNextFrame({ hasPrefix: false, text })).toBe(text);
  await expectMoving(page, '#status');
  expect(await copyInNextFrame({ hasPrefix: false, text: 'Short 🟩' })).toBe('Short 🟩');
  expect(await markIn(page, '#status')).toBeDefined();
  expect(page.errors).toEqual([]);
});

test('a reused row of a virtual list never shows the text of its last item', async ({ fitscroll }) => {
  await fitscroll.set({ trigger: 'visible', delayMs: 0 });
  const page = await openGallery(fitscroll, 'virtual.html');
  for (const turn of [1, 2, 3]) {
    await until(async () => (await playing(page)).length).toBeGreaterThan(8);
    const staleFrames = await page.evaluate(async (top) => {
      document.getElementById('list').scrollTop = top;
      let stale = 0;
      for (let frame = 0; frame < 10; frame++) {
        await new Promise(requestAnimationFrame);
        stale += [...document.querySelectorAll('[data-fitscroll-text].row')].filter(
          (row) => row.dataset.fitscrollText !== row.textContent,
        ).length;
      }
      return stale;
    }, turn * 3000);
    expect(staleFrames).toBe(0);
  }
});

test('nothing is written in a ProseMirror editor, hovered or typed in', async ({ fitscroll }) => {
  await fitscroll.set({ trigger: 'visible', delayMs: 0, rate: 300 });
  const page = await openGallery(fitscroll, 'prosemirror.html');
  await page.evaluate(() => {
    window.writes = 0;
    new MutationObserver(() => window.writes++).observe(window.editor.dom, {
      subtree: true,
      attributes: true,
      childList: true,
    });
  });
  await hover(page, '.ProseMirror p');
  await expectEndShows(page, '#root > h2');
  expect(await page.evaluate(() => [window.writes, window.editor.dom.getAnimations({ subtree: true }).length])).toEqual(
    [0, 0],
  );
  await page.click('.ProseMirror p');
  await page.keyboard.type('typed');
  await until(() => page.evaluate(() => window.editor.state.doc.textContent)).toContain('typed');
});

test("Bootstrap's stretched link still takes the click while the text under it plays", async ({ fitscroll }) => {
  await fitscroll.set({ delayMs: 0, rate: 300 });
  const page = await openGallery(fitscroll, 'bootstrap.html');
  await hover(page, '.card-text');
  await expectEndShows(page, '.card-text');
  await page.mouse.down();
  await page.mouse.up();
  await until(() => page.evaluate(() => location.hash)).toBe('#card');
});
