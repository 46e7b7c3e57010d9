import type {Seconds} from 'ngx-audio-graph';
import {DECLICK, positionAt, type SegmentPlan, type SegmentSource} from 'ngx-audio-graph/internal';
import {DEFAULT_STAGES} from '../playing/envelope';
import type {NoteSettings, NoteSound} from '../playing/note-source';
import {type MakePatch, Tone} from './tone';

/** Makes one segment of a note sound. @returns What stops it at a time. */
export type StartNote = (plan: SegmentPlan) => SegmentSource['stop'];

/** For a note that shares its tone with no other. */
export function withOwnTone(makePatch: MakePatch, settings: NoteSettings): StartNote {
  return (plan) => {
    const tone = new Tone(makePatch, settings, plan);
    tone.output.connect(plan.output);
    tone.patch.clock.onended = () => {
      tone.free();
      plan.onEnd();
    };
    return (time) => tone.patch.stop(time);
  };
}

/** One note of a synth. Its voice makes its release. */
export class SynthAudio implements NoteSound {
  readonly duration: Seconds;
  readonly needsExactStart = true;
  readonly release: Seconds;
  readonly fadeOut?: Seconds;

  constructor(
    private readonly start: StartNote,
    {stages, held}: NoteSettings,
  ) {
    this.release = Math.max(stages.release ?? DEFAULT_STAGES.release, DECLICK);
    if (held !== undefined) this.fadeOut = this.release;
    this.duration = (held ?? Infinity) + this.release;
  }

  play(plan: SegmentPlan): SegmentSource {
    const end = plan.time + plan.length / plan.rate;
    const stopNote = this.start(plan);
    const stop = (when: Seconds): void => stopNote(Math.min(when, end));
    if (end < Infinity) stop(end);
    return {at: (later) => positionAt(plan, later), stop};
  }
}
