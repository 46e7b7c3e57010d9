import {signal} from '@angular/core';
import {AudioBufferService, type AudioSource, type Seconds} from 'ngx-audio-graph';
import {isInert, Loader, numberWithin, outsideZone, type PlacedClip, type VoicePool} from 'ngx-audio-graph/internal';
import type {SpriteClips} from '../sprite/sprite-clips';
import {clipAudio} from './clip-audio';
import {SequenceAudio} from './sequence-audio';
import {type SequenceItem, toSequenceClip} from './sequence-item';

/** The inputs that say where an item goes. */
export interface SequenceLayout {
  readonly sprite: SpriteClips;
  readonly crossfade: Seconds;
}

interface QueuedItem {
  readonly item: SequenceItem;
  readonly layout: SequenceLayout;
  readonly source: AudioSource;
}

/** Loads items side by side and lays them out in order. One that fails is reported and left out. */
export class SequenceLoader extends Loader {
  audio = new SequenceAudio();
  readonly duration = signal<Seconds>(0);
  /** What a waveform draws. The list grows in place, and each item that is laid out is a change. */
  readonly clips = signal<PlacedClip[]>([], {equal: () => false});

  readonly #buffers = this.host.injector.get(AudioBufferService);
  /** The items that wait for their audio, or for that of one before them. */
  readonly #queue = new Set<QueuedItem>();
  /** The downloads for those. Thousands of items may have one source. */
  readonly #downloads = new Map<AudioSource, Promise<AudioBuffer | void>>();
  #failure?: Error;

  /**
   * @param reached Gives the position that playing will soon have reached.
   * @param onChange Called when the audio has grown, or is about to.
   */
  constructor(
    private readonly voices: VoicePool,
    private readonly reached: () => Seconds,
    private readonly onChange: () => void,
  ) {
    super(voices.context, voices.host);
  }

  add(items: readonly SequenceItem[], layout: SequenceLayout): void {
    const {context, host} = this;
    if (!items.length || isInert(context) || host.destroyRef.destroyed) return;
    for (const item of items) {
      const source = toSequenceClip(item).source ?? layout.sprite.sources;
      const known = source && !this.#queue.size && this.#buffers.ɵpeek(source, context);
      if (!source) host.refuse('waSequence', item, 'Give the item a source, or the sequence a sprite that lists one.');
      else if (known) this.#place({item, layout, source}, known);
      else this.#enqueue({item, layout, source});
    }
    if (this.#queue.size) this.start();
    else this.settle(this.#failure);
    this.#publish();
  }

  override reset(): void {
    super.reset();
    this.audio = new SequenceAudio();
    this.duration.set(0);
    this.clips.set([]);
    this.#queue.clear();
    this.#downloads.clear();
    this.#failure = undefined;
  }

  protected needsLoad(): boolean {
    return this.#queue.size > 0;
  }

  protected async fetch(signal: AbortSignal, onProgress: (part: number) => void): Promise<Error | void> {
    let done = 0;
    for (const next of this.#queue) {
      const buffer = await this.#downloads.get(next.source);
      signal.throwIfAborted();
      if (buffer) this.#place(next, buffer);
      this.#queue.delete(next);
      onProgress(++done / (done + this.#queue.size));
      this.#publish();
    }
    this.#downloads.clear();
    return this.#failure;
  }

  /** An item may have come between the end of `fetch` and now. */
  protected override settle(failure?: Error | void): void {
    super.settle(failure);
    this.start();
  }

  #enqueue(queued: QueuedItem): void {
    const {source} = queued;
    const {signal} = (this.controller ??= new AbortController());
    const fail = (cause: unknown): void =>
      void (signal.aborted || this.host.report((this.#failure = this.explain(cause))));
    const download = (): Promise<AudioBuffer | void> =>
      this.#buffers.fetch(source, {context: this.context, signal}).catch(fail);
    this.#queue.add(queued);
    if (!this.#downloads.has(source)) this.#downloads.set(source, outsideZone(download));
  }

  #place({item, layout}: QueuedItem, buffer: AudioBuffer): void {
    const {clip = {}, at, volume = 1} = toSequenceClip(item);
    this.host.attempt('waSequence', item, () => {
      const {start, end} = layout.sprite.find(clip, buffer.duration);
      const audio = clipAudio(buffer, start, end, this.voices.output);
      const level = numberWithin(volume, 0);
      const time = this.audio.add(
        audio,
        level,
        at === undefined ? at : numberWithin(at, 0),
        layout.crossfade,
        this.reached(),
      );
      this.clips.update((clips) => (clips.push({buffer, start, end, at: time, volume: level}), clips));
    });
  }

  #publish(): void {
    this.audio.replan(this.#queue.size > 0);
    this.duration.set(this.audio.duration);
    this.onChange();
  }
}
