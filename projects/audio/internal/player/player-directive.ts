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

/** The base of every player directive, such as a sound or a playlist. It hands its inputs and calls to its `Player`. */
@Directive({outputs: ['loaded', 'started', 'paused', 'stopped', 'ended']})
export abstract class PlayerDirective<P extends Player = Player>
  extends VoiceGroupDirective
  implements Omit<AudioPlayer, 'play'>, OnDestroy
{
  /**
   * The speed, above 0. The pitch changes with it, except in a MIDI file, a playlist that is not `gapless`, a media
   * element, a sound with `waStretch`, and a stream with `preservesPitch`.
   *
   * A stream plays at rates from 1/8 to 8. A rate beyond that is reported, and plays at the limit.
   * @defaultValue 1
   */
  readonly rate = input<NumberBinding>();
  /**
   * Plays when this becomes true, and stops when it becomes false. While it is true, a new source plays too.
   * @defaultValue false
   */
  readonly autoplay = input<FlagBinding>();

  /**
   * Whether its audio has loaded: `'idle'`, `'loading'`, `'loaded'` or `'error'`. In a playlist, this is about the
   * current track. In a sequence, it is `'error'` if any item has failed.
   */
  declare readonly status: Signal<SoundStatus>;
  /** How far it has loaded, from 0 to 1. In a playlist, this is about the current track. */
  declare readonly progress: Signal<number>;
  /**
   * The position of its current voice, which in a sound is the latest that is not over. With no voice, it is where the
   * next play starts. In a playlist, it is the position in the current track.
   *
   * It changes with each frame for as long as something reads it. A hidden tab has no frames, and updates it less often.
   */
  declare readonly position: Signal<Seconds>;
  /**
   * 0 until it has loaded, and `Infinity` for live radio. A sound gives the length of its whole file, even while it
   * plays a clip. A playlist gives that of its current track.
   */
  declare readonly duration: Signal<Seconds>;
  /** Whether its current voice should be sounding, but waits for data. */
  declare readonly buffering: Signal<boolean>;

  /** Emits when its audio has loaded. A playlist emits for each track that becomes the current one. */
  declare readonly loaded: OutputRef<void>;
  /** Emits a voice when it starts, and when it resumes. A playlist or a sequence is one voice as a whole. */
  readonly started: OutputRef<Voice> = voiceOutput(this.ɵvoices, 'playing');
  /** Emits a voice when it is paused. */
  readonly paused: OutputRef<Voice> = voiceOutput(this.ɵvoices, 'paused');
  /** Emits a voice when it stops before its end. */
  readonly stopped: OutputRef<Voice> = voiceOutput(this.ɵvoices, 'stopped');
  /**
   * Emits a voice that has played to its end: in a playlist, the end of the last track. It does not come at each round
   * of a loop.
   */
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

  /**
   * Resolves when it has loaded, or rejects with an `AudioLoadError`. Called early, as in `ngOnInit`, it waits for the
   * first inputs.
   *
   * A sequence resolves once every item has loaded or been reported. A playlist loads its current track. `waPcmPlayer`
   * waits for nothing.
   */
  load(): Promise<void> {
    return this.ɵplayer.load();
  }

  /**
   * Moves its current voice. Before `play()`, it sets where playback starts. A position below 0 is 0. Live radio and
   * `waPcmPlayer` cannot seek, and report an error.
   */
  seek(seconds: Seconds): void {
    this.ɵplayer.seek(seconds);
  }

  /**
   * Stops its voices, and goes back to the start.
   * @param when A time on the context's clock. Now by default.
   */
  override stop(when?: Seconds): void {
    this.ɵplayer.stop(when);
  }

  protected ɵconfigure(inputs: Inputs): void {
    this.#hasNewAudio = this.ɵplayer.configure(inputs);
  }
}
