import {booleanAttribute} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  applyInputs,
  type Inputs,
  numberWithin,
  type PlayerVoice,
  SingleVoicePlayer,
  soon,
  type VoicePool,
} from 'ngx-audio-graph/internal';
import {SpriteClips} from '../sprite/sprite-clips';
import {needsSprite, sameItem, type SequenceItem} from './sequence-item';
import {type SequenceLayout, SequenceLoader} from './sequence-loader';

/** Plays a list of clips as one voice. The list may grow while it plays. */
export class SequencePlayer extends SingleVoicePlayer {
  readonly loader = new SequenceLoader(
    this.voices,
    () => this.#reached(),
    () => this.#loadVoice(),
  );
  readonly status = this.loader.status.asReadonly();
  readonly progress = this.loader.progress.asReadonly();
  readonly duration = this.loader.duration.asReadonly();

  #layout: SequenceLayout = {sprite: new SpriteClips(), crossfade: 0};
  /** The list that the input last gave. */
  #bound: readonly SequenceItem[] = [];
  /** Those, and the appended ones. */
  #items: SequenceItem[] = [];
  /** Whether the items were laid out with other inputs than the present ones. */
  #isStale = false;
  /** Set once it has played all there is. Under `autoplay` it goes on if more comes. */
  #hasEnded = false;

  constructor(voices: VoicePool) {
    super(voices);
    this.loader.onSettled = () => this.loader.currentStatus === 'loaded' && this.onLoad?.();
  }

  autoplay(): void {
    if (this.#items.length) this.play();
  }

  append(items: readonly SequenceItem[]): void {
    if (!items.length) return;
    const goesOn = booleanAttribute(this.inputs['autoplay']) && (this.#hasEnded || !this.#items.length);
    if (goesOn && this.#hasEnded) this.startPosition.set(this.loader.audio.duration);
    this.#layOut(items);
    if (goesOn) this.play();
  }

  clear(): void {
    this.stop();
    this.#layOutAfresh([]);
  }

  override rewind(): void {
    super.rewind();
    this.#hasEnded = false;
  }

  protected apply(changed: Inputs): boolean {
    const {host, inputs} = this;
    const layout = this.#layout;
    const change = (part: Partial<SequenceLayout>): unknown => (this.#layout = {...this.#layout, ...part});
    const last = this.#bound;
    this.voices.configure(changed);
    applyInputs(host, changed, {
      loop: (value) => this.setLoop(value),
      crossfade: (value) => change({crossfade: numberWithin(value ?? 0, 0)}),
      waSequence: (value) => {
        if (value && !Array.isArray(value)) throw new Error('Give it a list.');
        this.#bound = [...((value || []) as SequenceItem[])];
      },
    });
    if ('sprite' in changed || 'spriteFormat' in changed) {
      host.attempt('sprite', inputs['sprite'], () => change({sprite: new SpriteClips(inputs)}));
    }

    const list = this.#bound;
    const grows = last.every((item, index) => index < list.length && sameItem(item, list[index]));
    const added = list.slice(grows ? last.length : 0);
    const isNew = !grows || (!this.#items.length && !!added.length);
    if (!grows) {
      this.clear();
    } else if (layout !== this.#layout) {
      this.#isStale = true;
      if (!this.voice?.audio) this.#layOutAfresh(this.#items);
    }
    // The directive's `autoplay` starts a new list.
    if (isNew || 'autoplay' in changed) this.#layOut(added);
    else this.append(added);
    return isNew;
  }

  protected start(voice: PlayerVoice): void {
    this.#hasEnded = false;
    if (this.#isStale && !voice.positionAt(0)) this.#layOutAfresh(this.#items);
    this.#loadVoice();
  }

  protected override onStateChange(voice: PlayerVoice): void {
    super.onStateChange(voice);
    this.#hasEnded = voice.currentState === 'ended';
  }

  /** The first position at which the sound can still be changed. */
  #reached(): Seconds {
    const {voice} = this;
    if (!voice) return this.nextStart();
    return voice.hasStarted ? voice.positionAt(soon(this.context)) : 0;
  }

  #layOutAfresh(items: readonly SequenceItem[]): void {
    this.loader.reset();
    this.#isStale = false;
    this.#items = [];
    this.#layOut(items);
  }

  #layOut(items: readonly SequenceItem[]): void {
    for (const item of items) this.#items.push(item);
    if (!this.#awaitsSprite()) this.loader.add(items, this.#layout);
  }

  /** A binding that is null, as the async pipe's is at first, is a sprite to come. */
  #awaitsSprite(): boolean {
    return this.#layout.sprite.inputs.sprite === null && this.#items.some(needsSprite);
  }

  /** A voice starts only once all the items have loaded. After that it is told of each new one. */
  #loadVoice(): void {
    const {voice} = this;
    const {audio} = this.loader;
    if (voice?.audio || (!audio.isGrowing && this.host.hasInputs && !this.#awaitsSprite())) voice?.setAudio(audio);
  }
}
