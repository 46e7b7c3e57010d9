import type {Seconds} from 'ngx-audio-graph';
import {automate, type SegmentPlan, stopAt} from 'ngx-audio-graph/internal';
import {centsOffUnity} from '../playing/controls';
import type {NoteSettings} from '../playing/note-source';
import {type MakePatch, Tone} from './tone';

/** The pitch of a note, in cents above MIDI's note 0. */
export function pitchOf({note}: NoteSettings, {rate}: SegmentPlan): number {
  return 100 * note + 1200 * Math.log2(rate);
}

/** A tone that one note starts and others take over. It lasts until the last of them has left. */
export class SlidingTone {
  readonly #tone: Tone;
  readonly #slide: ConstantSourceNode;
  /** The gain through which each note hears it. */
  readonly #gates = new Set<GainNode>();
  readonly #pitch: number;

  /** @param plan Of the note that starts it. */
  constructor(
    makePatch: MakePatch,
    settings: NoteSettings,
    readonly plan: SegmentPlan,
  ) {
    this.#pitch = pitchOf(settings, plan) - centsOffUnity();
    this.#slide = new ConstantSourceNode(plan.output.context, {offset: 0});
    this.#slide.start(plan.time);
    this.#tone = new Tone(makePatch, settings, plan, this.#slide);
  }

  join(gate: GainNode): void {
    this.#gates.add(gate);
    this.#tone.output.connect(gate);
  }

  leave(gate: GainNode): void {
    this.#gates.delete(gate);
    this.#tone.output.disconnect(gate);
    if (this.#gates.size) return;
    this.stop(gate.context.currentTime);
    this.#slide.disconnect();
    this.#tone.free();
  }

  /** Goes from one pitch to another, in place of all that was planned from that time on. */
  slide(time: Seconds, from: number, to: number, duration: Seconds): void {
    const {context, offset} = this.#slide;
    automate(context, offset, [from - this.#pitch, {value: to - this.#pitch, duration, mode: 'linear'}], time);
  }

  stop(time: Seconds): void {
    this.#tone.patch.stop(time);
    stopAt(this.#slide, time);
  }
}
