import {type Seconds, ɵlisten, ɵstopAt} from 'ngx-audio-graph';
import type {Cue, Run, Tape} from './tape';

/** The time of the nearest sample. Between two, an engine would blur every sample with its neighbour. */
export function onSample(time: Seconds, {sampleRate}: {sampleRate: number}): Seconds {
  return Math.round(time * sampleRate) / sampleRate;
}

/** A stretch of decoded audio. */
export class BufferTape implements Tape {
  readonly duration: Seconds;

  constructor(
    private readonly buffer: AudioBuffer,
    private readonly start: Seconds = 0,
    end: Seconds = buffer.duration,
  ) {
    this.start = start && onSample(start, buffer);
    this.duration = onSample(end, buffer) - this.start;
  }

  run({output, time, position, length, rate, loop, onEnd}: Cue): Run {
    const {context} = output;
    const inBuffer = (place: Seconds): Seconds => onSample(this.start + place, this.buffer);
    const source = context.createBufferSource();
    source.buffer = this.buffer;
    if (rate !== 1) source.playbackRate.value = rate;
    if (loop) {
      source.loop = true;
      [source.loopStart, source.loopEnd] = loop.map(inBuffer);
    }
    const unlisten = ɵlisten(source, 'ended', () => {
      unlisten();
      source.disconnect();
      onEnd();
    });
    source.connect(output);
    const reachesEnd = loop ? length === Infinity : inBuffer(position + length) >= this.buffer.duration;
    if (reachesEnd) source.start(time, inBuffer(position));
    // A hair less: node-web-audio-api adds up its time, and would play one sample more.
    else source.start(time, inBuffer(position), Math.max(0, onSample(length, this.buffer) - 1e-9));

    return {at: (later) => position + Math.max(0, later - time) * rate, stop: (when) => ɵstopAt(source, when)};
  }
}
