import {Directive, input, type OutputRef, type Signal, untracked} from '@angular/core';
import type {AudioParamAutomationMode, Binding, FlagBinding, NumberBinding, Seconds} from 'ngx-audio-graph';
import {type AudioPlayer, LazyOutput, PlayerDirective, provideNode} from 'ngx-audio-graph/internal';
import {PlaylistPlayer, type Repeat} from './playlist-player';
import type {Chapter, PlaylistItem, Track} from './track';

/**
 * Streams tracks one after another. It feeds the nodes nested in it, or else the speakers. It loads only the current
 * track and, once that plays, the start of the next. So a list may be of any length.
 *
 * - `playing()` stays true between tracks, and while it buffers. `(started)`, `(paused)`, `(stopped)` and `(ended)` are
 *   about the list as a whole.
 * - After its last track, a list that does not repeat stops at its first.
 * - A track that cannot be loaded or decoded is reported when it is to play, and then skipped: after `previous()`,
 *   backwards. In a listener of `(error)`, `track()` is still that track, and a call of `pause()` stays on it. Until
 *   the list plays, only `status()` shows the failure. When all have failed in a row, or 20 have, the list stops.
 * - A connection that breaks in mid-track is tried again for a minute. After that the list reports it and pauses, and
 *   `play()` goes on from the same place.
 * - Before the first click, `autoplay` waits, and starts as the pointer goes down. If that is on a button that asks
 *   `playing()` whether to play or pause, the click then pauses. Leave `autoplay` off beside such a button.
 * - An offline render plays the current track only. If the render is long enough to need the next, that is an error.
 *
 * @property rate The speed, from 1/8 to 8. The pitch stays, except under `gapless`. The default is 1.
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
  /**
   * The tracks. To change them, give it a new array. A track is recognised by its object, or else by its file.
   *
   * - If the new array has the current track, that plays on, and `index()` follows it.
   * - If it has old tracks but not the current one, the current track plays to its end or a `stop()`, with an `index()`
   *   of -1. The list then goes on from where it stood.
   * - If it has none of the old tracks, it takes over at once, at the bound `index` or else at its first track.
   * - If it is empty or `null`, the playlist stops. A `play()` or a `seek()` then waits for tracks.
   *
   * Angular hands over a new array at the next change detection. So to start a new album at a certain track, bind
   * `[(index)]`, set both, and call `play()` with no index.
   */
  readonly waPlaylist = input<Binding<readonly PlaylistItem[] | ''>>();
  /**
   * The current track, counted from 0. A new value changes the track, and neither starts nor pauses. Bind it as
   * `[(index)]`.
   * @defaultValue The first track, or a random one under `shuffle`
   */
  readonly indexInput = input<NumberBinding>(undefined, {alias: 'index'});
  /** Plays in a random order. No track comes again until all have played. @defaultValue false */
  readonly shuffle = input<FlagBinding>();
  /** Repeats the list or the current track. Under `'one'`, `next()` still moves on. @defaultValue `'off'` */
  readonly repeat = input<Binding<Repeat>>();
  /** The seconds by which the end of a track overlaps the next: at most half of either. @defaultValue 0 */
  readonly crossfade = input<NumberBinding>();
  /**
   * Downloads and decodes each track whole, so that the next follows it to the sample. The first track then starts
   * later, and `rate` changes the pitch. It holds the current track and the next, at 23 MB for each minute of stereo. A
   * change holds for the tracks that load from then on.
   *
   * The files themselves must have no silence at their ends. FLAC, WAV and Ogg have none. MP3 and AAC have none only if
   * the encoder states what it added, and the browser takes that off.
   *
   * @defaultValue false
   */
  readonly gapless = input<FlagBinding>();

  /** The current track. A plain source is given as `{source}`. */
  readonly track: Signal<Track | undefined> = this.ɵplayer.track;
  /** The chapter of the current track that the position is in. */
  readonly chapter: Signal<Chapter | undefined> = this.ɵplayer.chapter;
  /**
   * The place of the current track in the list. It is -1 while the list is empty, or the track has been taken off it.
   */
  readonly index: Signal<number> = this.ɵplayer.index.asReadonly();
  /** The position up to which the current track has its data. */
  readonly buffered: Signal<Seconds> = this.ɵplayer.buffered;
  /** Emits the new index each time that it changes, whatever the cause. */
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

  /** Moves within the current track, which need not have loaded: `play(index)` and then `seek()` starts in mid-track. */
  override seek(seconds: Seconds): void {
    this.ɵhost.afterInputs(() => super.seek(seconds));
  }

  /**
   * Goes to the next track at once, with no crossfade. A paused list stays paused. After the last track, a list that
   * does not repeat stops at its first.
   */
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

  /**
   * Stops, and goes back to the start of the current track.
   * @param when A time on the context's clock, which may lie in a later track. Now by default.
   */
  override stop(when?: Seconds): void {
    this.ɵhost.afterInputs(() => super.stop(when));
  }

  /** Pauses, and keeps the position in the current track. */
  override pause(): void {
    this.ɵhost.afterInputs(() => super.pause());
  }

  /** Goes on after a pause. Unlike `play()`, it does not start a list that is stopped. */
  override resume(): void {
    this.ɵhost.afterInputs(() => super.resume());
  }

  /**
   * Fades a level that starts at 1 and multiplies the volume. The fade and its level hold across tracks.
   * @param to The level to reach: 0 or more.
   * @param seconds How long the fade takes.
   * @param mode The shape of the fade. Linear by default.
   * @param when A time on the context's clock. Now by default.
   */
  override fade(to: number, seconds: Seconds, mode?: AudioParamAutomationMode, when?: Seconds): void {
    this.ɵhost.afterInputs(() => super.fade(to, seconds, mode, when));
  }

  /**
   * Fades to silence, across tracks if need be, and then stops, which goes back to the track's start. A `play()`
   * in that time undoes it. To keep the position, `fade()` and then `pause()`.
   */
  override fadeOut(seconds: Seconds): void {
    this.ɵhost.afterInputs(() => super.fadeOut(seconds));
  }
}
