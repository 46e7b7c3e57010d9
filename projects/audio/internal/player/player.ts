import {computed, type Signal, signal, untracked} from '@angular/core';
import {computedOnClock} from '../clock/moving-signal';
import type {DirectiveHost} from '../directive/directive-host';
import type {Inputs} from '../directive/inputs';
import type {Loader, SoundStatus} from '../directive/loader';
import {toPosition} from '../platform/numbers';
import type {Seconds} from '../platform/units';
import type {PlayerVoice} from '../voice/player-voice';
import type {VoicePool} from './voice-pool';

/**
 * What a sound, a sequence, a playlist and a MIDI file are without their directive: a load, voices and a position. A
 * subclass has the `play` that makes a voice and gives it its audio.
 */
export abstract class Player {
  /** Where the next play starts. */
  protected readonly startPosition = signal<Seconds>(0);
  protected readonly context: BaseAudioContext;
  protected readonly host: DirectiveHost;
  /** The last value of each input. */
  protected inputs: Inputs = {};
  readonly #changes = signal(0);
  /** `voice`, as a signal. */
  protected readonly currentVoice = computed(() => {
    this.#changes();
    const {voice} = this;
    // The pool does not tell of a voice that it discards.
    voice?.state();
    return voice;
  });

  abstract readonly status: Signal<SoundStatus>;
  abstract readonly progress: Signal<number>;
  abstract readonly duration: Signal<Seconds>;
  /** Of the latest voice. With none, where the next play starts. */
  readonly position: Signal<Seconds>;
  readonly buffering: Signal<boolean> = computed(() => !!this.currentVoice()?.buffering());
  /** Called when its audio has loaded. */
  onLoad?: () => void;
  /** What loads its audio. A playlist has one for each track. */
  protected abstract readonly loader?: Loader;

  constructor(readonly voices: VoicePool) {
    this.context = voices.context;
    this.host = voices.host;
    this.position = computedOnClock(
      this.context,
      () => this.currentVoice()?.position() ?? Math.min(this.startPosition(), this.duration() || Infinity),
    );
    voices.watch(() => this.#changes.update((count) => count + 1));
  }

  /** The voice that `position` and `seek` refer to. By default it is the latest that is not over. */
  get voice(): PlayerVoice | undefined {
    return [...this.voices.members.keys()].pop();
  }

  /** Applies the inputs that have changed. @returns Whether its audio is another one. */
  configure(changed: Inputs): boolean {
    this.inputs = {...this.inputs, ...changed};
    return this.apply(changed);
  }

  /** Plays as the input `autoplay` does. */
  abstract autoplay(): void;

  load(): Promise<void> {
    return this.host.withInputs(() => this.loader?.load());
  }

  /** Moves the latest voice. With none, it sets where the next play starts. */
  seek(seconds: Seconds): void {
    this.voice?.catchUp();
    if (this.voice) return this.voice.seek(seconds);
    this.host.attempt('seek', seconds, () => this.startPosition.set(toPosition(seconds)));
  }

  stop(when?: Seconds): void {
    if (this.voices.stop(when)) this.rewind();
  }

  rewind(): void {
    this.startPosition.set(0);
  }

  destroy(): void {
    this.loader?.reset();
  }

  /** A subclass's part of `configure`. */
  protected abstract apply(changed: Inputs): boolean;

  /** Where the next play starts, without becoming a dependency of the caller's effect. */
  protected nextStart(): Seconds {
    return untracked(this.startPosition);
  }
}
