import {booleanAttribute, Directive, input, type Signal} from '@angular/core';
import type {AudioSource, Binding, FlagBinding, NumberBinding, Seconds} from 'ngx-audio-graph';
import {
  type AudioPlayer,
  type Inputs,
  PlayerDirective,
  type PlayOptions,
  provideNode,
  type Retrigger,
  type Shape,
  type Voice,
} from 'ngx-audio-graph/internal';
import type {Clip, SpriteFormat} from '../sprite/parse-sprite';
import {checkPreservesPitch} from './idle-pitch';
import {SoundPlayer} from './sound-player';

/**
 * Plays a file, any number of times at once. It feeds the nodes nested in it, or else the speakers.
 *
 * @example
 * <button #kick="Sound" waSound="kick.wav" (click)="kick.play()">Kick</button>
 */
@Directive({
  selector: '[waSound]',
  exportAs: 'Sound',
  providers: [provideNode(WebAudioSound)],
})
export class WebAudioSound extends PlayerDirective<SoundPlayer> implements AudioPlayer {
  /** Left empty, it is the files that `sprite` lists. A change stops the voices. */
  readonly waSound = input<Binding<AudioSource>>();
  readonly pan = input<NumberBinding>();
  readonly loop = input<FlagBinding>();
  /** The bounds of a loop of the whole file. A clip loops within its own. */
  readonly loopStart = input<NumberBinding>();
  readonly loopEnd = input<NumberBinding>();
  /** A sprite definition in any dialect, whole or just its map. */
  readonly sprite = input<Binding<object>>();
  readonly spriteFormat = input<Binding<SpriteFormat>>();
  /**
   * Plays through a media element instead of from decoded memory: for long files and live radio. 'file' and
   * 'live' say which it is, which is otherwise guessed.
   */
  readonly stream = input<FlagBinding | 'live' | 'file'>();
  /** Keeps a stream's pitch when its rate changes. */
  readonly preservesPitch = input<FlagBinding>();
  /** On by default. Off, the first `play()` or `load()` loads. */
  readonly preload = input<FlagBinding>();
  /** 32 by default. The oldest gives way. */
  readonly maxVoices = input<NumberBinding>();
  readonly retrigger = input<Binding<Retrigger>>();

  /** The position up to which the latest voice can play with the data that it has. */
  readonly buffered: Signal<Seconds> = this.ɵplayer.buffered;
  readonly ɵshape: Shape = this.ɵplayer.shape;

  constructor() {
    super('waSound', SoundPlayer);
    this.ɵhost.playsAs = 'sound';
  }

  /** Plays the whole file. If that has not loaded, the voice waits for it. */
  play(options?: PlayOptions): Voice;
  /** Plays a clip of the sprite by its name, or a stretch of the file. */
  play(clip: Binding<string | Clip>, options?: PlayOptions): Voice;
  play(first?: Binding<string | Clip | PlayOptions>, options?: PlayOptions): Voice {
    const isClip = !!first && (typeof first === 'string' || !!options || 'start' in first || 'end' in first);
    if (isClip) return this.ɵplayer.play(first, options ?? {});
    return this.ɵplayer.play(undefined, options ?? ((first ?? {}) as PlayOptions));
  }

  /** Stops the voices and frees the audio. The next `play()` loads it again. */
  unload(): void {
    this.ɵplayer.unload();
  }

  protected override ɵconfigure(inputs: Inputs): void {
    super.ɵconfigure({...inputs, source: this.waSound()});
    if (ngDevMode) {
      const preservesPitch = booleanAttribute(this.preservesPitch());
      checkPreservesPitch(this.context, this.ɵhost, {preservesPitch, stream: this.stream()});
    }
  }
}
