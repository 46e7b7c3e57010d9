import {
  booleanAttribute,
  Directive,
  input,
  type OnChanges,
  type OnDestroy,
  type OutputRef,
  type Signal,
  signal,
  type SimpleChanges,
} from '@angular/core';
import {
  type Seconds,
  type ɵBinding,
  type ɵFlagBinding,
  type ɵNumberBinding,
  type ɵParamBinding,
  ɵprovideNode,
} from 'ngx-audio-graph';
import type {SoundStatus} from '../sound/sound-file';
import type {SpriteFormat} from '../sprite/parse-sprite';
import {checked} from '../voice/checks';
import {DECLICK} from '../voice/levels';
import {movingSignal} from '../voice/moving-signal';
import {playerClass} from '../voice/player-class';
import type {TapeVoice} from '../voice/tape-voice';
import type {Voice} from '../voice/voice';
import {isOver} from '../voice/voice-group';
import {VoiceOutputs} from '../voice/voice-outputs';
import {VoiceOwner} from '../voice/voice-owner';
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
  outputs: ['started', 'paused', 'stopped', 'ended', 'error'],
  providers: [ɵprovideNode(WebAudioSequence)],
})
export class WebAudioSequence extends playerClass('waSequence') implements OnChanges, OnDestroy {
  /** A list that only adds to the last one plays on. Any other stops it. */
  readonly waSequence = input<ɵBinding<readonly SequenceItem[] | ''>>();
  readonly volume = input<ɵParamBinding>();
  readonly muted = input<ɵFlagBinding>();
  readonly rate = input<ɵNumberBinding>();
  /** How long each clip overlaps the one before it. While the sequence plays, a change holds for new items only. */
  readonly crossfade = input<ɵNumberBinding>();
  /** Where the names of clips are looked up. */
  readonly sprite = input<ɵBinding<object>>();
  readonly spriteFormat = input<ɵBinding<SpriteFormat>>();
  /** Plays while this is true. */
  readonly autoplay = input<ɵFlagBinding>();

  private readonly voices = new VoiceOwner(this, this.ɵhost, this.ɵvoices);
  private readonly outputs = new VoiceOutputs(this.ɵhost);
  private readonly loader = new SequenceLoader(
    this.context,
    this.ɵhost,
    () => this.voice?.placeSoon() ?? this.cue,
    () => this.follow(),
  );
  private readonly length = signal<Seconds>(0);
  private readonly moving = movingSignal(
    () => (this.voice?.tape ? Math.min(this.voice.currentPosition(), this.voice.tape.duration) : this.cue),
    () => this.voice?.phase === 'playing',
  );
  private layout: SequenceLayout = {crossfade: 0};
  private bound: readonly SequenceItem[] = [];
  private items: SequenceItem[] = [];
  private voice?: TapeVoice;
  private isLaying = false;
  /** Where the next `play()` starts. */
  private cue: Seconds = 0;
  /** Whether the tape was laid with other inputs than the present ones. */
  private isStale = false;
  /** Set while `autoplay` has played all there is, and would go on if more came. */
  private hasRunOut = false;

  readonly status: Signal<SoundStatus> = this.loader.status.asReadonly();
  /** In the sequence's own time. */
  readonly position: Signal<Seconds> = this.moving.value;
  /** Of all that has loaded. */
  readonly duration: Signal<Seconds> = this.length.asReadonly();

  /** Emits when it starts, and when it resumes. */
  readonly started: OutputRef<Voice> = this.outputs.playing;
  readonly paused: OutputRef<Voice> = this.outputs.paused;
  readonly stopped: OutputRef<Voice> = this.outputs.stopped;
  readonly ended: OutputRef<Voice> = this.outputs.ended;

  constructor() {
    super();
    this.voices.onChange = (voice) => {
      if (isOver(voice) && voice === this.voice) {
        this.voice = undefined;
        this.cue = 0;
        this.hasRunOut = voice.phase === 'ended' && booleanAttribute(this.autoplay());
      }
      this.moving.refresh();
      this.outputs.tell(voice);
    };
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.ɵapplyLevel(changes);
    if (changes['rate']) this.voices.tune('rate', this.rate());
    let {crossfade} = this.layout;
    const wish = this.crossfade() ?? 0;
    if (changes['crossfade']) this.ɵhost.attempt('crossfade', wish, () => (crossfade = checked('crossfade', wish)));
    this.layout = {crossfade, sprite: this.sprite(), spriteFormat: this.spriteFormat()};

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
      if (!this.voice?.tape) this.relay(this.items);
    }
    this.append(...added);

    const autoplay = booleanAttribute(this.autoplay());
    const toggled = !!changes['autoplay'] && booleanAttribute(changes['autoplay'].previousValue) !== autoplay;
    if (!autoplay && toggled) this.stop();
    if (autoplay && (toggled || isNew) && this.items.length) this.play();
  }

  ngOnDestroy(): void {
    this.loader.reset();
  }

  /** Resolves when every item so far has loaded or been reported. */
  load(): Promise<void> {
    return this.loader.ready;
  }

  /** Adds to the end. An item that has not loaded by its turn starts when it has. */
  append(...items: SequenceItem[]): void {
    const goesOn = this.hasRunOut && items.length > 0;
    if (goesOn) this.cue = this.loader.tape.duration;
    this.lay(items);
    if (goesOn) this.play();
  }

  /**
   * Starts once its items have loaded, or resumes. While it plays, this does nothing but undo a fade-out.
   * @param options.when In the context's time.
   */
  play({when}: {when?: Seconds} = {}): void {
    const last = this.voice;
    if (last && !last.isEndingAt(this.context.currentTime)) return last.resume();
    // One that is fading out is taken up where it is.
    if (last) this.cue = last.placeSoon();
    else if (this.isStale && !this.cue) this.relay(this.items);
    const fadeIn = last && DECLICK;
    const voice = this.voices.create({when, offset: this.cue, fadeIn, patient: true, exact: true});
    if (isOver(voice)) return;
    this.voice = voice;
    this.hasRunOut = false;
    last?.stop();
    this.follow();
  }

  /** Also goes back to the start. */
  override stop(when?: Seconds): void {
    this.cue = 0;
    this.hasRunOut = false;
    super.stop(when);
    this.moving.refresh();
  }

  seek(seconds: Seconds): void {
    if (this.ɵhost.attempt('seek', seconds, () => (this.cue = checked('seek', seconds)))) this.voice?.seek(seconds);
    this.moving.refresh();
  }

  private relay(items: readonly SequenceItem[]): void {
    this.loader.reset();
    this.length.set(0);
    this.isStale = false;
    this.items = [];
    this.lay(items);
  }

  private lay(items: readonly SequenceItem[]): void {
    this.items = [...this.items, ...items];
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
    const {tape, loading} = this.loader;
    this.length.set(tape.duration);
    if (this.voice?.tape || !(loading || this.isLaying || this.awaitsSprite())) this.voice?.load(tape);
  }
}
