/**
 * 24 ms of MP3 (48 kHz, mono, 128 kbit/s) that buzzes. Each of its two granules has one spectral line: a length of
 * 9 bits, a gain of 200 and the plain table, and then the data 1111 0111 0.
 */
function mp3Frame() {
  const granule = `${'1001'.padStart(12, '0')}${'0'.repeat(9)}11001000${'0'.repeat(29)}1`;
  const bits = `${'0'.repeat(18)}${granule.repeat(2)}${'111101110'.repeat(2)}`.padEnd(380 * 8, '0');
  return Buffer.from([0xff, 0xfb, 0x94, 0xc0, ...bits.match(/.{8}/g)!.map((byte) => parseInt(byte, 2))]);
}

/** A "second" is 42 frames, or 1.008 s. */
export function buzz(seconds: number) {
  return Buffer.concat(Array(seconds * 42).fill(mp3Frame()));
}

/** With no header that states its length. A browser judges by the frames at the top, and so is far off. */
export function misjudgedBuzz(guess: 'short' | 'long', seconds = 30) {
  const dense = mp3Frame();
  const thin = Buffer.from(dense.subarray(0, 96));
  // 32 kbit/s.
  thin[2] = 0x14;
  const [top, rest] = guess === 'short' ? [dense, thin] : [thin, dense];
  return Buffer.concat([...Array(250).fill(top), ...Array(Math.round(seconds / 0.024) - 250).fill(rest)]);
}
