/** The rows of the benchmark's table. Results are those of `compare`: for each figure, its value in every round. */
import { median, quantile, round } from './numbers.ts';

const TASK_MS = 8;

const VERDICTS = { true: 'met', false: '**missed**', level: 'level', undefined: '' };

export function report(work, figures, target, verdict) {
  console.log(`| ${work} | ${figures} | ${target ?? ''} | ${VERDICTS[verdict]} |`);
}

/**
 * The median of the rounds' ratios, which a slow minute leaves alone. Their middle half shows how far to trust it:
 * where that is wider than the distance to the target, the row is level with it.
 */
export function reportRatio(work, ours, theirs, unit, most) {
  const ratios = ours.map((value, index) => value / theirs[index]);
  const ratio = median(ratios);
  const [low, high] = [0.25, 0.75].map((share) => quantile(ratios, share));
  const digits = ratio < 0.02 ? 4 : 3;
  const figures = `${round(median(ours))} against ${round(median(theirs))} ${unit}: ${ratio.toFixed(digits)}`;
  report(
    work,
    ours.length > 1 ? `${figures} (${low.toFixed(digits)} to ${high.toFixed(digits)})` : figures,
    most && `${Number(most.toFixed(3))} at most`,
    most && (high - low > Math.abs(ratio - most) ? 'level' : ratio <= most),
  );
}

export function reportTask(work, { longestMs }, mostMs = TASK_MS) {
  report(
    `Longest task: ${work}`,
    `${round(median(longestMs))} ms`,
    `${mostMs} ms at most`,
    median(longestMs) <= mostMs,
  );
}
