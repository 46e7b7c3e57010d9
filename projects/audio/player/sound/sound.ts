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
 * Plays a file, any number of times at once. It feeds the nodes nested in it, or else the speakers. When it is
 * destroyed, it falls silent at once.
 *
 * A browser keeps the audio context locked until the user's first click or key press. A play that does not loop is
 * dropped while the context is locked or suspended. Loops, resumed voices and streams under `autoplay` wait instead.
 *
 * On an `<audio>`, `<video>` or `<img>`, `(ended)` and `(error)` also hear the element's own events.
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
  /**
   * The file, or a list of alternatives. A change stops the voices and goes back to the start. Angular hands over a new
   * value at the next change detection, so a `play()` in the handler that sets it still plays the old file.
   *
   * With `stream`, it may also be one of these:
   *
   * - A `Response`, a `ReadableStream` of bytes, or a promise of either. It starts before it has all come if the
   *   browser has a `MediaSource` or `ManagedMediaSource` for its type. Firefox has none for MP3. MP3 and AAC are
   *   recognised by their bytes. WebM and fragmented MP4 need `codecs` in their `Content-Type`.
   * - The URL of your own `MediaSource`. It plays one voice at a time, and no clips.
   * - An HLS playlist, where `<audio>` plays those. Elsewhere, use hls.js with `waMediaPlayer`.
   *
   * The `duration()` of a streamed response is `Infinity` until it has all come. It is kept whole, up to 256 MB, so it
   * can seek and play again. If it breaks off, that is reported, and what came still plays. A new source cancels it,
   * and so does destroying the sound.
   *
   * @defaultValue The files that `sprite` lists
   */
  readonly waSound = input<Binding<AudioSource>>();
  /** From -1 (left) to 1 (right). At 0 the sound has its file's level, and no pan makes it louder. @defaultValue 0 */
  readonly pan = input<NumberBinding>();
  /**
   * Repeats each voice, exact to the sample. The `loop` option of a play overrides it, and so does a clip that loops.
   *
   * A stream is not exact. A loop of its whole file is left to the media element, and may have a gap. In a loop of a
   * part, a second element takes over at each round. That leaves no hole, but the seam may be some tens of milliseconds
   * early or late. If the part starts at the top of the file, the rounds overlap by as much.
   *
   * @defaultValue false
   */
  readonly loop = input<FlagBinding>();
  /**
   * Where each round of `loop` starts again, in seconds. A clip loops within its own bounds instead.
   * @defaultValue 0
   */
  readonly loopStart = input<NumberBinding>();
  /** Where each round of `loop` ends, in seconds. A clip ignores it. @defaultValue The end of the file */
  readonly loopEnd = input<NumberBinding>();
  /**
   * Names the clips of the file, for `play(name)`. It takes a map such as `{beep: {start: 0, end: 0.3}}`, or the whole
   * JSON of any tool that `parseSprite` reads. A clip is cut off at the end of the file.
   *
   * If `waSound` is empty, the sound loads the files that the JSON lists, relative to the page.
   */
  readonly sprite = input<Binding<object>>();
  /** Says what the pairs of numbers in `sprite` mean. @defaultValue A guess, as `SpriteFormat` describes */
  readonly spriteFormat = input<Binding<SpriteFormat>>();
  /**
   * Plays through a media element while the file downloads, instead of decoding it first. It is for long files and live
   * radio. Another origin must allow CORS. A stream is not exact to the sample: a start or a seek comes when the
   * element is ready. In an offline context it is decoded like any file.
   *
   * **The values**
   *
   * - `'file'` is for anything that has an end. Loading reads only the length. It also finds the length of a browser's
   *   recording that states none.
   * - `'live'` is for radio. Loading opens no connection, so it is the play that reports a wrong address. Each play
   *   takes one connection. A seek is refused with an error while the radio plays on, and an `offset` only sets where
   *   the position counts from.
   * - `true`, or the bare attribute, is like `'file'`, unless the server gives neither a length nor ranges. Then it
   *   guesses.
   * - Any other word is reported. The sound keeps the mode that it had. If it had none, the word counts as `true`.
   *
   * **The guess**
   *
   * Radio has neither a length nor ranges, and nor has speech that is synthesized as it is sent. Such a response is
   * radio if it has an `icy-name` header, and a file if it ends within 10 s. It can play after 0.7 s, on another
   * connection. For as long as it is neither:
   *
   * - A proper end gives `(ended)`, and after a broken connection it rejoins as radio does.
   * - A pause of up to 10 s resumes in place. A longer one closes the connection.
   * - A seek is refused, and a play with an `offset` waits out those first 10 s.
   *
   * **The duration**
   *
   * `duration()` is `Infinity` for radio, and for a file with no length until its end has been seen. For a VBR MP3 with
   * no Xing header it is the browser's estimate from the first frames, which may be several times too long. It follows
   * each correction that the browser makes, and is right at the end. To have it right from the start, give the file a
   * header, or do not stream it.
   *
   * **The network**
   *
   * - When the data runs out, the voice waits: `state()` stays `'playing'`, and `buffering()` is true.
   * - When the connection breaks, the voice connects again after 0.5, 1, 2, 4, 8, 15, 15 and 15 s. A file goes on in
   *   place, and radio rejoins live. The count starts afresh when a try plays for a second, or the user pauses or
   *   seeks.
   * - A connection also counts as broken if it gives nothing for 20 s while the voice waits, or if the server of
   *   `'live'` ends its response.
   * - When the eighth try fails, the voice stops with an error and keeps its `position()`. The sound's next `play()` of
   *   the whole file starts there.
   * - A damaged file stops with an error, and so does a file of another origin without CORS.
   * - A stop closes the connection. For radio a pause does too, and a resume connects again.
   * - A server without ranges is enough for a pause and a resume. The whole file is downloaded first for a seek beyond
   *   what the browser can reach, for an `offset`, and after a broken connection. Over 256 MB that is an error. If the
   *   server states the size, a seek is then refused and the voice plays on. In the other cases the voice stops.
   *
   * **The system**
   *
   * - When a media key or the system pauses or starts the element, the voice follows, with `(paused)` or `(started)`.
   * - While the context is suspended, the voice waits, and stays `'playing'`.
   * - WebKit wants a gesture for each media element. While a stream is loaded, each gesture permits four elements for
   *   later plays.
   * - In WebKitGTK, an element that has its data and stands still for 2 s is loaded anew, and goes on in place.
   *
   * @defaultValue false
   */
  readonly stream = input<FlagBinding | 'live' | 'file'>();
  /**
   * Keeps a stream's pitch when its rate changes. For a sound that is not a stream, use `waStretch`.
   * @defaultValue false
   */
  readonly preservesPitch = input<FlagBinding>();
  /** Loads as soon as it has a source. If false, the first `play()` or `load()` loads. @defaultValue true */
  readonly preload = input<FlagBinding>();
  /**
   * How many voices may sound together. Beyond that, the oldest gives way. Resuming a voice pushes no other out, and
   * nor does a planned voice that is stopped before its start.
   * @defaultValue 32
   */
  readonly maxVoices = input<NumberBinding>();
  /** What `play()` does while the same clip is playing. @defaultValue `'overlap'` */
  readonly retrigger = input<Binding<Retrigger>>();

  /** The position up to which the latest voice has its data. With no voice, it is the duration, or 0 for a stream. */
  readonly buffered: Signal<Seconds> = this.ɵplayer.buffered;
  readonly ɵshape: Shape = this.ɵplayer.shape;

  constructor() {
    super('waSound', SoundPlayer);
    this.ɵhost.playsAs = 'sound';
  }

  /**
   * Plays the whole file, and gives the new voice. If `retrigger` starts none, it gives the old one.
   *
   * - If the file has not loaded, the voice waits for it. If several plays of one clip miss their time that way, only
   *   the last is heard. Loops are all heard.
   * - It is safe to call early, as in `ngOnInit`: it waits for the first inputs.
   * - After a `seek()` with no voice, it starts at that position, unless it has an `offset`. If the file fails to load,
   *   the position is kept for the next play. A `stop()`, an `unload()` or a new source goes back to 0.
   * - A play on a closed context is reported, once.
   */
  play(options?: PlayOptions): Voice;
  /** Plays a clip of `sprite` by its name, or a stretch of the file given as `{start, end}`. */
  play(clip: Binding<string | Clip>, options?: PlayOptions): Voice;
  play(first?: Binding<string | Clip | PlayOptions>, options?: PlayOptions): Voice {
    const isClip = !!first && (typeof first === 'string' || !!options || 'start' in first || 'end' in first);
    if (isClip) return this.ɵplayer.play(first, options ?? {});
    return this.ɵplayer.play(undefined, options ?? ((first ?? {}) as PlayOptions));
  }

  /** Stops the voices, goes back to the start and frees the audio. The next `play()` loads it again. */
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
