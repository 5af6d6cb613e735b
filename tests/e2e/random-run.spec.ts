import { drawingsOn } from './support/drawings.ts';
import { probe } from './support/harm.ts';
import { differingPixels, screenshot } from './support/pixels.ts';
import { seeded } from './support/random.ts';
import { playing, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const STEPS = process.env.FITSCROLL_LONG ? 80 : 15;
const WORDS = ['Short', 'A text of a middling length', 'A much longer text that cannot fit in any of these boxes'];
const SETTINGS = {
  style: ['loop', 'bounce', 'slide', 'card'],
  trigger: ['visible', 'visible', 'titles'],
  direction: ['reading', 'left', 'right'],
  fadeText: [true, false],
  rate: [40, 300],
  unclip: [true, false],
  fadeEdges: [true, false],
};

/** Runs in the page, on the case that `share` picks. */
function changePage(change, share, words) {
  const cases = document.querySelectorAll('[data-case]:not(input)');
  const target = cases[Math.floor(share * cases.length)];
  const text = document.createTreeWalker(target, NodeFilter.SHOW_TEXT).nextNode();
  if (change === 'text' && text) text.data = words;
  if (change === 'bold') target.append(Object.assign(document.createElement('b'), { textContent: words }));
  if (change === 'font') target.style.fontSize = `${12 + Math.floor(share * 9)}px`;
  if (change === 'move' && target.parentNode === document.body) document.body.append(target);
  if (change === 'hide') target.hidden = !target.hidden;
}

test('a seeded run of changes, resizes, hovers and settings leaves the page as its twin without the extension', async ({
  fitscroll,
}) => {
  const random = seeded(4);
  const settings = { trigger: 'visible', delayMs: 0 };
  await fitscroll.set(settings);
  await fitscroll.send({ type: 'set-rule', site: 'localhost', values: { enabled: false } });
  const twin = await fitscroll.open('kinds.html', { host: 'localhost' });
  const page = await fitscroll.open('kinds.html');
  const [twinProbe, pageProbe] = [await probe(twin), await probe(page)];
  const both = (act) => Promise.all([twin, page].map(act));
  const steps = {
    change() {
      const args = [random.pick(['text', 'text', 'bold', 'font', 'move', 'hide']), random.next(), random.pick(WORDS)];
      return both((either) => either.evaluate(changePage, ...args));
    },
    resize() {
      const columns = `repeat(3, ${random.pick([150, 190.5, 220])}px)`;
      return both((either) =>
        either.evaluate((value) => document.body.style.setProperty('grid-template-columns', value), columns),
      );
    },
    hover: () => page.mouse.move(30 + random.next() * 700, 20 + random.next() * 500),
    setting() {
      const key = random.pick(Object.keys(SETTINGS));
      settings[key] = random.pick(SETTINGS[key]);
      return fitscroll.set(settings);
    },
  };

  const untilManyPlay = () => until(async () => (await playing(page)).length).toBeGreaterThan(3);
  await untilManyPlay();
  for (let step = 1; step <= STEPS; step++) {
    await steps[random.pick(['change', 'change', 'resize', 'hover', 'setting'])]();
    if (step % 5 > 0) continue;
    if (settings.trigger === 'visible' && settings.style !== 'card') await untilManyPlay();
    const stale = async () => {
      const texts = await page.$$eval('[data-case]', (cases) =>
        cases.map((node) => [node.id, node.textContent.replace(/\s+/g, ' ').trim()]),
      );
      const real = new Map(texts.filter(([id]) => !/shortened|pseudos|input|host/.test(id)));
      return (await drawingsOn(page)).filter(({ name, text }) => real.has(name) && !real.get(name).endsWith(text));
    };
    await until(stale, `step ${step}`).toEqual([]);
    expect(await pageProbe.shape(), `step ${step}`).toEqual(await twinProbe.shape());
  }

  await page.mouse.move(2, 2);
  await fitscroll.set({ enabled: false });
  const tabId = await fitscroll.tabIdOf(page);
  await until(() => fitscroll.titleFor(tabId)).toBe('Fitscroll is off here');
  await until(pageProbe.traces).toEqual(await twinProbe.traces());
  const image = await screenshot(page);
  await twin.bringToFront();
  expect(differingPixels(image, await screenshot(twin), 8)).toBe(0);
  expect(page.errors).toEqual([]);
});
