import {
  booleanAttribute,
  Directive,
  ElementRef,
  inject,
  type OnChanges,
  type OutputRef,
  type Signal,
  type SimpleChanges,
} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {type AudioPlayer, injectOptions, LazyOutput, PlayerDirective, provideNode} from 'ngx-audio-graph/internal';
import {ElementPlayer} from './element-player';

/**
 * Makes your own `<audio>` or `<video>` a player like the others, and leaves its media to you, hls.js or Shaka. It then
 * works with buses, effects, a waveform and the lock screen. It feeds the nodes nested in it, or else the speakers.
 *
 * - It follows the element: its controls, and your calls of the element's own `play()`, `pause()` and `currentTime`.
 * - `muted` and `rate` set the element's own. `volume` multiplies the element's.
 * - After a failure to load, `play()` and `load()` try again. Media that fails part-way is yours to recover.
 * - Media of another origin needs CORS and `crossorigin`, or it is silent.
 * - The element's sound now needs a running context, and so a gesture. Leave the directive off a muted video that is to
 *   start by itself.
 *
 * @example
 * <video #film="MediaPlayer" waMediaPlayer waMediaSession src="film.mp4" controls></video>
 * <wa-meter [for]="film" />
 */
@Directive({
  selector: 'audio[waMediaPlayer], video[waMediaPlayer]',
  exportAs: 'MediaPlayer',
  // Angular gives a listener both an output and the element's event of that name, so it would hear of each twice.
  outputs: ['ɵnoOutput: ended', 'ɵotherErrors: error'],
  providers: [provideNode(WebAudioMediaPlayer)],
})
export class WebAudioMediaPlayer extends PlayerDirective<ElementPlayer> implements AudioPlayer, OnChanges {
  static ɵoptions: MediaElementAudioSourceOptions;

  /** The position up to which the element has loaded. */
  readonly buffered: Signal<Seconds> = this.ɵplayer.buffered.asReadonly();

  /** The element's own event. In code, the member `ended` emits the voice. */
  readonly ɵnoOutput: OutputRef<Event> = new LazyOutput(this.ɵhost.destroyRef);
  /** The element's own event for a failure of the media, and an `Error` for anything else. */
  readonly ɵotherErrors: OutputRef<Error | Event> = new LazyOutput<Error | Event>(this.ɵhost.destroyRef, (emit) => {
    const subscription = this.error.subscribe((error) => error.cause === this.ɵplayer.element || emit(error));
    return () => subscription.unsubscribe();
  });

  constructor() {
    const given = injectOptions()['mediaElement'] as HTMLMediaElement | undefined;
    const element: HTMLMediaElement = given ?? inject(ElementRef).nativeElement;
    super('waMediaPlayer', ElementPlayer.bind(null, element));
  }

  /** A mute of its own would keep it silent when the user unmutes the element. */
  override ngOnChanges({muted, ...others}: SimpleChanges): void {
    if (muted) this.ɵplayer.element.muted = booleanAttribute(muted.currentValue);
    super.ngOnChanges(others);
  }

  /** Starts or resumes the element. */
  play(): void {
    this.ɵplayer.play();
  }
}
