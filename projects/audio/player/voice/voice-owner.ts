import {type Seconds, type ɵDirectiveHost, ɵisLive} from 'ngx-audio-graph';
import {checked} from './checks';
import {DECLICK} from './levels';
import {TapeVoice} from './tape-voice';
import {VoiceGroup} from './voice-group';
import type {VoiceOptions} from './voice-settings';

/** The maker of the voices of one sound, sequence or instrument. */
export class VoiceOwner extends VoiceGroup<TapeVoice> {
  /** What all its voices share. Change them with `tune`. */
  rate = 1;
  pan = 0;
  maxVoices = 32;
  /** Told of each change of a voice's phase. */
  onChange?: (voice: TapeVoice) => void;
  readonly context: BaseAudioContext;
  /** Offline, a run's end is heard of at no certain time, so nothing is used again. */
  readonly spareGains?: GainNode[];

  constructor(
    readonly output: AudioNode,
    readonly host: ɵDirectiveHost,
    parent?: VoiceGroup | null,
  ) {
    super(parent);
    this.context = output.context;
    if (ɵisLive(this.context)) this.spareGains = [];
  }

  /**
   * A pending voice, which starts once it is given its tape. With a wrong option it is reported and stopped.
   * @param playable False gives a stopped voice, to return after an error.
   */
  create(options: VoiceOptions, playable = true): TapeVoice {
    const voice = new TapeVoice(this, options, playable);
    if (voice.phase === 'pending' && this.members.size > this.maxVoices) {
      const rivals = this.soundingAt(voice.when).filter((other) => other !== voice);
      const excess = Math.max(0, rivals.length + 1 - this.maxVoices);
      for (const oldest of rivals.slice(0, excess)) oldest.release(voice.when, DECLICK);
    }
    return voice;
  }

  /** Voices that are planned for later, or will be over by then, do not count. */
  soundingAt(when: Seconds = 0): TapeVoice[] {
    const time = Math.max(when, this.context.currentTime);
    return [...this.members].filter((voice) => voice.soundsAt(time));
  }

  /** Applies an input to the voices that play and those to come. Null changes nothing. */
  tune(name: 'rate' | 'pan' | 'maxVoices', value: unknown): void {
    if (value == null) return;
    this.host.attempt(name, value, () => (this[name] = checked(name, value)));
    this.each((voice) => voice.update());
  }

  override note(voice: TapeVoice): void {
    super.note(voice);
    this.onChange?.(voice);
  }
}
