import {
  booleanAttribute,
  computed,
  Directive,
  input,
  type OnChanges,
  type OnDestroy,
  type OutputRef,
  type Signal,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import type {
  AudioParamAutomationMode,
  Binding,
  FlagBinding,
  NumberBinding,
  ParamBinding,
  Seconds,
} from 'ngx-audio-graph';
import {
  Autoplay,
  checked,
  LazyOutput,
  provideNode,
  toNumber,
  VOICE_OUTPUTS,
  voicesClass,
} from 'ngx-audio-graph/internal';
import {PlaylistEngine} from './playlist-engine';
import {type PlaylistItem, toTrack, type Track} from './track';

export type Repeat = 'off' | 'all' | 'one';

const REPEATS: readonly Repeat[] = ['off', 'all', 'one'];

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
  outputs: ['indexChange', ...VOICE_OUTPUTS, 'error'],
  providers: [provideNode(WebAudioPlaylist)],
})
export class WebAudioPlaylist extends voicesClass('waPlaylist') implements OnChanges, OnDestroy {
  /** An edit does not interrupt the current track. A list that has no track of the last one takes over at once. */
  readonly waPlaylist = input<Binding<readonly PlaylistItem[] | ''>>();
  readonly indexInput = input<NumberBinding>(undefined, {alias: 'index'});
  readonly volume = input<ParamBinding>();
  readonly muted = input<FlagBinding>();
  /** Keeps the pitch. */
  readonly rate = input<NumberBinding>();
  /** No track comes again until all have played. */
  readonly shuffle = input<FlagBinding>();
  readonly repeat = input<Binding<Repeat>>();
  /** How long the end of a track overlaps the start of the next. */
  readonly crossfade = input<NumberBinding>();
  /** Plays while this is true. */
  readonly autoplay = input<FlagBinding>();

  private readonly engine = new PlaylistEngine(this, this.ɵhost, this.ɵplayer.voices);
  private readonly current = this.engine.tracks.shown;
  private readonly autoplayer = new Autoplay({play: () => this.play(), stop: () => this.stop()});
  /** What `play` and `seek` were asked for while the list was empty. */
  private early: {index?: number; position?: Seconds} = {};

  /** The current track. A plain source is given as `{source}`. */
  readonly track: Signal<Track | undefined> = computed(() => this.current() && toTrack(this.engine.item()!));
  /** Of the current track. -1 while the list is empty, or the track has been taken off it. */
  readonly index: Signal<number> = this.engine.index.asReadonly();
  /** In the current track. */
  readonly position: Signal<Seconds> = computed(() => this.current()?.cursor.position() ?? 0);
  /** Of the current track: 0 until it has loaded, and Infinity for live radio. */
  readonly duration: Signal<Seconds> = computed(() => this.current()?.duration() ?? 0);
  /** Whether it would sound but for its data. */
  readonly buffering: Signal<boolean> = computed(() => !!this.current()?.cursor.buffering());
  /** The position up to which it can play with the data that it has. */
  readonly buffered: Signal<Seconds> = computed(() => this.current()?.cursor.buffered() ?? 0);

  readonly indexChange: OutputRef<number>;

  constructor() {
    super();
    const change = (this.indexChange = new LazyOutput<number>(this.ɵhost.destroyRef));
    // An input may be the cause, and a listener must not change a view while that is checked.
    this.engine.onIndex = () => this.ɵhost.later(() => change.emit(untracked(this.index)));
    this.ɵplayer.onStop = (when) => {
      // A voice takes its track along when it stops.
      if (!this.engine.voices.voice) this.engine.tracks.current?.stop();
      if (!when) this.early.position = undefined;
    };
  }

  override ngOnChanges(changes: SimpleChanges): void {
    let isNew = false;
    this.ɵplayer.applyInputs(changes, () => {
      this.applyModes(changes);
      if (changes['waPlaylist']) isNew = this.applyItems();
      if (changes['indexInput']) this.applyIndex();
      if (isNew) this.applyEarlyCalls();
      this.engine.publish();
    });
    this.autoplayer.follow(this.autoplay(), isNew);
  }

  ngOnDestroy(): void {
    this.engine.setItems([]);
  }

  /** Starts or resumes. With an index, it plays that track from its start. */
  play(index?: number): void {
    const {engine, ɵhost: host} = this;
    host.afterInputs(() => {
      if (index != null) {
        if (!engine.order.current) this.early = {index};
        else if (!host.attempt('index', index, () => engine.jumpTo(index))) return;
      }
      engine.play();
    });
  }

  /** Moves within the current track. */
  seek(seconds: Seconds): void {
    this.ɵhost.afterInputs(() => {
      if (this.engine.order.current) this.engine.seek(seconds);
      else this.early.position = seconds;
    });
  }

  /** Goes to the next track, and plays it if this one was playing. After the last, it stops at the first. */
  next(): void {
    this.ɵhost.afterInputs(() => this.engine.next());
  }

  /** Goes to the start of this track, or in its first 3 seconds to the track before. */
  previous(): void {
    this.ɵhost.afterInputs(() => this.engine.previous());
  }

  // A `play` waits for the first inputs, so what follows it must wait too.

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

  override fade(to: number, seconds: Seconds, mode?: AudioParamAutomationMode): void {
    this.ɵhost.afterInputs(() => super.fade(to, seconds, mode));
  }

  override fadeOut(seconds: Seconds): void {
    this.ɵhost.afterInputs(() => super.fadeOut(seconds));
  }

  private applyModes(changes: SimpleChanges): void {
    const {order, tracks, voices} = this.engine;
    const [repeat, crossfade] = [this.repeat() ?? 'off', this.crossfade() ?? 0];
    voices.tune({rate: this.rate()});
    order.shuffle(booleanAttribute(this.shuffle()));
    if (changes['crossfade']) {
      this.ɵhost.attempt('crossfade', crossfade, () => tracks.setCrossfade(checked('crossfade', crossfade)));
    }
    if (!changes['repeat']) return;
    if (!REPEATS.includes(repeat)) return this.ɵhost.refuse('repeat', repeat, `Use ${REPEATS.join(', ')}.`);
    order.repeats = repeat !== 'off';
    this.engine.repeatsOne = repeat === 'one';
  }

  /** @returns Whether the list is a new one. */
  private applyItems(): boolean {
    const items = this.waPlaylist() || [];
    if (!Array.isArray(items)) return (this.ɵhost.refuse('waPlaylist', items, 'Give it a list.'), false);
    return this.engine.setItems(items, Number(this.early.index ?? this.indexInput() ?? -1));
  }

  private applyEarlyCalls(): void {
    const {engine} = this;
    const {index, position} = this.early;
    this.early = {};
    if (index != null && index !== engine.order.index) this.ɵhost.attempt('index', index, () => engine.jumpTo(index));
    if (position != null) engine.seek(position);
  }

  private applyIndex(): void {
    const {order} = this.engine;
    const value = this.indexInput();
    if (value == null || !order.current) return;
    this.ɵhost.attempt('index', value, () => {
      const index = toNumber(value);
      // A two-way binding hands back what it was told, -1 too.
      if (index !== order.index && index !== -1) this.engine.jumpTo(index);
    });
  }
}
