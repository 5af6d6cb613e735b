/** Stops a mirror in mid-pass, and compares it with the real text, which is hovered alike and shifted as far. */
import { crop, screenshot } from '../e2e/support/pixels.ts';
import { surroundingsOf } from './sheet.ts';
import { ask } from './twins.ts';
import { waitFor } from './waiting.ts';

export const MAX_DIFFERING_SHARE = 0.02;

/** Of 255, in any channel. A letter that is smoothed a quarter of a pixel along differs by less. */
const TOLERANCE = 48;
const START_MS = 1500;
const WHOLE_PIXEL_SLACK = 0.03;
const MOST_SEEKS = 6;

/** Stops a line with half of its hidden part in view, on a whole pixel, where its letters are sharp. */
async function stopLine(shiftAt, passMs, hiddenPx) {
  const wantedPx = Math.max(1, Math.floor(hiddenPx / 2));
  let atMs = passMs / 4;
  let shiftPx = await shiftAt(atMs);
  for (let seek = 0; seek < MOST_SEEKS && shiftPx && Math.abs(shiftPx - wantedPx) > WHOLE_PIXEL_SLACK; seek++) {
    atMs *= wantedPx / shiftPx;
    shiftPx = await shiftAt(atMs);
  }
  return shiftPx;
}

/** Stops stepping lines where they rest. */
async function stopLines(shiftAt, passMs) {
  for (const share of [0.5, 0.6, 0.4, 0.7, 0.8]) {
    const shiftPx = await shiftAt(passMs * share);
    if (shiftPx > 0 && shiftPx === (await shiftAt(passMs * share + 20))) return shiftPx;
  }
  return 0;
}

/** A box scrolls by whole pixels and lines lie between them, so stepped ones may be `slackPx` higher or lower. */
function differingShare(a, b, slackPx) {
  const isNear = (one, at, other, otherAt) =>
    [0, 1, 2].every((channel) => Math.abs(one.data[at + channel] - other.data[otherAt + channel]) <= TOLERANCE);
  const rows = slackPx ? [0, -slackPx, slackPx] : [0];
  const isIn = (one, at, other) => rows.some((row) => isNear(one, at, other, at + row * other.width * 4));
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) if (!isIn(a, at, b) || !isIn(b, at, a)) count++;
  return count / (a.width * a.height);
}

/** For the text under the pointer, gives the `share` of its pixels that differ and both `frames`, or why it is `leftOut`. */
export async function compareWithReal(twins, text) {
  if (text.cut === 'script') return { leftOut: 'the page does not draw its whole' };
  // The text that has the focus may play too.
  const isOwn = ({ kind, area }) => kind === 'mirror' && text.point.y >= area.y && text.point.y <= area.y + area.height;
  const mirrorAt = async (seekMs) => (await twins.drawingsNear(text, { seekMs })).find(isOwn);
  const mirror = await waitFor(() => mirrorAt(null), START_MS);
  if (!mirror) return { leftOut: 'no mirror' };
  await twins.both((page) => waitFor(async () => !(await ask(page, 'isInTransition')), 500));
  // Buttons that appear on hover narrow the box.
  const { box, hiddenPx } = await ask(twins.bare, 'targetState');
  const isStepped = ['clamp', 'height'].includes(text.cut);
  const shiftAt = async (atMs) => Math.abs((await mirrorAt(atMs))?.shiftPx ?? 0);
  const shiftPx = await (isStepped ? stopLines : stopLine)(shiftAt, mirror.passMs, hiddenPx);
  if (!shiftPx) return { leftOut: 'the mirror could not be stopped in mid-pass' };

  const area = surroundingsOf(text.box);
  await ask(twins.bare, 'pose', shiftPx, isStepped);
  const frames = await twins.both((page) => screenshot(page, area));
  await ask(twins.bare, 'unpose');
  if (!(await mirrorAt(null))) return { leftOut: 'the mirror gave way to the site' };
  // Without its ellipsis the text runs into the padding, where none may move.
  const [ours, real] = frames.map((image) => crop(image, { ...box, x: box.x - area.x, y: box.y - area.y }));
  return { share: differingShare(ours, real, isStepped ? 1 : 0), shiftPx, frames };
}
