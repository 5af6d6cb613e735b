/** A text that no box in the gallery has room for. It ends in the green mark that tests look for. */
export const long = (what) => `${what}, with a name that goes on for longer than its box 🟩`;

export const rows = (count) => Array.from({ length: count }, (_, index) => index + 1);
