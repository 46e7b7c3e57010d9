const HARMONICS = 256;

/** The level of each harmonic in a wave that goes from -1 to 1. */
const SERIES = {
  square: (n: number): number => (4 * (n % 2)) / (Math.PI * n),
  sawtooth: (n: number): number => (n % 2 ? 2 : -2) / (Math.PI * n),
};

/**
 * Gives an oscillator a wave that goes from -1 to 1. A browser's own square and sawtooth ring at their edges, and most
 * are scaled down to make room for that, so they would miss both ends. @throws For a type that there is not.
 */
export function setWave(oscillator: OscillatorNode, type: unknown): void {
  if (type === 'sine' || type === 'triangle') return void (oscillator.type = type);
  if (type !== 'square' && type !== 'sawtooth') throw new Error('Use sine, triangle, square or sawtooth.');
  // Harmonics that fade out round the edges instead.
  const fade = (n: number): number => Math.cos((Math.PI * n) / (2 * HARMONICS)) ** 2;
  const imag = Float32Array.from({length: HARMONICS}, (_, n) => n && SERIES[type](n) * fade(n));
  const real = new Float32Array(HARMONICS);
  oscillator.setPeriodicWave(new PeriodicWave(oscillator.context, {real, imag, disableNormalization: true}));
}
