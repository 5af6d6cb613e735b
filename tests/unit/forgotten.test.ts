import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { whenForgotten } from '../../utils/marquee/playback/forgotten.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('document', Object.assign(new EventTarget(), { documentElement: new EventTarget() }));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** The second at which a motion ends, whose end shows after `endMs`. */
function endsAt(endMs, inputs = {}) {
  const end = vi.fn();
  whenForgotten(() => endMs, new AbortController().signal, end);
  for (let second = 1; second < 300; second++) {
    vi.advanceTimersByTime(1000);
    if (end.mock.calls.length > 0) return second;
    if (inputs[second]) window.dispatchEvent(new Event(inputs[second]));
  }
}

test('motion under a forgotten pointer ends a minute after the last input', () => {
  expect(endsAt(2400)).toBe(60);
  expect(endsAt(2400, { 30: 'pointermove', 80: 'keydown' })).toBe(140);
});

test('a text that takes longer than that still shows its end', () => {
  expect(endsAt(90_000)).toBe(92);
});
