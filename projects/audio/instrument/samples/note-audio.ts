import type {Seconds} from 'ngx-audio-graph';
import {
  automate,
  DECLICK,
  listen,
  positionAt,
  type SegmentPlan,
  type SegmentSource,
  stopAt,
} from 'ngx-audio-graph/internal';
import {bendSource} from '../playing/controls';
import {DEFAULT_STAGES, hasOpening, openingFrom, type Stages} from '../playing/envelope';
import type {NoteSettings, NoteSound} from '../playing/note-source';
import type {Sample} from './sample';
import {withSustainLoop} from './sustain-loop';

/** A sample at the pitch of a note. Its time is the note's own, whatever the re-pitching. */
export class NoteAudio implements NoteSound {
  readonly duration: Seconds;
  readonly needsExactStart: boolean;
  readonly release: Seconds;
  readonly fadeOut?: Seconds;
  private readonly stages: Stages;
  private readonly ratio: number;

  constructor(
    private readonly sample: Sample,
    private readonly settings: NoteSettings,
  ) {
    this.ratio = 2 ** ((settings.note - sample.note) / 12);
    this.stages = {...DEFAULT_STAGES, ...settings.stages};
    this.needsExactStart = hasOpening(this.stages);
    this.release = Math.max(this.stages.release, DECLICK);
    // As part of the voice's own time, the release survives a pause and a late start.
    if (settings.held !== undefined) this.fadeOut = this.release;
    if (settings.held !== undefined) this.duration = settings.held + this.release;
    else this.duration = settings.loop ? Infinity : (sample.buffer.duration - sample.start) / this.ratio;
  }

  play(plan: SegmentPlan): SegmentSource {
    const {output, time, position, length, rate, loop: repeats, onEnd} = plan;
    const {ratio, settings} = this;
    const {buffer, start, loop} = settings.loop || repeats ? withSustainLoop(this.sample) : this.sample;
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
    const bend = settings.controls?.bend;
    const detach = bend && bendSource(source, bend);
    const unlisten = listen(source, 'ended', () => {
      unlisten();
      detach?.();
      source.disconnect();
      envelope?.disconnect();
      onEnd();
    });
    source.connect(envelope ?? output);
    // A sample with no set length is left to run out, since a bend makes it longer or shorter.
    if (settings.held === undefined || length === Infinity) source.start(time, offset);
    else if (!bend && !(loop && ratio * rate !== 1)) source.start(time, offset, length * ratio);
    else {
      // A length is counted in the sample's time, which a bend upwards would use up before the release is over.
      // In a loop WebKit counts it on the context's clock instead.
      source.start(time, offset);
      source.stop(time + length / rate);
    }

    return {at: (later) => positionAt(plan, later), stop: (when) => stopAt(source, when)};
  }

  /** A node of its own, so that a fade multiplies the envelope, and a pause holds it. */
  private envelopeFor(output: AudioNode, time: Seconds, position: Seconds, rate: number): GainNode | undefined {
    if (!this.needsExactStart) return undefined;
    const {level, moves} = openingFrom(this.stages, position, rate);
    const envelope = new GainNode(output.context, {gain: level});
    if (moves.length) automate(output.context, envelope.gain, moves, time);
    envelope.connect(output);
    return envelope;
  }
}
