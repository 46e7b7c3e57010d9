// Finds the frames of MPEG audio, layer III (ISO/IEC 11172-3 and 13818-3).
import {bytesAt, type Piece, PIECE_LENGTH, type SplitFile, textAt} from './pieces';

/** In kbit/s, by the index in a header. */
const BIT_RATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const LOW_BIT_RATES = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const SAMPLE_RATES = [44100, 48000, 32000];
/** What the sample rate is divided by, for each version: 2.5, none, 2 and 1. */
const DIVISORS = [4, 0, 2, 1];

const BLOCK_BYTES = 2 ** 20;
/** Enough for the three frames that confirm a find. */
const LOOK_AHEAD_BYTES = 2 ** 13;
/** A file that has no frame this near its tag is of another kind. */
const MOST_LEADING_BYTES = 2 ** 14;
/** A frame may keep its data in those before it, so a piece starts this many early. */
const LEAD_IN_FRAMES = 10;

interface Frame {
  readonly bytes: number;
  readonly samples: number;
  readonly sampleRate: number;
}

function frameAt(bytes: Uint8Array, at: number): Frame | undefined {
  if (bytes[at] !== 0xff || (bytes[at + 1] & 0xe6) !== 0xe2) return undefined;
  const [divisor, rates] = [DIVISORS[(bytes[at + 1] >> 3) & 3], bytes[at + 2]];
  const bitRate = (divisor === 1 ? BIT_RATES : LOW_BIT_RATES)[rates >> 4] * 1000;
  const sampleRate = SAMPLE_RATES[(rates >> 2) & 3] / divisor;
  if (!divisor || !bitRate || !sampleRate) return undefined;
  const samples = divisor === 1 ? 1152 : 576;
  return {bytes: Math.floor((samples * bitRate) / 8 / sampleRate) + ((rates >> 1) & 1), samples, sampleRate};
}

/** Any data may look like one header, but hardly like three in a row. */
function startsRun(bytes: Uint8Array, at: number, frame: Frame): boolean {
  const second = frameAt(bytes, at + frame.bytes);
  const third = second && frameAt(bytes, at + frame.bytes + second.bytes);
  return second?.sampleRate === frame.sampleRate && third?.sampleRate === frame.sampleRate;
}

async function endOfTags(file: Blob): Promise<number> {
  let at = 0;
  for (let tag = await bytesAt(file, 0, 10); textAt(tag, 0, 3) === 'ID3'; tag = await bytesAt(file, at, 10)) {
    at += 10 + tag.subarray(6).reduce((size, byte) => size * 128 + (byte & 127), 0);
  }
  return at;
}

/** @returns Nothing for a file that is no MP3. */
export async function splitMp3(file: Blob, signal: AbortSignal): Promise<SplitFile | undefined> {
  const first = await endOfTags(file);
  const frames: {readonly at: number; readonly time: number}[] = [];
  let [at, time, sampleRate] = [first, 0, 0];
  let isInRun = false;
  while (at < file.size) {
    signal.throwIfAborted();
    const from = at;
    const bytes = await bytesAt(file, from, BLOCK_BYTES + LOOK_AHEAD_BYTES);
    while (at - from < Math.min(BLOCK_BYTES, bytes.length)) {
      if (!frames.length && at - first > MOST_LEADING_BYTES) return undefined;
      const frame = frameAt(bytes, at - from);
      isInRun = !!frame && at + frame.bytes <= file.size && (isInRun || startsRun(bytes, at - from, frame));
      // An encoder's first frame holds a table and no sound.
      if (isInRun && (frames.length || !/Xing|Info|VBRI/.test(textAt(bytes, at - from, 40)))) {
        frames.push({at, time});
        time += frame!.samples / frame!.sampleRate;
        sampleRate = frame!.sampleRate;
      }
      at += isInRun ? frame!.bytes : 1;
    }
  }

  const pieces: Piece[] = [];
  for (let from = 0, to = 0; from < frames.length; from = to) {
    const start = frames[from].time;
    while (to < frames.length && frames[to].time < start + PIECE_LENGTH) to++;
    const bytes = file.slice(frames[Math.max(0, from - LEAD_IN_FRAMES)].at, frames.at(to)?.at ?? file.size);
    pieces.push({file: bytes, start, duration: (frames.at(to)?.time ?? time) - start});
  }
  return pieces.length ? {sampleRate, pieces} : undefined;
}
