import type {Hertz} from 'ngx-audio-graph';
import {clamp, decode} from 'ngx-audio-graph/internal';
import {viewOf} from '../soundfont/bytes';
import type {Recording} from './patch';
import type {SampleHeader} from './read-sf2';

/** The rates that every engine takes for a buffer. */
const [LOWEST_RATE, HIGHEST_RATE] = [8000, 96_000];
/** Where the first page of a Vorbis stream has its rate. */
const OGG_RATE = 40;
/** How many frames are converted before the page gets a turn: a few milliseconds' work. */
const FRAMES_A_TURN = 2 ** 21;

let framesSinceTurn = 0;

async function fromPcm(data: Uint8Array, sampleRate: Hertz): Promise<AudioBuffer> {
  const view = viewOf(data);
  const buffer = new AudioBuffer({length: data.length >> 1, sampleRate});
  for (let start = 0; start < buffer.length; start += FRAMES_A_TURN) {
    while (framesSinceTurn >= FRAMES_A_TURN) {
      await new Promise((resolve) => setTimeout(resolve));
      framesSinceTurn = 0;
    }
    const frames = new Float32Array(Math.min(FRAMES_A_TURN, buffer.length - start));
    for (let frame = 0; frame < frames.length; frame++)
      frames[frame] = view.getInt16(2 * (start + frame), true) / 0x8000;
    buffer.copyToChannel(frames, 0, start);
    framesSinceTurn += frames.length;
  }
  return buffer;
}

/** Keeps the sample at its own rate: resampled, a short loop would no longer end on a frame. */
export async function decodeSample(sample: SampleHeader): Promise<Recording> {
  const {data, isOgg, loop, sampleRate, rootKey, correction} = sample;
  const ownRate = isOgg ? viewOf(data).getUint32(OGG_RATE, true) : sampleRate;
  const rate = clamp(ownRate, LOWEST_RATE, HIGHEST_RATE);
  const buffer = await (isOgg ? decode(new OfflineAudioContext(1, 1, rate), data.slice().buffer) : fromPcm(data, rate));
  return {buffer, frameRate: (isOgg && ownRate) || rate, loop, sampleRate, rootKey, correction};
}
