import {signal} from '@angular/core';
import {AudioBufferService, type AudioLoadError, type AudioSource, type Seconds} from 'ngx-audio-graph';
import {
  BufferAudio,
  checked,
  type DirectiveHost,
  holdRender,
  isInert,
  outsideZone,
  type PlacedClip,
  underName,
} from 'ngx-audio-graph/internal';
import type {SoundStatus} from '../sound/sound-file';
import {findClip} from '../sprite/find-clip';
import {parseSprite, type Sprite, type SpriteFormat} from '../sprite/parse-sprite';
import {withAllChannels} from '../surround/mix-down';
import {SequenceAudio} from './sequence-audio';
import {type SequenceClip, type SequenceItem, toSequenceClip} from './sequence-item';

export interface SequenceLayout {
  readonly sprite?: object | null;
  readonly spriteFormat?: SpriteFormat | null;
  readonly crossfade: Seconds;
}

/** Loads items side by side and lays them out in order. One that fails is reported and left out. */
export class SequenceLoader {
  readonly status = signal<SoundStatus>('idle');
  audio = new SequenceAudio();
  /** What a waveform draws. The list grows in place, and each item that is laid out is a change. */
  readonly clips = signal<PlacedClip[]>([], {equal: () => false});
  /** Settles when every item so far has been laid out. */
  ready: Promise<void> = Promise.resolve();
  private awaited = 0;
  /** The loads under way. Thousands of items may have one source. */
  private loads = new Map<AudioSource | object, Promise<AudioBuffer | undefined>>();
  private controller = new AbortController();

  /** @param reached The place that playing will soon have reached. */
  constructor(
    private readonly output: AudioNode,
    private readonly host: DirectiveHost,
    private readonly reached: () => Seconds,
    private readonly onGrow: () => void,
  ) {}

  get loading(): boolean {
    return this.awaited > 0;
  }

  reset(): void {
    this.controller.abort();
    this.controller = new AbortController();
    this.audio = new SequenceAudio();
    this.clips.set([]);
    this.loads = new Map();
    this.awaited = 0;
    this.host.failure = undefined;
    this.status.set('idle');
  }

  add(item: SequenceItem, layout: SequenceLayout): void {
    const {host} = this;
    const {context} = this.output;
    const {signal} = this.controller;
    if (isInert(context) || host.destroyRef.destroyed) return;
    const entry = toSequenceClip(item);
    const sprite = (duration?: Seconds): Sprite | undefined =>
      layout.sprite ? parseSprite(layout.sprite, {format: layout.spriteFormat, duration}) : undefined;
    let {source} = entry;
    const findSource = (): void => {
      source ??= sprite()?.sources;
      if (!source) throw new Error('Give the item a source, or the sequence a sprite that lists one.');
    };
    if (!host.attempt('waSequence', item, findSource)) return;

    const buffers = host.injector.get(AudioBufferService);
    const known = !this.loading && buffers.ɵpeek(source!, context);
    this.awaited++;
    const arrive = (buffer?: AudioBuffer): void => {
      if (signal.aborted) return;
      if (buffer) host.attempt('waSequence', item, () => this.place(entry, buffer, sprite, layout.crossfade));
      if (!--this.awaited) {
        this.loads.clear();
        this.status.set(host.failure ? 'error' : 'loaded');
      }
      this.audio.replan(this.loading);
      this.onGrow();
    };
    if (known) return arrive(known);

    const fail = (error: AudioLoadError): undefined =>
      void (signal.aborted || host.report((host.failure = underName(host.name, error))));
    const key = entry.source ?? layout.sprite!;
    this.status.set('loading');
    this.audio.replan(true);
    this.onGrow();
    this.ready = outsideZone(() => {
      const load = this.loads.get(key) ?? buffers.fetch(source!, {context, signal}).catch(fail);
      this.loads.set(key, load);
      return Promise.all([load, this.ready]).then(([buffer]) => arrive(buffer));
    });
    holdRender(context, this.ready);
  }

  private place(
    {clip = {}, at, volume = 1}: SequenceClip,
    buffer: AudioBuffer,
    sprite: (duration: Seconds) => Sprite | undefined,
    crossfade: Seconds,
  ): void {
    const {start, end} = findClip(
      clip,
      typeof clip === 'string' ? sprite(buffer.duration) : undefined,
      buffer.duration,
    );
    const place = at === undefined ? at : checked('at', at);
    const audio = withAllChannels(new BufferAudio(buffer, start, end), this.output);
    const level = checked('volume', volume);
    const time = this.audio.add(audio, level, place, crossfade, this.reached());
    this.clips.update((clips) => (clips.push({buffer, start, end, at: time, volume: level}), clips));
  }
}
