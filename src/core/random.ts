/** Uniform in [0, 1). Randomness is always passed in, so that a seed reproduces a result. */
export type Random = () => number;

/** A Weyl sequence through the MurmurHash3 finalizer. Links hold seeds, so it must never change. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** A whole number from 0 to `count` - 1. */
export function randomBelow(random: Random, count: number): number {
  return Math.floor(random() * count);
}

/** Shuffles in place. */
export function shuffle<T extends { length: number; [index: number]: unknown }>(
  items: T,
  random: Random,
): T {
  for (let i = items.length - 1; i > 0; i--) {
    const j = randomBelow(random, i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}
