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
import {
  type AudioSource,
  type Seconds,
  type ɵBinding,
  type ɵFlagBinding,
  ɵLazyOutput,
  type ɵNumberBinding,
  ɵoutsideZone,
  type ɵParamBinding,
  ɵprovideNode,
} from 'ngx-audio-graph';
import type {Clip, SpriteFormat} from '../sprite/parse-sprite';
import {playerClass} from '../voice/player-class';
import type {PlayOptions, Voice} from '../voice/voice';
import {VoiceOutputs} from '../voice/voice-outputs';
import {type Retrigger, SoundEngine} from './sound-engine';
import type {SoundStatus} from './sound-file';

/**
 * Plays a file, any number of times at once. It feeds the nodes nested in it, or else the speakers.
 *
 * @example
 * <button #kick="Sound" waSound="kick.wav" (click)="kick.play()">Kick</button>
 */
@Directive({
  selector: '[waSound]',
  exportAs: 'Sound',
  outputs: ['loaded', 'started', 'paused', 'stopped', 'ended', 'error'],
  providers: [ɵprovideNode(WebAudioSound)],
})
export class WebAudioSound extends playerClass('waSound') implements OnChanges, OnDestroy {
  /** Left empty, it is the files that `sprite` lists. A change stops the voices. */
  readonly waSound = input<ɵBinding<AudioSource>>();
  readonly volume = input<ɵParamBinding>();
  readonly muted = input<ɵFlagBinding>();
  readonly pan = input<ɵNumberBinding>();
  readonly rate = input<ɵNumberBinding>();
  readonly loop = input<ɵFlagBinding>();
  /** The bounds of a loop of the whole file. A clip loops within its own. */
  readonly loopStart = input<ɵNumberBinding>();
  readonly loopEnd = input<ɵNumberBinding>();
  /** A sprite definition in any dialect, whole or just its map. */
  readonly sprite = input<ɵBinding<object>>();
  readonly spriteFormat = input<ɵBinding<SpriteFormat>>();
  /** Plays through a media element instead of from decoded memory: for long files and live radio. */
  readonly stream = input<ɵFlagBinding>();
  /** Keeps a stream's pitch when its rate changes. */
  readonly preservesPitch = input<ɵFlagBinding>();
  /** On by default. Off, the first `play()` or `load()` loads. */
  readonly preload = input<ɵFlagBinding>();
  /** Plays while this is true. */
  readonly autoplay = input<ɵFlagBinding>();
  /** 32 by default. The oldest gives way. */
  readonly maxVoices = input<ɵNumberBinding>();
  readonly retrigger = input<ɵBinding<Retrigger>>();

  private readonly engine = new SoundEngine(this, this.ɵhost, this.ɵvoices);
  private readonly outputs = new VoiceOutputs(this.ɵhost);

  readonly status: Signal<SoundStatus> = this.engine.file.status.asReadonly();
  /** How far it has loaded, from 0 to 1. */
  readonly progress: Signal<number> = this.engine.file.progress.asReadonly();
  /** Of the whole file: 0 until it has loaded, and Infinity for live radio. */
  readonly duration: Signal<Seconds> = this.engine.file.duration.asReadonly();

  readonly loaded: OutputRef<void>;
  /** Emits when a voice starts, and when it resumes. */
  readonly started: OutputRef<Voice> = this.outputs.playing;
  readonly paused: OutputRef<Voice> = this.outputs.paused;
  readonly stopped: OutputRef<Voice> = this.outputs.stopped;
  /** Emits when a voice has played to its end. */
  readonly ended: OutputRef<Voice> = this.outputs.ended;

  constructor() {
    super();
    const loaded = (this.loaded = new ɵLazyOutput<void>());
    this.engine.file.onLoad = () => this.ɵhost.later(() => loaded.emit());
    this.engine.voices.onChange = (voice) => this.outputs.tell(voice);
  }

  ngOnChanges(changes: SimpleChanges): void {
    const stream = booleanAttribute(this.stream());
    this.ɵapplyLevel(changes);
    const isNew = this.engine.configure({
      source: this.waSound(),
      sprite: this.sprite(),
      spriteFormat: this.spriteFormat(),
      stream,
      preservesPitch: booleanAttribute(this.preservesPitch()),
      loop: booleanAttribute(this.loop()),
      loopStart: this.loopStart(),
      loopEnd: this.loopEnd(),
      rate: this.rate(),
      pan: this.pan(),
      maxVoices: this.maxVoices(),
      retrigger: this.retrigger(),
    });
    const {file} = this.engine;
    // A failure has been reported already.
    if ((isNew || changes['preload']) && booleanAttribute(this.preload() ?? true)) {
      ɵoutsideZone(() => file.load().catch(() => undefined));
    }

    const autoplay = booleanAttribute(this.autoplay());
    const toggled = !!changes['autoplay'] && booleanAttribute(changes['autoplay'].previousValue) !== autoplay;
    if (!autoplay && toggled) this.stop();
    if (autoplay && (toggled || isNew) && file.source) this.engine.play(undefined, {patient: stream});
  }

  ngOnDestroy(): void {
    this.engine.file.reset();
  }

  /** Rejects with an `AudioLoadError`. */
  async load(): Promise<void> {
    await this.engine.file.load();
  }

  /** Stops the voices and frees the audio. The next `play()` loads it again. */
  unload(): void {
    this.stop();
    this.engine.file.unload();
  }

  /** Plays the whole file. If that has not loaded, the voice waits for it. */
  play(options?: PlayOptions): Voice;
  /** Plays a clip of the sprite by its name, or a stretch of the file. */
  play(clip: ɵBinding<string | Clip>, options?: PlayOptions): Voice;
  play(first?: ɵBinding<string | Clip | PlayOptions>, options?: PlayOptions): Voice {
    const isClip = !!first && (typeof first === 'string' || !!options || 'start' in first || 'end' in first);
    return this.engine.play(isClip ? first : undefined, options ?? (isClip ? {} : ((first ?? {}) as PlayOptions)));
  }
}
