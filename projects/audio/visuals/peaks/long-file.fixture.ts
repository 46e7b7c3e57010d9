/**
 * 24 ms of MP3 (48 kHz, mono, 32 kbit/s). Each of its two granules has one spectral line, whose level `gain` sets: a
 * step of 4 doubles it.
 */
export function mp3Frame(gain = 200) {
  const granule = `${'1001'.padStart(12, '0')}${'0'.repeat(9)}${gain.toString(2).padStart(8, '0')}${'0'.repeat(29)}1`;
  const bits = `${'0'.repeat(18)}${granule.repeat(2)}${'111101110'.repeat(2)}`.padEnd(92 * 8, '0');
  return Uint8Array.of(0xff, 0xfb, 0x14, 0xc0, ...bits.match(/.{8}/g).map((byte) => parseInt(byte, 2)));
}

/** A mono WAV file of 8 bits at 8 kHz, with a chunk of odd length before its samples. */
export function smallWav(samples, statedSize = samples.length) {
  const words = (...values) => Uint32Array.from(values);
  const format = words(16, 0x10001, 8000, 8000, 0x80001);
  const parts = ['WAVEfmt ', format, 'note', words(3), 'abc\0data', words(statedSize), samples];
  return new Blob(['RIFF', words(new Blob(parts).size), ...parts]);
}
