import type {Seconds} from 'ngx-audio-graph';
import {automate, BLOCK, type PlayerVoice, type SegmentPlan, stopAt} from 'ngx-audio-graph/internal';
import type {NoteSettings} from '../playing/note-source';
import {pitchOf, SlidingTone} from './sliding-tone';
import type {MakePatch} from './tone';

/** What is asked of a note of a synth with `glide`. */
export interface MonoRequest {
  readonly voice: PlayerVoice;
  readonly settings: NoteSettings;
  readonly makePatch: MakePatch;
  readonly glide: Seconds;
}

/**
 * One segment of such a note. It has a voice as any note has, for its level, pan and release, but that hears its tone
 * only while the note's gate is open.
 */
export class MonoNote {
  readonly pitch: number;
  readonly start: Seconds;
  /** When its key went down, which is before its start if it has been resumed. */
  readonly struckAt: Seconds;
  /** When its release is over. */
  end: Seconds = Infinity;
  tone?: SlidingTone;
  readonly #gate: GainNode;
  /** Tells of its end, which its tone may outlast. */
  readonly #clock: ConstantSourceNode;

  constructor(
    readonly request: MonoRequest,
    private readonly plan: SegmentPlan,
    onEnd: () => void,
  ) {
    const {output, time, position, rate} = plan;
    this.pitch = pitchOf(request.settings, plan);
    this.start = time;
    this.struckAt = time - position / rate;
    const gate = (this.#gate = new GainNode(output.context, {gain: 0}));
    const clock = (this.#clock = new ConstantSourceNode(output.context, {offset: 0}));
    clock.connect(gate).connect(output);
    clock.onended = () => {
      this.tone?.leave(gate);
      gate.disconnect();
      onEnd();
      plan.onEnd();
    };
    clock.start(time);
  }

  get letGoAt(): Seconds {
    const {voice, settings} = this.request;
    return Math.min(this.struckAt + (settings.held ?? Infinity) / this.plan.rate, voice.endsFrom, this.end);
  }

  /** Plays the tone of another note, or with none one of its own. */
  takeTone(tone?: SlidingTone): void {
    const {plan, request, tone: last} = this;
    this.tone = tone ?? (last?.plan === plan ? last : new SlidingTone(request.makePatch, request.settings, plan));
    if (this.tone === last) return;
    this.tone.join(this.#gate);
    last?.leave(this.#gate);
  }

  moveGate(isOpen: boolean, time: Seconds, duration: Seconds): void {
    automate(this.#gate.context, this.#gate.gain, {value: Number(isOpen), duration, mode: 'linear'}, time);
  }

  stop(time: Seconds): void {
    this.end = time;
    // Chromium tells of an end while it is still at work on that block, which the gate's removal would cut short.
    stopAt(this.#clock, time + BLOCK / this.#clock.context.sampleRate);
  }
}
