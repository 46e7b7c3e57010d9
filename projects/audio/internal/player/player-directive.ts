import {Directive, input, type OnDestroy, type OutputRef, type Signal, type SimpleChanges} from '@angular/core';
import {Autoplay} from '../directive/autoplay';
import type {FlagBinding, NumberBinding} from '../directive/bindings';
import type {Inputs} from '../directive/inputs';
import {LazyOutput} from '../directive/lazy-output';
import type {SoundStatus} from '../directive/loader';
import type {Seconds} from '../platform/units';
import type {Voice} from '../voice/voice';
import type {AudioPlayer} from './audio-player';
import type {Player} from './player';
import {VoiceGroupDirective} from './voice-group-directive';
import {voiceOutput} from './voice-output';
import type {VoicePool} from './voice-pool';

/** The base of a sound, a sequence, a playlist and a MIDI file. It hands its inputs and calls to its `Player`. */
@Directive({outputs: ['loaded', 'started', 'paused', 'stopped', 'ended']})
export abstract class PlayerDirective<P extends Player = Player>
  extends VoiceGroupDirective
  implements Omit<AudioPlayer, 'play'>, OnDestroy
{
  /** The speed: 1 by default. The pitch changes with it, except in a playlist or a MIDI file. */
  readonly rate = input<NumberBinding>();
  /** Plays while this is true. */
  readonly autoplay = input<FlagBinding>();

  declare readonly status: Signal<SoundStatus>;
  /** How far it has loaded, from 0 to 1. */
  declare readonly progress: Signal<number>;
  /** Of the latest voice, or of a playlist's current track. With no voice, where the next play starts. */
  declare readonly position: Signal<Seconds>;
  /** 0 until it has loaded, and Infinity for live radio. A playlist gives that of its current track. */
  declare readonly duration: Signal<Seconds>;
  /** Whether it would sound but for its data. */
  declare readonly buffering: Signal<boolean>;

  /** Emits when its audio has loaded. */
  declare readonly loaded: OutputRef<void>;
  /** Emits when a voice starts, and when it resumes. */
  readonly started: OutputRef<Voice> = voiceOutput(this.ɵvoices, 'playing');
  readonly paused: OutputRef<Voice> = voiceOutput(this.ɵvoices, 'paused');
  readonly stopped: OutputRef<Voice> = voiceOutput(this.ɵvoices, 'stopped');
  /** Emits when a voice has played to its end. */
  readonly ended: OutputRef<Voice> = voiceOutput(this.ɵvoices, 'ended');

  declare protected readonly ɵplayer: P;
  readonly #autoplay = new Autoplay({play: () => this.ɵplayer.autoplay(), stop: () => this.stop()});
  #hasNewAudio = false;

  // eslint-disable-next-line @angular-eslint/prefer-inject -- a subclass passes these
  constructor(name: string, PlayerClass: new (voices: VoicePool) => P) {
    super(name);
    const player = (this.ɵplayer = new PlayerClass(this.ɵvoices));
    const loaded = (this.loaded = new LazyOutput<void>(this.ɵhost.destroyRef));
    player.onLoad = () => this.ɵhost.later(() => loaded.emit());
    this.status = player.status;
    this.progress = player.progress;
    this.position = player.position;
    this.duration = player.duration;
    this.buffering = player.buffering;
  }

  override ngOnChanges(changes: SimpleChanges): void {
    super.ngOnChanges(changes);
    this.#autoplay.follow(this.autoplay(), this.#hasNewAudio);
  }

  ngOnDestroy(): void {
    this.ɵplayer.destroy();
  }

  /** Resolves when it has loaded, or rejects with an `AudioLoadError`. A sequence leaves out what fails, and resolves. */
  load(): Promise<void> {
    return this.ɵplayer.load();
  }

  /** Moves the latest voice. Before `play()`, it sets where playback starts. */
  seek(seconds: Seconds): void {
    this.ɵplayer.seek(seconds);
  }

  /** Also goes back to the start. @param when In the context's time. Now by default. */
  override stop(when?: Seconds): void {
    this.ɵplayer.stop(when);
  }

  protected ɵconfigure(inputs: Inputs): void {
    this.#hasNewAudio = this.ɵplayer.configure(inputs);
  }
}
