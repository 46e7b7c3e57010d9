import {booleanAttribute, computed, type Signal, untracked} from '@angular/core';
import type {AudioSource, Seconds} from 'ngx-audio-graph';
import {
  applyInputs,
  BufferAudio,
  type Inputs,
  isAudioBuffer,
  isOver,
  numberWithin,
  Player,
  type PlayerVoice,
  type Retrigger,
  sameSource,
  type Shape,
  type VoiceOptions,
  type VoicePool,
  wholeClip,
} from 'ngx-audio-graph/internal';
import type {Clip} from '../sprite/parse-sprite';
import {SpriteClips} from '../sprite/sprite-clips';
import type {LoadedStream} from '../stream/loaded-stream';
import {withAllChannels} from '../surround/mix-down';
import {warnIfPitchChanges} from './idle-pitch';
import {SoundFile} from './sound-file';
import {type StreamMode, toStreamMode} from './stream-mode';

const RETRIGGERS: readonly unknown[] = ['overlap', 'restart', 'stop', 'ignore'];
/** Plays that are this close are a chord. */
const TOGETHER: Seconds = 0.02;

/** A play that waits for the file to load. */
interface WaitingPlay {
  readonly voice: PlayerVoice;
  readonly clip?: string | Clip;
  readonly playedAt: Seconds;
}

/** One-shots that have all missed their time would come as one burst, so only the last of each clip does. */
function overtaken(waiting: readonly WaitingPlay[], now: Seconds): PlayerVoice[] {
  const dueOf = ({voice, playedAt}: WaitingPlay): Seconds => Math.max(voice.when, playedAt);
  const missed = waiting.filter((one) => one.voice.currentState === 'pending' && dueOf(one) <= now);
  const latest = new Map<unknown, Seconds>();
  for (const one of missed) latest.set(one.voice.clipId, Math.max(dueOf(one), latest.get(one.voice.clipId) ?? 0));
  return missed
    .filter((one) => !one.voice.loop && dueOf(one) + TOGETHER < latest.get(one.voice.clipId)!)
    .map(({voice}) => voice);
}

/** Plays a file, any number of times at once: for `waSound`, `SoundService` and the tracks of a playlist. */
export class SoundPlayer extends Player {
  readonly loader = new SoundFile(this.context, this.host);
  readonly status = this.loader.status.asReadonly();
  readonly progress = this.loader.progress.asReadonly();
  readonly duration = this.loader.duration.asReadonly();
  readonly buffered: Signal<Seconds> = computed(() => {
    const duration = this.duration();
    return this.currentVoice()?.buffered() ?? (this.loader.isStream ? 0 : duration);
  });
  readonly shape: Shape = {
    clips: () => {
      const buffer = this.status() === 'loaded' && this.loader.buffer;
      return buffer ? [wholeClip(buffer)] : [];
    },
    origin: () => {
      const voice = this.currentVoice();
      // Its clip is found when it gets its audio.
      voice?.duration();
      return (voice && this.#clipStarts.get(voice)) ?? 0;
    },
  };

  #streamMode: StreamMode = false;
  #sprite = new SpriteClips();
  readonly #loopBounds = {loopStart: 0, loopEnd: 0};
  /** The voices that do not follow the sound's `loop`. */
  readonly #ownLoops = new WeakSet<PlayerVoice>();
  /** For each voice of a clip, where in the file that starts. */
  readonly #clipStarts = new WeakMap<PlayerVoice, Seconds>();
  readonly #waiting: WaitingPlay[] = [];
  /** The voice that last started from the position that `seek` had set. */
  #soughtVoice?: PlayerVoice;
  /** Set when the start position comes from a failed play. Clips ignore it. */
  #isPositionKept = false;

  constructor(voices: VoicePool) {
    super(voices);
    this.loader.onSettled = () => this.#startWaiting();
    voices.watch((voice) => {
      if (!voices.members.size && !voice.clipId) untracked(() => this.#keepPositionOf(voice));
    });
  }

  /** @returns The new voice, or the one that `retrigger` lets play instead. */
  play(clip: string | Clip | undefined, options: VoiceOptions): PlayerVoice {
    const offset = clip && this.#isPositionKept ? 0 : this.nextStart();
    let voice = this.voices.create(offset ? {...options, offset: options.offset ?? offset} : options);
    if (options.loop != null) this.#ownLoops.add(voice);
    // Before the first inputs this runs later, and the caller gets the new voice whatever `retrigger` says.
    this.host.afterInputs(() => (voice = this.#launch(voice, clip)));
    // A play that is refused changes nothing.
    if (offset && voice.currentState !== 'stopped') {
      this.#soughtVoice = voice;
      this.rewind();
    }
    return voice;
  }

  autoplay(): void {
    if (this.loader.source) this.play(undefined, {waitForUnlock: !!this.loader.stream});
  }

  override seek(seconds: Seconds): void {
    if (this.loader.stream === 'live') return this.host.refuse('seek', seconds, 'Live radio cannot seek.');
    this.#isPositionKept = false;
    super.seek(seconds);
  }

  /** Stops the voices and frees the audio. */
  unload(): void {
    this.stop();
    this.loader.unload();
  }

  /** The file is the input `source`. The others are those of `waSound`. */
  protected apply(changed: Inputs): boolean {
    const {host, voices, loader, inputs} = this;
    if ('sprite' in changed || 'spriteFormat' in changed) {
      host.attempt('sprite', inputs['sprite'], () => (this.#sprite = new SpriteClips(inputs)));
    }
    applyInputs(host, changed, {
      stream: (value) => {
        // With no mode to keep, a wrong word streams: that was meant, and to decode radio would never end.
        if (!loader.source) this.#streamMode ||= true;
        this.#streamMode = toStreamMode(value);
      },
    });
    const isNew = this.#setSource((inputs['source'] as AudioSource) || this.#sprite.sources);

    const setBound = (name: 'loopStart' | 'loopEnd') => (value: unknown) => {
      this.#loopBounds[name] = numberWithin(value ?? 0, 0);
      voices.each((voice) => voice.clipId || voice.restart(this.#loopBounds));
    };
    voices.configure(changed);
    applyInputs(host, changed, {
      loop: (value) => voices.each((voice) => this.#ownLoops.has(voice) || (voice.loop = booleanAttribute(value))),
      loopStart: setBound('loopStart'),
      loopEnd: setBound('loopEnd'),
      retrigger: (value) => {
        if (!RETRIGGERS.includes(value ?? 'overlap')) throw new Error(`Use ${RETRIGGERS.join(', ')}.`);
        voices.limits.retrigger = (value ?? 'overlap') as Retrigger;
        voices.limits.reallocate();
      },
    });
    const isAwaited = this.#waiting.some(({voice}) => !isOver(voice));
    if ((isNew || 'preload' in changed) && (isAwaited || booleanAttribute(inputs['preload'] ?? true))) loader.start();
    return isNew && !isAwaited;
  }

  /** @returns Whether it is another one. */
  #setSource(source: AudioSource | undefined): boolean {
    const {loader} = this;
    const isSame = sameSource(source, loader.source);
    if (isSame && this.#streamMode === loader.stream) return false;
    // The voices stop, unless this is the first source, or the same one is still loading.
    if (loader.source && !(isSame && loader.currentStatus === 'loading')) this.stop();
    loader.reset();
    loader.source = source;
    loader.stream = this.#streamMode;
    return true;
  }

  /** Fits a new voice to the inputs and the limits, and starts it or lets it wait for the file. */
  #launch(voice: PlayerVoice, clip: string | Clip | undefined): PlayerVoice {
    const {loader} = this;
    const file = loader.settleIfReady();
    if (!loader.source)
      this.host.fail(
        'has nothing to play',
        ngDevMode ? 'Give it a source, or a sprite that lists one.' : 'Give it a source.',
      );
    // Found now, so that a misspelled name neither waits for the file nor pushes a voice out.
    const found = clip ? this.#findClip(clip, file?.duration ?? Infinity) : undefined;
    if (isOver(voice) || !loader.source || (clip && !found)) return voice.discard();

    voice.clipId = typeof clip === 'object' ? `${clip.start}–${clip.end}` : clip;
    if (!this.#ownLoops.has(voice)) voice.loop = found?.loop || booleanAttribute(this.inputs['loop']);
    if (found?.loop) this.#ownLoops.add(voice);
    if (!clip && (this.#loopBounds.loopStart || this.#loopBounds.loopEnd)) voice.restart(this.#loopBounds);
    const heard = this.voices.allocate(voice);
    if (heard !== voice) return heard;

    if (file) {
      this.#giveAudio(voice, file, found);
    } else {
      this.#waiting.push({voice, clip, playedAt: this.context.currentTime});
      loader.start();
    }
    return voice;
  }

  #giveAudio(voice: PlayerVoice, file: AudioBuffer | LoadedStream, {start = 0, end = file.duration}: Clip = {}): void {
    const output = voice.output ?? this.voices.output;
    if (start) this.#clipStarts.set(voice, start);
    const preservesPitch = booleanAttribute(this.inputs['preservesPitch']);
    if (isAudioBuffer(file)) {
      const {stretcher} = this.loader;
      if (ngDevMode && preservesPitch && this.loader.stream && !stretcher)
        warnIfPitchChanges(voice, this.context, this.host);
      const plain = new BufferAudio(file, start, end);
      const audio = withAllChannels(stretcher?.stretch(plain) ?? plain, output);
      return voice.setAudio(voice.wrap?.(audio) ?? audio);
    }
    voice.setAudio(file.audioFor(voice, output, {start, end, preservesPitch, faders: this.voices.faders}));
  }

  /** Call it when a load has succeeded or failed. */
  #startWaiting(): void {
    const waiting = this.#waiting.splice(0);
    const file = this.loader.currentStatus === 'loaded' && this.loader.settleIfReady();
    if (file) this.onLoad?.();
    for (const voice of overtaken(waiting, this.context.currentTime)) voice.stop();
    for (const {voice, clip} of waiting) {
      const found = file && !isOver(voice) && this.#findClip(clip || {}, file.duration);
      if (found) this.#giveAudio(voice, file, found);
      else voice.stop();
    }
  }

  #findClip(clip: string | Clip, duration: Seconds): Required<Clip> | undefined {
    let found: Required<Clip> | undefined;
    this.host.attempt('clip', clip, () => (found = this.#sprite.find(clip, duration)));
    return found;
  }

  /** After a lost connection or a failed load, the next play starts at the same position. */
  #keepPositionOf(voice: PlayerVoice): void {
    const hasFailed = voice.wasCutOff || (voice === this.#soughtVoice && this.status() === 'error');
    const mayBeRadio = this.loader.stream !== 'file' && this.duration() === Infinity;
    if (!hasFailed || mayBeRadio) return;
    this.startPosition.set(voice.position());
    this.#isPositionKept = true;
  }
}
