import {Directive, input, type OutputRef, type Signal, untracked} from '@angular/core';
import type {AudioParamAutomationMode, Binding, FlagBinding, NumberBinding, Seconds} from 'ngx-audio-graph';
import {type AudioPlayer, LazyOutput, PlayerDirective, provideNode} from 'ngx-audio-graph/internal';
import {PlaylistPlayer, type Repeat} from './playlist-player';
import type {Chapter, PlaylistItem, Track} from './track';

/**
 * Streams tracks one after another. It feeds the nodes nested in it, or else the speakers.
 *
 * @example
 * <section #list="Playlist" [waPlaylist]="tracks" crossfade="3">
 *   <button (click)="list.playing() ? list.pause() : list.play()">{{ list.track()?.title }}</button>
 *   <button (click)="list.next()">Next</button>
 * </section>
 */
@Directive({
  selector: '[waPlaylist]',
  exportAs: 'Playlist',
  outputs: ['indexChange'],
  providers: [provideNode(WebAudioPlaylist)],
})
export class WebAudioPlaylist extends PlayerDirective<PlaylistPlayer> implements AudioPlayer {
  /** An edit does not interrupt the current track. A list that has no track of the last one takes over at once. */
  readonly waPlaylist = input<Binding<readonly PlaylistItem[] | ''>>();
  readonly indexInput = input<NumberBinding>(undefined, {alias: 'index'});
  /** No track comes again until all have played. */
  readonly shuffle = input<FlagBinding>();
  readonly repeat = input<Binding<Repeat>>();
  /** How long the end of a track overlaps the start of the next. */
  readonly crossfade = input<NumberBinding>();
  /**
   * Decodes each track whole, so that the next follows it to the sample. It holds two at a time, at 23 MB for a minute of
   * stereo, and `rate` then changes the pitch. A change holds for the tracks that load from then on.
   */
  readonly gapless = input<FlagBinding>();

  /** The current track. A plain source is given as `{source}`. */
  readonly track: Signal<Track | undefined> = this.ɵplayer.track;
  /** The chapter of the current track that the position is in. */
  readonly chapter: Signal<Chapter | undefined> = this.ɵplayer.chapter;
  /** Of the current track. -1 while the list is empty, or the track has been taken off it. */
  readonly index: Signal<number> = this.ɵplayer.index.asReadonly();
  /** The position up to which it can play with the data that it has. */
  readonly buffered: Signal<Seconds> = this.ɵplayer.buffered;
  readonly indexChange: OutputRef<number>;

  constructor() {
    super('waPlaylist', PlaylistPlayer);
    const change = (this.indexChange = new LazyOutput<number>(this.ɵhost.destroyRef));
    // An input may be the cause, and a listener must not change a view while that is checked.
    this.ɵplayer.onIndex = () => this.ɵhost.later(() => change.emit(untracked(this.index)));
  }

  // Each call waits for the first inputs, since what it does depends on the list.

  /** Starts or resumes. With an index, it plays that track from its start. */
  play(index?: number): void {
    this.ɵhost.afterInputs(() => this.ɵplayer.playTrack(index));
  }

  /** Moves within the current track. */
  override seek(seconds: Seconds): void {
    this.ɵhost.afterInputs(() => super.seek(seconds));
  }

  /** Goes to the next track, and plays it if this one was playing. After the last, it stops at the first. */
  next(): void {
    this.ɵhost.afterInputs(() => this.ɵplayer.next());
  }

  /** Goes to the start of this track, or in its first 3 seconds to the track before. */
  previous(): void {
    this.ɵhost.afterInputs(() => this.ɵplayer.previous());
  }

  /** Goes to the start of the next chapter. After the last, it does what `next()` does. */
  nextChapter(): void {
    this.ɵhost.afterInputs(() => this.ɵplayer.nextChapter());
  }

  /** Goes to the start of this chapter, or in its first 3 seconds to the one before. With none, it is `previous()`. */
  previousChapter(): void {
    this.ɵhost.afterInputs(() => this.ɵplayer.previousChapter());
  }

  /** Also goes back to the start of the current track. */
  override stop(when?: Seconds): void {
    this.ɵhost.afterInputs(() => super.stop(when));
  }

  override pause(): void {
    this.ɵhost.afterInputs(() => super.pause());
  }

  override resume(): void {
    this.ɵhost.afterInputs(() => super.resume());
  }

  override fade(to: number, seconds: Seconds, mode?: AudioParamAutomationMode, when?: Seconds): void {
    this.ɵhost.afterInputs(() => super.fade(to, seconds, mode, when));
  }

  override fadeOut(seconds: Seconds): void {
    this.ɵhost.afterInputs(() => super.fadeOut(seconds));
  }
}
