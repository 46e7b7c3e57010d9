import type {Seconds} from 'ngx-audio-graph';

/** The recording of one note. */
export interface Sample {
  readonly buffer: AudioBuffer;
  /** The MIDI number that it sounds at. */
  readonly note: number;
  /** Where its sound begins. */
  readonly start: Seconds;
  /** What repeats while the note is held. */
  readonly loop?: readonly [start: Seconds, end: Seconds];
}

/** An mp3 encoder puts about 25 ms of silence first. Anything much longer is part of the sound. */
const LONGEST_PADDING: Seconds = 0.06;
const BEFORE_ONSET: Seconds = 0.001;

/** Where the sound of a soundfont's note begins. Played from 0, every note would be late. */
export function onsetOf(buffer: AudioBuffer): Seconds {
  const {sampleRate, numberOfChannels} = buffer;
  const latest = Math.round(LONGEST_PADDING * sampleRate);
  const heads = Array.from({length: numberOfChannels}, (_, channel) =>
    buffer.getChannelData(channel).subarray(0, 2 * latest),
  );
  let peak = 0;
  for (const head of heads) for (const value of head) peak = Math.max(peak, Math.abs(value));
  let frame = 0;
  while (frame < latest && heads.every((head) => Math.abs(head[frame]) < peak / 100)) frame++;
  return Math.max(0, frame - Math.round(BEFORE_ONSET * sampleRate)) / sampleRate;
}
