/** Odd, so that 0 is one of them. */
const POINTS = 2049;

/** A node that applies a function to its signal, which it first limits to the range from -1 to 1. */
export function shaper(context: BaseAudioContext, shape: (sample: number) => number): WaveShaperNode {
  const curve = Float32Array.from({length: POINTS}, (_, index) => shape((2 * index) / (POINTS - 1) - 1));
  return new WaveShaperNode(context, {curve});
}
