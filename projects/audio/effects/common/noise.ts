/** White noise from -1 to 1, by xorshift. It is seeded, so that an effect sounds and tests the same every time. */
export function noise(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  };
}
