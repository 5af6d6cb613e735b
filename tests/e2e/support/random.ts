/** A seeded generator (a Lehmer sequence), so that every run makes the same cases. */
export function seeded(seed) {
  let state = seed;
  const next = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return { next, pick: (choices) => choices[Math.floor(next() * choices.length)] };
}
