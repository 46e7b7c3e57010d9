import type {Seconds} from 'ngx-audio-graph';
import {automate, DECLICK, positionAt, type SegmentPlan, type SegmentSource} from 'ngx-audio-graph/internal';
import {midiToFrequency} from '../notes/notes';
import type {Control} from '../playing/controls';
import {DEFAULT_STAGES, openingFrom, type Stages} from '../playing/envelope';
import type {NoteSettings, NoteSound} from '../playing/note-source';
import type {SynthNote} from './voice-template';

/** The nodes that make one note's tone. */
export interface SynthPatch {
  /** A native source that has been started. The note is over when it ends. */
  readonly clock: AudioScheduledSourceNode;
  stop(time: Seconds): void;
  free(): void;
}

/** Builds a patch that sounds from a time on, and plays into `envelope`. */
export type MakePatch = (note: SynthNote, envelope: GainNode, time: Seconds, bend?: Control) => SynthPatch;

/** One note of a synth: a patch behind an envelope. */
export class SynthAudio implements NoteSound {
  readonly duration: Seconds;
  readonly needsExactStart = true;
  readonly release: Seconds;
  readonly fadeOut?: Seconds;
  private readonly stages: Stages;

  constructor(
    private readonly makePatch: MakePatch,
    private readonly settings: NoteSettings,
  ) {
    this.stages = {...DEFAULT_STAGES, ...settings.stages};
    this.release = Math.max(this.stages.release, DECLICK);
    if (settings.held !== undefined) this.fadeOut = this.release;
    this.duration = (settings.held ?? Infinity) + this.release;
  }

  play(plan: SegmentPlan): SegmentSource {
    const {output, time, position, length, rate, onEnd} = plan;
    const {note: midi, velocity, controls} = this.settings;
    const {level, moves} = openingFrom(this.stages, position, rate);
    // Shut until the note's time: a patch may hold something that sounds as soon as it is made.
    const envelope = new GainNode(output.context, {gain: 0});
    automate(output.context, envelope.gain, [level, ...moves], time);
    envelope.connect(output);

    const note = {frequency: midiToFrequency(midi) * rate, midi, velocity};
    const patch = this.makePatch(note, envelope, time, controls?.bend);
    patch.clock.onended = () => {
      patch.clock.disconnect();
      envelope.disconnect();
      patch.free();
      onEnd();
    };
    const end = time + length / rate;
    const stop = (when: Seconds): void => patch.stop(Math.min(when, end));
    if (end < Infinity) stop(end);
    return {at: (later) => positionAt(plan, later), stop};
  }
}
