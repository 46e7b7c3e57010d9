import {type Signal, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  type DirectiveHost,
  isOver,
  outsideZone,
  type PlayerVoice,
  soon,
  toMoves,
  VoiceGroup,
} from 'ngx-audio-graph/internal';
import {SoundCursor} from '../sound/sound-cursor';
import {SoundEngine, type SoundSettings} from '../sound/sound-engine';
import {type Entry, toTrack} from './track';

/** What a track does without being told to. */
export type TrackEvent = 'loaded' | 'playing' | 'paused' | 'ended' | 'broken' | 'cutOff';

export interface TrackTuning {
  readonly rate: number;
  readonly loop: boolean;
}

/** A quarter of a sine: the powers of two such fades add up to 1. */
const RISE = /* @__PURE__ */ Array.from({length: 17}, (_, step) => Math.sin((step * Math.PI) / 32));

/** Streams one track of a playlist, with one voice at a time. It starts to load when it is made. */
export class TrackPlayer {
  readonly cursor: SoundCursor;
  readonly duration: Signal<Seconds>;
  hasPlayed = false;
  private readonly engine: SoundEngine;
  private readonly settings: SoundSettings;
  private voice?: PlayerVoice;

  constructor(
    readonly entry: Entry,
    output: AudioNode,
    private readonly host: DirectiveHost,
    private readonly tell: (event: TrackEvent) => void,
  ) {
    const engine = (this.engine = new SoundEngine(output, host, new VoiceGroup()));
    this.cursor = new SoundCursor(engine, host);
    this.duration = engine.file.duration;
    this.settings = {source: toTrack(entry.item).source, stream: true, preservesPitch: true};
    engine.configure(this.settings);
    engine.voices.watch((voice) => voice === this.voice && this.follow(voice));
    engine.file.onLoad = () => host.later(() => tell('loaded'));
    // A track that fails while it is not to play gets another try when it is.
    engine.file.reportsFailure = false;
    outsideZone(() => engine.file.load().catch(() => undefined));
  }

  /** How long it plays, at its rate. 0 until it has loaded. */
  get length(): Seconds {
    return untracked(this.duration) / this.engine.voices.rate;
  }

  /** Infinity unless it is on its way to a known end. */
  get timeLeft(): Seconds {
    const sound = this.voice?.sound;
    return sound ? sound.endsAt() - this.engine.voices.context.currentTime : Infinity;
  }

  get isBuffering(): boolean {
    return !!this.voice?.sound.audio?.isBuffering;
  }

  tune(tuning: TrackTuning): void {
    this.engine.configure({...this.settings, ...tuning});
  }

  /** Starts or resumes. */
  play(fadeIn: Seconds = 0): void {
    const {engine, host} = this;
    this.hasPlayed = engine.file.reportsFailure = true;
    if (this.voice) return this.voice.resume();
    if (!engine.file.source) {
      host.refuse('track', this.entry.item, 'Give it a source.');
      return host.later(() => this.tell('broken'));
    }
    const voice = (this.voice = this.cursor.play(undefined, {waitForUnlock: true, fadeIn}));
    if (isOver(voice)) this.follow(voice);
    else if (fadeIn) this.fadeAlong(RISE, fadeIn);
  }

  pause(): void {
    this.engine.file.reportsFailure = false;
    this.voice?.pause();
  }

  fadeOut(seconds: Seconds): void {
    this.fadeAlong([...RISE].reverse(), seconds);
    this.voice?.stop(soon(this.engine.voices.context) + seconds);
  }

  /** Also goes back to the start. */
  stop(): void {
    const {voice} = this;
    this.voice = undefined;
    this.engine.file.reportsFailure = false;
    voice?.stop();
    this.cursor.rewind();
  }

  close(): void {
    this.stop();
    this.engine.file.reset();
  }

  private fadeAlong(curve: readonly number[], duration: Seconds): void {
    const {context} = this.engine.voices;
    const sound = this.voice?.sound;
    sound?.levels.moveFade(soon(context), toMoves({value: curve, duration}), context.currentTime);
    sound?.followLevels();
  }

  private follow(voice: PlayerVoice): void {
    const {currentState} = voice;
    if (isOver(voice)) this.voice = undefined;
    if (currentState === 'pending' || this.engine.voices.isGone) return;
    // A play from the very end is over at once, while the playlist's own voice is still starting.
    if (currentState === 'ended') return this.host.later(() => this.tell(currentState));
    this.tell(currentState !== 'stopped' ? currentState : voice.wasCutOff ? 'cutOff' : 'broken');
  }
}
