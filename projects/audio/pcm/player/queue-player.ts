import {computed, signal} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  afterPlanning,
  applyInputs,
  type Inputs,
  isLive,
  isOver,
  numberWithin,
  onSample,
  planAlarm,
  Player,
  type PlayerVoice,
  type PlayOptions,
  type SoundStatus,
  type VoicePool,
} from 'ngx-audio-graph/internal';
import {toFormat} from '../samples/chunk-decoder';
import {toChannelCount, toSampleRate} from '../samples/limits';
import {discardChunks, type PcmChunks} from './chunk-reader';
import {CANNOT_SEEK, PcmAudio, type PcmSettings} from './pcm-audio';

/** The options of one play of `waPcmPlayer`: those of any voice, and settings that override its inputs. */
export interface PcmPlayOptions extends Partial<PcmSettings>, Omit<PlayOptions, 'offset' | 'loop'> {}

const DEFAULTS: PcmSettings = {sampleRate: 24000, channels: 1, format: 'int16', lead: 0.1};
const CHECKS = {
  sampleRate: toSampleRate,
  channels: toChannelCount,
  format: toFormat,
  lead: (value: unknown): Seconds => numberWithin(value, 0, 60),
};
const SETTINGS = /* @__PURE__ */ Object.keys(CHECKS) as (keyof PcmSettings)[];

/** The next voice is scheduled one to two times this long ahead, so that it follows with no gap. */
const HANDOVER: Seconds = 0.15;

/** Plays streams of samples, one after another. */
export class QueuePlayer extends Player {
  readonly status = signal<SoundStatus>('idle');
  readonly progress = computed(() => Number(this.status() === 'loaded'));
  readonly duration = computed(() => this.currentVoice()?.duration() ?? 0);
  protected readonly loader = undefined;

  #settings = DEFAULTS;
  /** The voices that are not over, in the order of their plays. */
  readonly #queue = new Map<PlayerVoice, PcmAudio>();
  /** The voice whose data `status` tells of: the latest. */
  #latest?: PlayerVoice;
  #isLoading = false;
  #cancelHandover?: () => void;

  constructor(voices: VoicePool) {
    super(voices);
    voices.watch((voice) => {
      if (isOver(voice)) this.#remove(voice);
      afterPlanning(this.context, this.#startNext);
    });
  }

  /** The one whose turn it is. */
  override get voice(): PlayerVoice | undefined {
    return this.voices.members.keys().next().value;
  }

  /** With no chunks, it resumes, or else plays those of the input. */
  play(chunks: PcmChunks | null | undefined, options: PcmPlayOptions): PlayerVoice {
    const current = this.voice?.catchUp() ? undefined : this.voice;
    if (chunks === undefined && current && current.endsFrom > this.context.currentTime) {
      this.voices.resume();
      return current;
    }
    const voice = this.voices.create({...options, offset: 0, loop: false, waitForUnlock: true});
    this.host.afterInputs(() => this.#enqueue(voice, chunks === undefined ? this.#bound : chunks, options));
    return voice;
  }

  autoplay(): void {
    if (this.#bound) this.play(this.#bound, {});
  }

  override seek(seconds: Seconds): void {
    this.host.refuse('seek', seconds, CANNOT_SEEK);
  }

  protected apply(changed: Inputs): boolean {
    this.voices.configure(changed);
    for (const name of SETTINGS) {
      const set = (value: unknown): unknown =>
        (this.#settings = {...this.#settings, [name]: CHECKS[name](value ?? DEFAULTS[name])});
      applyInputs(this.host, changed, {[name]: set});
    }
    const isNew = 'waPcmPlayer' in changed;
    // A play that came before the first inputs was meant for them.
    if (isNew && this.host.hasInputs) this.stop();
    return isNew;
  }

  get #bound(): PcmChunks | undefined {
    return (this.inputs['waPcmPlayer'] || undefined) as PcmChunks | undefined;
  }

  #enqueue(voice: PlayerVoice, chunks: PcmChunks | null | undefined, options: PcmPlayOptions): void {
    if (isOver(voice)) return discardChunks(chunks);
    const settings = this.#settingsWith(options);
    if (chunks == null) this.host.fail('has nothing to play', 'Give play() the chunks, or bind them.');
    if (chunks == null || !settings) {
      discardChunks(chunks);
      return void voice.discard();
    }
    const audio: PcmAudio = new PcmAudio(this.context, settings, {
      rate: () => voice.effectiveRate,
      onChange: () => this.#onAudioChange(voice, audio),
      onFailure: (cause) => this.#fail(voice, audio, cause),
    });
    this.#queue.set(voice, audio);
    this.#latest = voice;
    this.#setStatus(voice, 'loading');
    // As data comes, `#onAudioChange` has `#startNext` start the voice.
    audio.read(chunks);
  }

  /** @returns Nothing where an option is wrong, which it has reported. */
  #settingsWith(options: PcmPlayOptions): PcmSettings | undefined {
    const settings = {...this.#settings};
    const accept = (name: keyof PcmSettings): boolean =>
      this.host.attempt(name, options[name], () => (settings[name] = CHECKS[name](options[name]) as never));
    return SETTINGS.every((name) => options[name] == null || accept(name)) ? settings : undefined;
  }

  #onAudioChange(voice: PlayerVoice, audio: PcmAudio): void {
    if (voice === this.#latest && this.#isLoading && audio.canStart) {
      this.#setStatus(voice, 'loaded');
      this.onLoad?.();
    }
    if (voice.audio) voice.setAudio(audio);
    afterPlanning(this.context, this.#startNext);
  }

  #fail(voice: PlayerVoice, audio: PcmAudio, cause: unknown): void {
    this.#setStatus(voice, 'error');
    this.host.fail('its source has failed', cause ?? 'It gave no reason.');
    if (!audio.duration) voice.stop();
  }

  #remove(voice: PlayerVoice): void {
    this.#queue.get(voice)?.close();
    this.#queue.delete(voice);
    if (this.#isLoading) this.#setStatus(voice, 'idle');
  }

  #setStatus(voice: PlayerVoice, status: SoundStatus): void {
    if (voice !== this.#latest) return;
    this.#isLoading = status === 'loading';
    this.status.set(status);
  }

  /** Starts each voice that has its lead, once the time is known at which the one before it ends. */
  readonly #startNext = (): void => {
    const {context} = this;
    this.#cancelHandover?.();
    this.#cancelHandover = undefined;
    let freeFrom: Seconds = 0;
    for (const [voice, audio] of this.#queue) {
      // The voice before it may have been paused, or given another rate, since this one was scheduled.
      audio.setTurn(freeFrom);
      if (!voice.audio) {
        if (!audio.canStart || freeFrom === Infinity) return;
        if (isLive(context) && freeFrom - 2 * HANDOVER > context.currentTime) {
          this.#cancelHandover = planAlarm(context, freeFrom - HANDOVER, this.#startNext);
          return;
        }
        voice.when = Math.max(voice.when, onSample(freeFrom, context));
        voice.setAudio(audio);
      }
      if (!isOver(voice)) freeFrom = voice.currentState === 'playing' ? audio.endsAt : Infinity;
    }
  };
}
