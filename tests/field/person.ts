/** Behaves like a person: hurries across texts, rests on ones that fit, and makes gestures around ones that play. */
import { screenshot } from '../e2e/support/pixels.ts';
import { GESTURES } from './gestures.ts';
import { surroundingsOf } from './sheet.ts';
import { ask } from './twins.ts';
import { sleep, waitFor } from './waiting.ts';

/** Twice the default start delay, and a poll. */
const FITTING_MS = 500;
/** Longer than a text that cannot move takes to unfold. */
export const START_MS = 2000;
const MOST_CROSSED = 8;

/** Crosses texts all over a view without resting. Nothing may be left behind. */
export async function hurryAcross(twins, view, texts, harm) {
  const stride = Math.ceil(texts.length / MOST_CROSSED);
  await harm.during(view.name, async () => {
    for (const { point } of texts.filter((_, index) => index % stride === 0)) await twins.travelTo(point);
  });
  await harm.leave(view.name);
}

/** Tells whether a text that fits, or that a script scrolls, is taken for cut. */
export async function startsFalsely(twins, text) {
  await twins.travelTo(text.point);
  await sleep(FITTING_MS);
  const { hasOverlay, isPlaying } = await ask(twins.page, 'targetState');
  if (text.isScrolled) return isPlaying || (hasOverlay && twins.differIn(text.box));
  // The probe judges a text that is hidden for its mirror. This is for one that is only painted over.
  if (!hasOverlay || isPlaying) return false;
  const { cut, box } = await ask(twins.bare, 'targetState');
  return !cut && twins.differIn(box);
}

/** Deals the gestures out to the texts. Each round gives every gesture to another text. */
export function planGestures(texts, rounds) {
  return GESTURES.flatMap((gesture, index) => {
    const suited = texts.filter(gesture.suits ?? Boolean);
    const count = Math.min(rounds, suited.length);
    return Array.from({ length: count }, (_, round) => ({ ...suited[(index + round) % suited.length], gesture }));
  });
}

/** Gives the `images` that the gesture took, or why it was `leftOut`. */
export async function makeGesture(twins, text, harm, glitches) {
  const where = `${text.kind}, ${text.gesture.name}`;
  const images = [];
  await twins.travelTo(text.point);
  const hasStarted = await waitFor(async () => (await twins.drawingsNear(text)).length > 0, START_MS);
  if (hasStarted) {
    await twins.askBoth('keepBack', 'all');
    await text.gesture.make({
      twins,
      text,
      harm,
      where,
      glitch: (finding) => glitches.note(finding, where),
      takePicture: async (area) => images.push(await screenshot(twins.page, surroundingsOf(text.box, area))),
    });
    await twins.askBoth('keepBack', 'nothing');
  }
  if (!(await twins.rest())) harm.note('still plays after the pointer has left', where);
  return hasStarted ? { images } : { leftOut: 'nothing played to make a gesture on' };
}
