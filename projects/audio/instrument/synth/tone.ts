import type {Seconds} from 'ngx-audio-graph';
import {automate, type SegmentPlan} from 'ngx-audio-graph/internal';
import {midiToFrequency} from '../notes/notes';
import type {Control} from '../playing/controls';
import {DEFAULT_STAGES, openingFrom} from '../playing/envelope';
import type {NoteSettings} from '../playing/note-source';
import type {SynthNote} from './voice-template';

/** The nodes that make one note's tone. */
export interface SynthPatch {
  /** A native source that has been started. The note is over when it ends. */
  readonly clock: AudioScheduledSourceNode;
  stop(time: Seconds): void;
  free(): void;
}

/**
 * Builds a patch that sounds from a time on, and plays into `envelope`.
 * @param slide A signal in cents, which adds to its pitch as `bend` does.
 */
export type MakePatch = (
  note: SynthNote,
  envelope: GainNode,
  time: Seconds,
  bend?: Control,
  slide?: AudioNode,
) => SynthPatch;

/** A patch behind the attack, decay and sustain of a note. */
export class Tone {
  readonly output: GainNode;
  readonly patch: SynthPatch;

  constructor(makePatch: MakePatch, settings: NoteSettings, plan: SegmentPlan, slide?: AudioNode) {
    const {context} = plan.output;
    const {time, position, rate} = plan;
    const {note: midi, velocity, controls, stages} = settings;
    const {level, moves} = openingFrom({...DEFAULT_STAGES, ...stages}, position, rate);
    // Shut until the note's time: a patch may hold something that sounds as soon as it is made.
    this.output = new GainNode(context, {gain: 0});
    automate(context, this.output.gain, [level, ...moves], time);
    const note = {frequency: midiToFrequency(midi) * rate, midi, velocity};
    this.patch = makePatch(note, this.output, time, controls?.bend, slide);
  }

  /** Call it once it is no longer heard. */
  free(): void {
    this.patch.clock.disconnect();
    this.output.disconnect();
    this.patch.free();
  }
}
