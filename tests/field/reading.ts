/** Points at a cut text, and looks for its end in screenshots. */
import { screenshot } from '../e2e/support/pixels.ts';
import { findMarks, liesIn } from './marks.ts';
import { VIEWPORT } from './programs/index.ts';
import { ask } from './twins.ts';
import { sleep } from './waiting.ts';

const LOOK_EVERY_MS = 150;
/** If nothing at all has happened by then, nothing will. */
const START_MS = 2500;
/** The extension gets this long to give way to the site's tooltip. */
const GIVE_WAY_MS = 500;
/** How far above and below a text its end may show. */
const REACH_PX = 160;

function bandAround({ y, height }) {
  const top = Math.max(0, Math.floor(y - REACH_PX));
  return { x: 0, y: top, width: VIEWPORT.width, height: y + height + REACH_PX - top };
}

/** How a new mark came to be there, or undefined if it is another text's. */
async function wayOf(twins, text, spot, { isPlaying, hasOverlay }) {
  const isInBox = liesIn(spot, text.box);
  if (isInBox && isPlaying) return 'moved';
  const owner = await ask(twins.page, 'ownerOfMark', text.mark, spot);
  if (owner === 'copy' || (owner === 'target' && !hasOverlay)) return 'site';
  const drawing = (await twins.drawingsNear(text)).find(({ area }) => liesIn(spot, area));
  if (drawing?.kind === 'card') return 'unfolded';
  return drawing && isInBox ? 'moved' : undefined;
}

function reasonFor(states, waitMs) {
  const last = states.at(-1);
  const other = states.flatMap(({ others }) => others)[0];
  if (last.isGone) return 'the page replaced it';
  if (last.isPlaying || (last.hasOverlay && !other)) return `it played, but its end did not show in ${waitMs / 1000} s`;
  if (states.some(({ isPlaying }) => isPlaying)) return 'it stopped before its end';
  if (other) return `another text played (${other.kind})`;
  if (states.some(({ hasOverlay }) => hasOverlay)) return 'something showed, and went again';
  return last.hasTitle ? 'nothing started; it has a title, whose tooltip no screenshot shows' : 'nothing started';
}

/** Gives `way` and `afterMs`, or a `reason`; and the frames at rest, in mid-pass and at the end. */
export async function read(twins, text, waitMs) {
  const { page } = twins;
  const band = bandAround(text.box);
  const marksIn = (image) => findMarks(image, text.mark, text.fontPx, band);
  const atRest = await screenshot(page, band);
  const oldMarks = marksIn(atRest);
  const [frames, states] = [[], []];
  const outcome = (rest) => ({ band, frames: [atRest, frames[(frames.length - 1) >> 1], frames.at(-1)], ...rest });
  await twins.travelTo(text.point);
  const startMs = performance.now();
  let lastTakenMs = 0;
  for (;;) {
    const askedMs = performance.now() - startMs;
    frames.push(await screenshot(page, band));
    const takenMs = (askedMs + performance.now() - startMs) / 2;
    // A mark that is new in this frame came into view at some moment since the last.
    const afterMs = (lastTakenMs + takenMs) / 2;
    lastTakenMs = takenMs;
    const state = await ask(page, 'targetState');
    states.push(state);
    for (const spot of marksIn(frames.at(-1)).filter((one) => !oldMarks.some((old) => liesIn(one, old)))) {
      const way = await wayOf(twins, text, spot, state);
      if (!way) continue;
      if (way !== 'site') return outcome({ way, afterMs, spot });
      await sleep(GIVE_WAY_MS);
      frames.push(await screenshot(page, band));
      return outcome({ way, afterMs, spot, playsOn: (await ask(page, 'targetState')).hasOverlay });
    }
    const hasStarted = states.some(({ isPlaying, hasOverlay }) => isPlaying || hasOverlay);
    if (askedMs > (hasStarted ? waitMs : START_MS)) return outcome({ reason: reasonFor(states, waitMs) });
    await sleep(Math.max(0, askedMs + LOOK_EVERY_MS - (performance.now() - startMs)));
  }
}
