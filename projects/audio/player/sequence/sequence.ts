import {
  booleanAttribute,
  Directive,
  input,
  type OnChanges,
  type OnDestroy,
  type Signal,
  signal,
  type SimpleChanges,
} from '@angular/core';
import type {Binding, FlagBinding, NumberBinding, ParamBinding, Seconds} from 'ngx-audio-graph';
import {
  Autoplay,
  checked,
  isOver,
  type PlayerVoice,
  provideNode,
  type Shape,
  SoloCursor,
  SingleVoicePlayer,
  soon,
  VOICE_OUTPUTS,
  voicesClass,
} from 'ngx-audio-graph/internal';
import type {SoundStatus} from '../sound/sound-file';
import {parseSprite, type SpriteFormat} from '../sprite/parse-sprite';
import {needsSprite, sameItem, type SequenceItem} from './sequence-item';
import {type SequenceLayout, SequenceLoader} from './sequence-loader';

/**
 * Plays clips back to back without a gap, or at given times. It feeds the nodes nested in it, or else the speakers.
 *
 * @example
 * <button #song="Sequence" [waSequence]="['intro.wav', 'verse.wav']" (click)="song.play()">Play</button>
 */
@Directive({
  selector: '[waSequence]',
  exportAs: 'Sequence',
  outputs: [...VOICE_OUTPUTS, 'error'],
  providers: [provideNode(WebAudioSequence)],
})
export class WebAudioSequence extends voicesClass('waSequence') implements OnChanges, OnDestroy {
  /** A list that only adds to the last one plays on. Any other stops it. */
  readonly waSequence = input<Binding<readonly SequenceItem[] | ''>>();
  readonly volume = input<ParamBinding>();
  readonly muted = input<FlagBinding>();
  readonly rate = input<NumberBinding>();
  /** Goes back to the start at the end of the last clip, without a gap. */
  readonly loop = input<FlagBinding>();
  /** How long each clip overlaps the one before it. While the sequence plays, a change holds for new items only. */
  readonly crossfade = input<NumberBinding>();
  /** Where the names of clips are looked up. */
  readonly sprite = input<Binding<object>>();
  readonly spriteFormat = input<Binding<SpriteFormat>>();
  /** Plays while this is true. */
  readonly autoplay = input<FlagBinding>();

  private readonly voices = new SingleVoicePlayer(this, this.ɵhost, this.ɵplayer.voices);
  private readonly autoplayer = new Autoplay({play: () => this.items.length && this.play(), stop: () => this.stop()});
  private readonly loader = new SequenceLoader(
    this,
    this.ɵhost,
    () => this.placeSoon(),
    () => this.follow(),
  );
  private readonly length = signal<Seconds>(0);
  private readonly cursor = new SoloCursor(this.voices);
  private layout: SequenceLayout = {crossfade: 0};
  private bound: readonly SequenceItem[] = [];
  private items: SequenceItem[] = [];
  private isLaying = false;
  /** Whether the items were laid out with other inputs than the present ones. */
  private isStale = false;
  /** Set while `autoplay` has played all there is, and would go on if more came. */
  private hasRunOut = false;

  readonly status: Signal<SoundStatus> = this.loader.status.asReadonly();
  /** In the sequence's own time. */
  readonly position: Signal<Seconds> = this.cursor.position;
  /** Of all that has loaded. */
  readonly duration: Signal<Seconds> = this.length.asReadonly();
  readonly ɵshape: Shape = {clips: this.loader.clips};

  constructor() {
    super();
    this.voices.onStateChange = (voice) => {
      if (!isOver(voice)) return this.cursor.refresh();
      this.hasRunOut = voice.currentState === 'ended' && this.autoplayer.isOn;
      this.cursor.rewind();
    };
    this.ɵplayer.onStop = () => {
      this.hasRunOut = false;
      this.cursor.rewind();
    };
  }

  private get voice(): PlayerVoice | undefined {
    return this.voices.voice;
  }

  override ngOnChanges(changes: SimpleChanges): void {
    let isNew = false;
    this.ɵplayer.applyInputs(changes, () => {
      this.voices.tune({rate: this.rate()});
      if (this.voice) this.voice.loop = booleanAttribute(this.loop());
      isNew = this.applyItems(changes);
    });
    this.autoplayer.follow(this.autoplay(), isNew);
  }

  ngOnDestroy(): void {
    this.loader.reset();
  }

  /** Resolves when every item so far has loaded or been reported. */
  load(): Promise<void> {
    return this.ɵhost.withInputs(() => this.loader.ready);
  }

  /** Adds to the end. An item that has not loaded by its turn starts when it has. */
  append(...items: SequenceItem[]): void {
    this.ɵhost.afterInputs(() => this.add(items));
  }

  /**
   * Starts once its items have loaded, or resumes. While it plays, this does nothing but undo a fade-out.
   * @param options.when In the context's time.
   */
  play({when}: {when?: Seconds} = {}): void {
    const voice = this.voices.play(() => {
      // One that is fading out is taken up where it is.
      if (this.voice) this.cursor.start = this.placeSoon();
      else if (this.isStale && !this.cursor.start) this.relay(this.items);
      return {when, offset: this.cursor.start, loop: booleanAttribute(this.loop())};
    });
    if (!voice) return;
    voice.isExact = true;
    this.hasRunOut = false;
    this.cursor.refresh();
    this.ɵhost.afterInputs(() => this.follow());
  }

  seek(seconds: Seconds): void {
    this.cursor.seek(seconds);
  }

  /** The first place at which the sound can still be changed. */
  private placeSoon(): Seconds {
    if (!this.voice) return this.cursor.start;
    const {sound} = this.voice;
    return sound.levels.startsAt < Infinity ? sound.playhead.positionOf(sound.placeAt(soon(this.context))) : 0;
  }

  /** @returns Whether the list is a new one. */
  private applyItems(changes: SimpleChanges): boolean {
    let {crossfade} = this.layout;
    const value = this.crossfade() ?? 0;
    if (changes['crossfade']) this.ɵhost.attempt('crossfade', value, () => (crossfade = checked('crossfade', value)));
    this.layout = {...this.layout, crossfade};
    if (changes['sprite'] || changes['spriteFormat']) this.applySprite();

    const given = this.waSequence() || [];
    const list = Array.isArray(given) ? given : this.bound;
    if (list !== given && changes['waSequence']) this.ɵhost.refuse('waSequence', given, 'Give it a list.');
    const grows = this.bound.every((item, index) => index < list.length && sameItem(item, list[index]));
    const added = list.slice(grows ? this.bound.length : 0);
    const isNew = !grows || (!this.items.length && !!added.length);
    this.bound = [...list];
    if (!grows) {
      this.stop();
      this.relay([]);
    } else if (changes['crossfade'] || changes['sprite'] || changes['spriteFormat']) {
      this.isStale = true;
      if (!this.voice?.sound.audio) this.relay(this.items);
    }
    this.add(added);
    return isNew;
  }

  private applySprite(): void {
    const [sprite, spriteFormat] = [this.sprite(), this.spriteFormat()];
    this.ɵhost.attempt('sprite', sprite, () => {
      if (sprite) parseSprite(sprite, {format: spriteFormat});
      this.layout = {...this.layout, sprite, spriteFormat};
    });
  }

  private add(items: readonly SequenceItem[]): void {
    const goesOn = this.hasRunOut && items.length > 0;
    if (goesOn) this.cursor.start = this.loader.audio.duration;
    this.lay(items);
    if (goesOn) this.play();
  }

  private relay(items: readonly SequenceItem[]): void {
    this.loader.reset();
    this.length.set(0);
    this.isStale = false;
    this.items = [];
    this.lay(items);
  }

  private lay(items: readonly SequenceItem[]): void {
    for (const item of items) this.items.push(item);
    if (this.awaitsSprite()) return;
    // The voice must not start on the first of several that are ready at once.
    this.isLaying = true;
    for (const item of items) this.loader.add(item, this.layout);
    this.isLaying = false;
    this.follow();
  }

  /** A binding that is null, as the async pipe's is at first, is a sprite to come. */
  private awaitsSprite(): boolean {
    return this.layout.sprite === null && this.items.some(needsSprite);
  }

  private follow(): void {
    const {audio, loading} = this.loader;
    this.length.set(audio.duration);
    const isWaiting = loading || this.isLaying || !this.ɵhost.hasInputs || this.awaitsSprite();
    const {voice} = this;
    const duration = audio.isGrowing ? Infinity : audio.duration;
    // A segment's rounds are all of one length.
    if (voice?.loop && voice.sound.segment && duration !== voice.sound.playhead.duration)
      voice.movePlayhead({duration});
    if (voice?.sound.audio || !isWaiting) voice?.load(audio);
  }
}
