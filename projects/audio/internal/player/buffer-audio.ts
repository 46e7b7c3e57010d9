import {onSample} from '../clock/clock';
import {stopAt} from '../clock/stop-at';
import type {Seconds} from '../platform/units';
import {positionAt, type SegmentPlan, type SegmentSource, type VoiceAudio} from '../voice/voice-audio';

/** A stretch of decoded audio. */
export class BufferAudio implements VoiceAudio {
  readonly duration: Seconds;

  constructor(
    readonly buffer: AudioBuffer,
    readonly start: Seconds = 0,
    end: Seconds = buffer.duration,
  ) {
    this.start = start && onSample(start, buffer);
    this.duration = onSample(end, buffer) - this.start;
  }

  play(plan: SegmentPlan): SegmentSource {
    const {output, time, position, length, rate, loop, onEnd} = plan;
    const {context} = output;
    const inBuffer = (place: Seconds): Seconds => onSample(this.start + place, this.buffer);
    const source = context.createBufferSource();
    source.buffer = this.buffer;
    if (rate !== 1) source.playbackRate.value = rate;
    if (loop) {
      source.loop = true;
      [source.loopStart, source.loopEnd] = loop.map(inBuffer);
    }
    // Cheaper than a listener, and zone.js leaves it alone.
    source.onended = () => {
      source.disconnect();
      onEnd();
    };
    source.connect(output);
    const reachesEnd = loop ? length === Infinity : inBuffer(position + length) >= this.buffer.duration;
    // WebKit counts the length of a loop on the context's clock, whatever the rate, so a stop ends that one.
    const stopsAt = loop && rate !== 1 ? time + length / rate : Infinity;
    if (reachesEnd || stopsAt < Infinity) source.start(time, inBuffer(position));
    // A hair less: node-web-audio-api adds up its time, and would play one sample more.
    else source.start(time, inBuffer(position), Math.max(0, onSample(length, this.buffer) - 1e-9));
    if (stopsAt < Infinity) source.stop(stopsAt);

    return {at: (later) => positionAt(plan, later), stop: (when) => stopAt(source, Math.min(when, stopsAt))};
  }
}
