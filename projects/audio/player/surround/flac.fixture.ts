import {RATE} from '../../testing/template.fixture';

const BLOCK = 4096;

function crc(bytes, bits, polynomial) {
  let sum = 0;
  for (const byte of bytes) {
    sum ^= byte << (bits - 8);
    for (let bit = 0; bit < 8; bit++) sum = ((sum << 1) ^ (sum >> (bits - 1) ? polynomial : 0)) & (2 ** bits - 1);
  }
  return sum;
}

const twoBytes = (value) => [(value >> 8) & 255, value & 255];

/** A FLAC file of 16 bits at 48 kHz that compresses nothing. It has up to 127 blocks of 4096 frames. */
export function flacOf(blocks, channels, sample) {
  const format = (BigInt(RATE) << 44n) | (BigInt(channels - 1) << 41n) | (15n << 36n) | BigInt(blocks * BLOCK);
  const info = new DataView(new ArrayBuffer(34));
  info.setUint32(0, BLOCK * 0x10001);
  info.setBigUint64(10, format);
  const frames = Array.from({length: blocks}, (_, block) => {
    const bytes = [0xff, 0xf8, 0xca, ((channels - 1) << 4) | 0x08, block];
    bytes.push(crc(bytes, 8, 0x07));
    for (let channel = 0; channel < channels; channel++) {
      bytes.push(0x02);
      for (let frame = 0; frame < BLOCK; frame++)
        bytes.push(...twoBytes(32767 * sample(block * BLOCK + frame, channel)));
    }
    return Uint8Array.from(bytes.concat(twoBytes(crc(bytes, 16, 0x8005))));
  });
  return new Blob(['fLaC', Uint8Array.of(0x80, 0, 0, 34), info, ...frames]);
}
