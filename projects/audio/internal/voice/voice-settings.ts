import type {DirectiveHost} from '../directive/directive-host';
import {checked} from './checks';
import type {PlayOptions} from './voice';

export interface VoiceOptions extends PlayOptions {
  /** Waits for a locked context as a loop does. */
  readonly waitForUnlock?: boolean;
}

/** What the voices of one owner share. */
export interface SharedSettings {
  readonly host: DirectiveHost;
  readonly rate: number;
  readonly pan: number;
}

type Name = Exclude<keyof PlayOptions, 'loop'>;

/** The numbers of a voice. A wrong one is reported, and changes nothing. */
export abstract class VoiceSettings<Owner extends SharedSettings> {
  readonly numbers = {when: 0, offset: 0, duration: Infinity, volume: 1, rate: 1, pan: 0, fadeIn: 0, fadeOut: 0};
  protected readonly isValid: boolean = true;
  private isMuted = false;

  constructor(
    protected readonly owner: Owner,
    options: PlayOptions,
  ) {
    for (const key in options) {
      const value = options[key as Name];
      if (key in this.numbers && value != null && !this.accept(key as Name, value)) this.isValid = false;
    }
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

  get effectiveVolume(): number {
    return this.isMuted ? 0 : this.numbers.volume;
  }

  get effectiveRate(): number {
    return this.numbers.rate * this.owner.rate;
  }

  get effectivePan(): number {
    return Math.max(-1, Math.min(1, this.numbers.pan + this.owner.pan));
  }

  /** Follows a change of volume, mute, rate or pan, the voice's own or its owner's. */
  abstract update(): void;

  private accept(name: Name, value: unknown): boolean {
    return this.owner.host.attempt(name, value, () => (this.numbers[name] = checked(name, value)));
  }
}
