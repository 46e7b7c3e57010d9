import type {AudioParamAutomation, Seconds} from 'ngx-audio-graph';
import {checked} from './checks';
import type {PlayOptions} from './voice';
import type {VoiceOwner} from './voice-owner';

export interface VoiceOptions extends PlayOptions {
  /** The ramp to 0 that `stop()` takes. */
  readonly release?: AudioParamAutomation;
  /** Waits for a locked context as a loop does. */
  readonly patient?: boolean;
  /** Starts a moment later if need be, so that the time of its start is known to the sample. */
  readonly exact?: boolean;
}

const DEFAULTS = {when: 0, offset: 0, duration: Infinity, volume: 1, rate: 1, pan: 0, fadeIn: 0, fadeOut: 0};
type Name = keyof typeof DEFAULTS;

/** The numbers of a voice. A wrong one is reported, and changes nothing. */
export abstract class VoiceSettings {
  protected readonly numbers = {...DEFAULTS};
  protected readonly isValid: boolean = true;
  private isMuted = false;

  constructor(
    protected readonly owner: VoiceOwner,
    protected readonly options: VoiceOptions,
  ) {
    for (const key in options) {
      const value = options[key as Name];
      if (key in DEFAULTS && value != null && !this.accept(key as Name, value)) this.isValid = false;
    }
  }

  get when(): Seconds {
    return this.numbers.when;
  }

  get volume(): number {
    return this.numbers.volume;
  }

  set volume(value: number) {
    if (this.accept('volume', value)) this.update();
  }

  get rate(): number {
    return this.numbers.rate;
  }

  set rate(value: number) {
    if (this.accept('rate', value)) this.update();
  }

  get pan(): number {
    return this.numbers.pan;
  }

  set pan(value: number) {
    if (this.accept('pan', value)) this.update();
  }

  get muted(): boolean {
    return this.isMuted;
  }

  set muted(value: boolean) {
    this.isMuted = value;
    this.update();
  }

  /** Follows a change of volume, mute, rate or pan, the voice's own or its owner's. */
  abstract update(): void;

  protected get wholeGain(): number {
    return this.isMuted ? 0 : this.numbers.volume;
  }

  protected get wholeRate(): number {
    return this.numbers.rate * this.owner.rate;
  }

  protected get wholePan(): number {
    return Math.max(-1, Math.min(1, this.numbers.pan + this.owner.pan));
  }

  private accept(name: Name, value: unknown): boolean {
    return this.owner.host.attempt(name, value, () => (this.numbers[name] = checked(name, value)));
  }
}
