/** Clicks and drags in a program, and compares what follows with what follows without the extension. */

import { shown } from './programs/input.ts';
import { ask } from './twins.ts';
import { settled, waitFor } from './waiting.ts';

/** Longer than a text takes to start. One that the site's own tooltip shows never does. */
const START_MS = 900;
const RESULT_MS = 4000;

async function resultOf(page, result, act) {
  const before = await result(page);
  await act();
  await waitFor(async () => (await result(page)) !== before, RESULT_MS);
  return { before, after: await settled(() => result(page), 80) };
}

async function compareResults(twins, { on, result }, act, harm, name) {
  const [got, expected] = await twins.both((page) => resultOf(page, result, () => act(page)));
  if (expected.after === expected.before)
    throw new Error(`A ${name} on ${on} does nothing, even without the extension.`);
  if (got.after !== expected.after) harm.note(`a ${name} missed: it gave "${got.after}", not "${expected.after}"`, on);
}

/** Rests each twin's pointer on its own point, and tells whether something plays there. */
async function restOn(twins, points, isAwaited) {
  await twins.travelTo(points.get(twins.bare));
  await twins.page.mouse.move(points.get(twins.page).x, points.get(twins.page).y);
  return isAwaited && waitFor(() => ask(twins.page, 'hasOverlay'), START_MS);
}

/** Notes any harm, and tells whether the text was playing when it was clicked. */
async function checkClick(twins, view, harm) {
  const { on, keepsMenu } = view.click;
  await twins.show(view);
  const text = (await ask(twins.bare, 'listTexts', on)).find(({ cut, point }) => cut && point);
  if (!text) throw new Error(`The ${view.name} has no cut text to click in ${on}.`);
  const ours = await ask(twins.page, 'aim', text.key, on);
  if (!ours) throw new Error(`The two windows differ in ${on}.`);
  const points = new Map([
    [twins.page, ours.point],
    [twins.bare, text.point],
  ]);
  const isPlaying = await restOn(twins, points, ours.cut);
  if (view.menu && !(await ask(twins.page, 'isShown', view.menu)))
    harm.note('a menu closed under the pointer', view.name);

  const click = (page) => page.mouse.click(points.get(page).x, points.get(page).y, { delay: 60 });
  await compareResults(twins, view.click, click, harm, 'click');
  if (!view.menu) return Boolean(isPlaying);

  const [isClosed, isBareClosed] = await twins.hide({ isClosing: !keepsMenu });
  if (!isBareClosed) throw new Error(`The ${view.name} stays open, even without the extension.`);
  if (!isClosed) harm.note('a menu stayed open', view.name);
  return Boolean(isPlaying);
}

/** The drag starts on a text that plays, if there is one. */
async function checkDrag(twins, view, harm) {
  const { on, from = { x: 0, y: 0 }, by } = view.drag;
  await twins.show(view);
  const startIn = async (page) => {
    const { x, y } = await shown(page, on);
    return [page, { x: x + from.x, y: y + from.y }];
  };
  const points = new Map(await twins.both(startIn));
  const texts = await ask(twins.page, 'listTexts', on, view.scrolledByScript);
  await restOn(
    twins,
    points,
    texts.some(({ cut }) => cut),
  );
  async function drag(page) {
    const { x, y } = points.get(page);
    await page.mouse.down();
    await page.mouse.move(x + by.x, y + by.y, { steps: 6 });
    // Some programs take up a move in their next frame.
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    await page.mouse.up();
  }
  await compareResults(twins, view.drag, drag, harm, 'drag');
}

/** Makes each click and drag that the program names. Tells of each click whether its text was playing. */
export async function checkActions(twins, views, harm) {
  const clicks = [];
  for (const view of views) {
    if (view.click) clicks.push(await checkClick(twins, view, harm));
    if (view.drag) await checkDrag(twins, view, harm);
  }
  return clicks;
}
