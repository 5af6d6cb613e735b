/** What stays the same in a text while its counter, clock, dots or spinner tick: its letters. Pure. */
export function lettersIn(text: string): string {
  // Compiling the pattern for all scripts takes a millisecond, so plain Latin text does without it.
  return /[^ -~\s]/.test(text) ? text.replace(/\P{L}+/gu, '') : text.replace(/[^a-z]+/gi, '');
}

export const hasSameWords = (a: string, b: string): boolean => a === b || lettersIn(a) === lettersIn(b);
