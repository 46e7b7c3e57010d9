// Writes Ogg Vorbis files of noise, with the smallest set-up that the Vorbis I specification allows.
import {RATE} from '../../testing/template.fixture';

/** What each packet after the first yields. */
const FRAMES_A_PACKET = 128;

const CRC_TABLE = Array.from({length: 256}, (_, byte) => {
  let sum = byte * 2 ** 24;
  for (let bit = 0; bit < 8; bit++) sum = ((sum * 2) ^ (sum >= 2 ** 31 ? 0x04c11db7 : 0)) >>> 0;
  return sum;
});

/** Bytes from fields of `[value, width in bits]`, lowest bit first. */
function pack(fields) {
  const bits = fields.flatMap(([value, width]) => Array.from({length: width}, (_, bit) => (value / 2 ** bit) & 1));
  const bytes = Array(Math.ceil(bits.length / 8)).fill(0);
  bits.forEach((bit, index) => (bytes[index >> 3] |= bit << (index & 7)));
  return bytes;
}

const text = (word) => [...word].map((letter) => [letter.charCodeAt(0), 8]);
const header = (type, fields) => pack([[type, 8], ...text('vorbis'), ...fields, [1, 1]]);

/** Its two entries of one bit stand for 0 and 1. */
// prettier-ignore
const CODEBOOK = [[0x564342, 24], [1, 16], [2, 24], [0, 12], [1, 4], [0, 32], [788 * 2 ** 21 + 1, 32], [0, 5], [0b10, 2]];

// prettier-ignore
const headers = (rate) => [
  header(1, [[0, 32], [1, 8], [rate, 32], [0, 96], [8, 4], [11, 4]]),
  header(3, [[0, 32], [0, 32]]),
  header(5, [
    // Twice, since Chromium does not let a residue take its values from the first.
    [1, 8], ...CODEBOOK, ...CODEBOOK,
    // The unused time transform.
    [0, 6], [0, 16],
    // A floor that is a straight line.
    [0, 6], [1, 16], [1, 5], [0, 4], [0, 3], [0, 2], [0, 8], [0, 2], [7, 4], [64, 7],
    // A residue of the lowest eight bins.
    [0, 6], [1, 16], [0, 24], [8, 24], [7, 24], [1, 6], [0, 8], [1, 4], [1, 4], [1, 8], [1, 8],
    // One mapping, and a mode for short blocks and one for long.
    [0, 6], [0, 16], [0, 4], [0, 24], [1, 6], [0, 1], [0, 40], [1, 1], [0, 40],
  ]),
];

/** A short block, whose eight bins depend on its place alone. */
// prettier-ignore
const audioPacket = (index) => pack([[0, 2], [1, 1], [210, 8], [210, 8], [0, 1], [(index * 37 + 91) % 256, 8]]);

/** A page of packets that are each under 255 bytes. */
export function oggPage(packets, {flags = 0, position = 0, serial = 1, number = 0} = {}) {
  // prettier-ignore
  const head = pack([...text('OggS'), [0, 8], [flags, 8], [position, 64], [serial, 32], [number, 32], [0, 32]]);
  const page = [...head, packets.length, ...packets.map((packet) => packet.length), ...packets.flat()];
  const sum = page.reduce((sum, byte) => ((sum << 8) ^ CRC_TABLE[(sum >>> 24) ^ byte]) >>> 0, 0);
  page.splice(22, 4, ...pack([[sum, 32]]));
  return page;
}

/** A mono file. A longer one starts with the same samples. `start` is the count of frames at which it begins. */
export function vorbisOf(frames, {rate = RATE, packetsAPage = 255, serial = 1, start = 0} = {}) {
  const [identity, ...setup] = headers(rate);
  const pages = [oggPage([identity], {flags: 2, serial}), oggPage(setup, {serial, number: 1})];
  const packets = Array.from({length: Math.ceil(frames / FRAMES_A_PACKET) + 1}, (_, index) => audioPacket(index));
  for (let from = 0; from < packets.length; from += packetsAPage) {
    const to = from + packetsAPage;
    const position = start + Math.min(frames, (to - 1) * FRAMES_A_PACKET);
    const flags = to >= packets.length ? 4 : 0;
    pages.push(oggPage(packets.slice(from, to), {flags, position, serial, number: pages.length}));
  }
  return Uint8Array.from(pages.flat());
}
