import {
  booleanAttribute,
  Directive,
  input,
  type OnChanges,
  type OnDestroy,
  type OutputRef,
  type Signal,
  type SimpleChanges,
} from '@angular/core';
import type {AudioSource, Binding, FlagBinding, NumberBinding, ParamBinding, Seconds} from 'ngx-audio-graph';
import {
  Autoplay,
  LazyOutput,
  outsideZone,
  type PlayOptions,
  provideNode,
  type Retrigger,
  type Shape,
  type Voice,
  VOICE_OUTPUTS,
  voicesClass,
} from 'ngx-audio-graph/internal';
import type {Clip, SpriteFormat} from '../sprite/parse-sprite';
import {checkPreservesPitch} from './idle-pitch';
import {SoundCursor} from './sound-cursor';
import {SoundEngine, type SoundSettings} from './sound-engine';
import type {SoundStatus, StreamMode} from './sound-file';
import {toStreamMode} from './stream-mode';

/**
 * Plays a file, any number of times at once. It feeds the nodes nested in it, or else the speakers.
 *
 * @example
 * <button #kick="Sound" waSound="kick.wav" (click)="kick.play()">Kick</button>
 */
@Directive({
  selector: '[waSound]',
  exportAs: 'Sound',
  outputs: ['loaded', ...VOICE_OUTPUTS, 'error'],
  providers: [provideNode(WebAudioSound)],
})
export class WebAudioSound extends voicesClass('waSound') implements OnChanges, OnDestroy {
  /** Left empty, it is the files that `sprite` lists. A change stops the voices. */
  readonly waSound = input<Binding<AudioSource>>();
  readonly volume = input<ParamBinding>();
  readonly muted = input<FlagBinding>();
  readonly pan = input<NumberBinding>();
  readonly rate = input<NumberBinding>();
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
  /** Plays while this is true. */
  readonly autoplay = input<FlagBinding>();
  /** 32 by default. The oldest gives way. */
  readonly maxVoices = input<NumberBinding>();
  readonly retrigger = input<Binding<Retrigger>>();

  private streamMode: StreamMode = false;
  private readonly engine = new SoundEngine(this, this.ɵhost, this.ɵplayer.voices);
  private readonly cursor = new SoundCursor(this.engine, this.ɵhost);
  private readonly autoplayer = new Autoplay({
    play: () => this.engine.file.source && this.cursor.play(undefined, {waitForUnlock: !!this.engine.file.stream}),
    stop: () => this.stop(),
  });

  readonly status: Signal<SoundStatus> = this.engine.file.status.asReadonly();
  /** How far it has loaded, from 0 to 1. */
  readonly progress: Signal<number> = this.engine.file.progress.asReadonly();
  /** Of the whole file: 0 until it has loaded, and Infinity for live radio. */
  readonly duration: Signal<Seconds> = this.engine.file.duration.asReadonly();
  /** Of the latest voice. With none, where the next play starts. */
  readonly position: Signal<Seconds> = this.cursor.position;
  /** Whether the latest voice waits for its data. */
  readonly buffering: Signal<boolean> = this.cursor.buffering;
  /** The position up to which the latest voice can play with the data that it has. */
  readonly buffered: Signal<Seconds> = this.cursor.buffered;

  readonly loaded: OutputRef<void>;
  readonly ɵshape: Shape = {clips: () => this.engine.file.clips(), origin: () => this.cursor.origin()};

  constructor() {
    super();
    const loaded = (this.loaded = new LazyOutput<void>(this.ɵhost.destroyRef));
    this.engine.file.onLoad = () => this.ɵhost.later(() => loaded.emit());
    this.ɵplayer.onStop = () => this.cursor.rewind();
  }

  override ngOnChanges(changes: SimpleChanges): void {
    const {engine} = this;
    const hadSource = !!engine.file.source;
    let isNew = false;
    if (changes['stream']) this.readStreamMode();
    this.ɵplayer.applyInputs(changes, () => (isNew = engine.configure(this.settings())));
    if (isNew && hadSource) this.cursor.rewind();
    // A failure has been reported already.
    if ((isNew || changes['preload']) && booleanAttribute(this.preload() ?? true)) {
      outsideZone(() => engine.file.load().catch(() => undefined));
    }
    this.autoplayer.follow(this.autoplay(), isNew);
    if (ngDevMode) checkPreservesPitch(this.context, this.ɵhost, {...this.settings(), stream: this.stream()});
  }

  ngOnDestroy(): void {
    this.engine.file.reset();
  }

  /** Rejects with an `AudioLoadError`. */
  load(): Promise<void> {
    return this.engine.load();
  }

  /** Stops the voices and frees the audio. The next `play()` loads it again. */
  unload(): void {
    this.engine.unload();
    this.cursor.rewind();
  }

  /** Plays the whole file. If that has not loaded, the voice waits for it. */
  play(options?: PlayOptions): Voice;
  /** Plays a clip of the sprite by its name, or a stretch of the file. */
  play(clip: Binding<string | Clip>, options?: PlayOptions): Voice;
  play(first?: Binding<string | Clip | PlayOptions>, options?: PlayOptions): Voice {
    const isClip = !!first && (typeof first === 'string' || !!options || 'start' in first || 'end' in first);
    return this.cursor.play(isClip ? first : undefined, options ?? (isClip ? {} : ((first ?? {}) as PlayOptions)));
  }

  /** Moves the latest voice. With none, it sets where the next play starts. */
  seek(seconds: Seconds): void {
    this.cursor.seek(seconds);
  }

  private readStreamMode(): void {
    const value = this.stream();
    const isValid = this.ɵhost.attempt('stream', value, () => (this.streamMode = toStreamMode(value)));
    // With nothing to keep, it streams: that was meant, and to decode radio would never end.
    if (!isValid && !this.engine.file.source) this.streamMode ||= true;
  }

  private settings(): SoundSettings {
    return {
      source: this.waSound(),
      sprite: this.sprite(),
      spriteFormat: this.spriteFormat(),
      stream: this.streamMode,
      preservesPitch: booleanAttribute(this.preservesPitch()),
      loop: booleanAttribute(this.loop()),
      loopStart: this.loopStart(),
      loopEnd: this.loopEnd(),
      rate: this.rate(),
      pan: this.pan(),
      maxVoices: this.maxVoices(),
      retrigger: this.retrigger(),
    };
  }
}
