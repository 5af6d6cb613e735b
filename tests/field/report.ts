/** Puts the results of a run into words, a table and a sheet. */
import { crop } from '../e2e/support/pixels.ts';
import { MAX_DIFFERING_SHARE } from './likeness.ts';
import { saveSheet, surroundingsOf } from './sheet.ts';
import { shareOf, tally } from './table.ts';

const seconds = (ms) => (ms === undefined ? '–' : `${(ms / 1000).toFixed(1)} s`);
const percent = (share) => `${(share * 100).toFixed(1)} %`;
const quote = (text) => `"${text.length > 32 ? `${text.slice(0, 32)}…` : text}"`;
const nameOf = ({ view, home, cut, kind, text }) =>
  `${view.name}, ${home === 'page' ? '' : `${home}, `}${cut ?? 'fits'}, ${kind} ${quote(text)}`;
const isAlike = ({ share }) => share <= MAX_DIFFERING_SHARE;
const likenessOf = ({ share, shiftPx }) => `${percent(share)} differ, ${Math.round(shiftPx)} px into the pass`;

function outcomeOf({ way, afterMs, reason, playsOn }) {
  if (!way) return `missed: ${reason}`;
  if (way !== 'site') return `${way}, end after ${seconds(afterMs)}`;
  return `shown by the site after ${seconds(afterMs)}${playsOn ? ', and the mirror plays on beside it' : ''}`;
}

function printDetails({ found, readings, likenesses, leftOut, falseStarts, glitches, reaches }, verbose) {
  const lines = [
    ...readings
      .filter(({ way, playsOn }) => verbose || !way || playsOn)
      .map((one) => `${outcomeOf(one)}: ${nameOf(one.text)}`),
    ...likenesses
      .filter((likeness) => verbose || !isAlike(likeness))
      .map((likeness) => `${likenessOf(likeness)}: ${nameOf(likeness.text)}`),
    ...(verbose ? leftOut : [])
      .filter((one) => !/sample|view/.test(one.leftOut))
      .map((one) => `${one.leftOut}: ${nameOf(one.text)}`),
    ...(leftOut.length > 0 ? [`left out: ${tally(leftOut.map((one) => one.leftOut))}`] : []),
    ...(found.closedFrames > 0 ? [`not looked into: ${found.closedFrames} frames of another origin`] : []),
    ...[...Map.groupBy(verbose ? reaches : [], ({ stage }) => stage)].map(
      ([stage, some]) => `the wheel's reach ${stage}: ${some.map(({ axis, px }) => `${axis} ${px}`).join(', ')}`,
    ),
    ...falseStarts.map(({ kind, text }) => `false start: ${kind} ${quote(text)}`),
    ...glitches.map((finding) => `glitch: ${finding}`),
  ];
  for (const line of lines) console.log(`  ${line}`);
}

function readingRow(reading) {
  const { text, band, frames, spot } = reading;
  const areas = [text.box, text.box, spot ?? text.box].map((end) => surroundingsOf(text.box, end));
  return {
    caption: `${nameOf(text)}: ${outcomeOf(reading)}. At rest, in mid-pass, at the end.`,
    images: frames.map((image, index) => crop(image, { ...areas[index], y: areas[index].y - band.y })),
  };
}

const likenessRow = (likeness) => ({
  caption: `${nameOf(likeness.text)}: ${likenessOf(likeness)}. The mirror, the real text.`,
  images: likeness.frames,
});

const gestureRow = ({ text, images }) => ({ caption: `${nameOf(text)}: ${text.gesture.name}.`, images });

export async function report(result, sheet, { verbose }, browser) {
  printDetails(result, verbose);
  const gestures = result.gestures.filter(({ images }) => images.length > 0);
  await saveSheet(browser, sheet, [...result.readings.map(readingRow), ...gestures.map(gestureRow)]);
  await saveSheet(browser, `${sheet}-likeness`, result.likenesses.map(likenessRow));
}

const waitsOf = (all) =>
  all('readings')
    .filter(({ way }) => way && way !== 'site')
    .map(({ afterMs }) => afterMs)
    .sort((a, b) => a - b);

const medianOf = (sorted) =>
  sorted.length > 0 ? (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2 : undefined;

export const COLUMNS = {
  Cut: (all) => all('found').flatMap(({ cut, leftOut }) => [...cut, ...leftOut]).length,
  Read: (all) => shareOf(all('readings'), ({ way }) => way),
  'Moved, unfolded, by the site': (all) =>
    ['moved', 'unfolded', 'site'].map((name) => all('readings').filter(({ way }) => way === name).length).join(', '),
  Median: (all) => seconds(medianOf(waitsOf(all))),
  Worst: (all) => seconds(waitsOf(all).at(-1)),
  Alike: (all) => shareOf(all('likenesses'), isAlike),
  Gestures: (all) => all('gestures').length,
  'Clicks while playing': (all) => shareOf(all('clicks'), Boolean),
  'Typed beside': (all) => all('typedBeside').length,
  'Ranges wheeled': (all) => all('reaches').filter(({ px }) => px > 0).length,
  'False starts': (all) => all('falseStarts').length,
  Glitches: (all) => all('glitches').length,
  Harm: (all) => all('harm').length,
};
