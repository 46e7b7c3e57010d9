import {type Seconds, ɵautomate, ɵlisten, ɵstopAt} from 'ngx-audio-graph';
import type {ɵCue, ɵRun, ɵTape} from 'ngx-audio-graph/player';
import type {Sample} from '../samples/sample';
import {withSustainLoop} from '../samples/sustain-loop';
import type {Bend} from './bend';
import {hasOpening, openingFrom, type Stages} from './envelope';

export interface Stroke {
  readonly note: number;
  readonly loop: boolean;
  readonly stages: Stages;
  /** How long it sounds, release included. Without one, as long as its sample. */
  readonly length?: Seconds;
  readonly bend?: Bend;
}

/** A sample at the pitch of a note. Its time is the note's own, whatever the re-pitching. */
export class NoteTape implements ɵTape {
  readonly duration: Seconds;
  private readonly ratio: number;

  constructor(
    private readonly sample: Sample,
    private readonly stroke: Stroke,
  ) {
    this.ratio = 2 ** ((stroke.note - sample.note) / 12);
    this.duration = stroke.length ?? (stroke.loop ? Infinity : (sample.buffer.duration - sample.start) / this.ratio);
  }

  run({output, time, position, length, rate, loop: repeats, onEnd}: ɵCue): ɵRun {
    const {ratio, stroke} = this;
    const {buffer, start, loop} = stroke.loop || repeats ? withSustainLoop(this.sample) : this.sample;
    const source = output.context.createBufferSource();
    source.buffer = buffer;
    source.playbackRate.value = ratio * rate;
    let offset = start + position * ratio;
    if (loop) {
      source.loop = true;
      [source.loopStart, source.loopEnd] = loop;
      if (offset > loop[0]) offset = loop[0] + ((offset - loop[0]) % (loop[1] - loop[0]));
    }
    const envelope = this.envelopeFor(output, time, position, rate);
    const detach = stroke.bend?.attach(source);
    const unlisten = ɵlisten(source, 'ended', () => {
      unlisten();
      detach?.();
      source.disconnect();
      envelope?.disconnect();
      onEnd();
    });
    source.connect(envelope ?? output);
    // A sample with no set length is left to run out, since a bend makes it longer or shorter.
    if (stroke.length === undefined || length === Infinity) source.start(time, offset);
    else if (!stroke.bend) source.start(time, offset, length * ratio);
    else {
      // A length is counted in the sample's time, which a bend upwards would use up before the release is over.
      source.start(time, offset);
      source.stop(time + length / rate);
    }

    return {at: (later) => position + Math.max(0, later - time) * rate, stop: (when) => ɵstopAt(source, when)};
  }

  /** A node of its own, so that a fade multiplies the envelope, and a pause holds it. */
  private envelopeFor(output: AudioNode, time: Seconds, position: Seconds, rate: number): GainNode | undefined {
    if (!hasOpening(this.stroke.stages)) return undefined;
    const {level, moves} = openingFrom(this.stroke.stages, position, rate);
    const envelope = new GainNode(output.context, {gain: level});
    if (moves.length) ɵautomate(output.context, envelope.gain, moves, time);
    envelope.connect(output);
    return envelope;
  }
}
