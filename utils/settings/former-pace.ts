/**
 * What a rate means when it has no `speedUp` beside it. It was then stored or exported by a release without that
 * switch, where 30 px/s sped long text up to end within 5 s, and every other rate was exact. Pure.
 *
 * This is worked out at each read and never written back, since such a release may still be syncing with this one.
 */
import type { Rule, Settings } from './schema.ts';

const FORMER = { rate: 30, maxWaitMs: 5000 };

type Pace = Partial<Pick<Settings, 'rate' | 'speedUp' | 'maxWaitMs'>>;

/** Gives the settings, or one rule, the switch that their rate implies. */
export function withFormerSpeedUp<Values extends Pace>(values: Values): Values {
  if (values.rate === undefined || values.speedUp !== undefined) return values;
  return { ...values, speedUp: values.rate === FORMER.rate };
}

const choseFormerWait = ({ pace, rate, speedUp }: Rule): boolean =>
  speedUp === undefined && (rate === undefined ? pace === 'rate' : rate === FORMER.rate);

/** A rule that leads back to 30 px/s moved by the longest wait, so for its owner that keeps its former default. */
export function withFormerPace<Values extends Pace>(settings: Values, rules: Rule[]): Values {
  return { ...(rules.some(choseFormerWait) && { maxWaitMs: FORMER.maxWaitMs }), ...withFormerSpeedUp(settings) };
}
