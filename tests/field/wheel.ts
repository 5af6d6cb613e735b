/** Turns a real wheel to the end of each axis, and compares how far the twins get. */
import { shown } from './programs/input.ts';
import { ask } from './twins.ts';
import { settled, sleep, waitFor } from './waiting.ts';

const AXES = [
  { name: 'y', forth: 'down', back: 'up' },
  { name: 'x', forth: 'right', back: 'left' },
];
const NOTCHES = 30;
const MOST_GESTURES = 20;
/** A box that overflows by no more than this is meant to stand still. */
const WOBBLE_PX = 2;
/** A stray range gives way to a second gesture, so a twin that lags behind gets further ones, as a user would give. */
const SECOND_TRIES = { count: 2, pauseMs: 400 };

async function offsetOf(page, wheel) {
  const [native, scripted] = [await ask(page, 'wheelOffset'), await wheel.offsetOf?.(page)];
  return { x: Math.round(native.x + (scripted?.x ?? 0)), y: Math.round(native.y + (scripted?.y ?? 0)) };
}

/** Turns until neither twin moves any more. Gives their offsets, the bare one's last. */
async function turnToEnd(twins, { wheel, points, agree }, axis, direction) {
  const read = () => twins.both(async (page) => (await offsetOf(page, wheel))[axis]);
  // Where the end is known, it saves a gesture that moves nothing.
  const isAtEnd = async (barePx) =>
    /up|left/.test(direction) ? barePx <= 0 : !wheel.offsetOf && !(await ask(twins.bare, 'hasRangeLeft', axis));
  let offsets = await read();
  let triesLeft = SECOND_TRIES.count;
  for (let gesture = 0; gesture < MOST_GESTURES; gesture++) {
    const before = offsets;
    await twins.both((page) => page.desk.turnWheel(points.get(page), direction, NOTCHES));
    offsets = await settled(read);
    if (agree(...offsets, direction) && (await isAtEnd(offsets[1]))) return offsets;
    if (`${offsets}` !== `${before}`) continue;
    if (agree(...offsets, direction) || triesLeft-- === 0) return offsets;
    await sleep(SECOND_TRIES.pauseMs);
  }
  throw new Error(`The wheel finds no end ${direction}.`);
}

/** Gives how far the twins got on each axis, over each of the program's areas. */
async function turnEverywhere(twins, wheel, agree, { stage, harm, isLast }) {
  const reaches = [];
  for (const over of wheel.over) {
    const points = new Map(await twins.both(async (page) => [page, await shown(page, over)]));
    await twins.both((page) => ask(page, 'aimWheel', points.get(page)));
    const turn = async (axis, direction) => {
      const [px, barePx] = await turnToEnd(twins, { wheel, points, agree }, axis, direction);
      if (!agree(px, barePx, direction))
        harm.note(`the wheel ${direction} ends at ${px} px, not ${barePx}, ${stage}`, over);
      return [px, barePx];
    };
    // Sideways first: scrolling down may take the area from under the pointer.
    for (const { name, forth, back } of AXES.toReversed()) {
      const [px, barePx] = await turn(name, forth);
      reaches.push({ stage, over, axis: name, px: barePx });
      const staysThere = isLast && over === wheel.over.at(-1) && name === 'y';
      if (Math.max(px, barePx) > 0 && !staysThere) await turn(name, back);
    }
  }
  await twins.both((page) => page.desk.park());
  return reaches;
}

async function passDialog(twins, { selector, show, hide = (page) => page.keyboard.press('Escape') }, harm) {
  const [hasClosed, hasBareClosed] = await twins.both(async (page) => {
    await show(page);
    await shown(page, selector);
    await hide(page);
    return waitFor(async () => !(await ask(page, 'isShown', selector)), 3000);
  });
  if (!hasBareClosed) throw new Error(`${selector} stays open, even without the extension.`);
  if (!hasClosed) harm.note('a dialog stayed open', selector);
}

/** With `mayBeLonger`, the twin with the extension may get further, since its titles take more room. */
export async function checkWheel(twins, { wheel, views }, harm, { mayBeLonger = false } = {}) {
  const agree = (px, barePx, direction) =>
    Math.abs(px - barePx) <= WOBBLE_PX || (mayBeLonger && direction === 'down' && px > barePx);
  await twins.show(views.find(({ name }) => name === wheel.view) ?? views[0], { shouldRest: false });
  const first = await turnEverywhere(twins, wheel, agree, { stage: 'at first', harm });
  // The dialog comes first, so that its scroll lock copies what is held on a page that still fits.
  await passDialog(twins, wheel.dialog, harm);
  await twins.both((page) => wheel.grow(page));
  const later = await turnEverywhere(twins, wheel, agree, { stage: 'after a dialog and growing', harm, isLast: true });
  if (!later.some(({ px }, index) => px > first[index].px))
    throw new Error(
      `The wheel gets no further after growing, even without the extension: ${later.map(({ px }) => px)}.`,
    );
  return [...first, ...later];
}
