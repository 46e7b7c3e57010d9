import {untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {type DirectiveHost, isOver, type PlayerVoice, soon, toMoves, type VoicePool} from 'ngx-audio-graph/internal';
import {SoundPlayer} from '../sound/sound-player';
import {type PlaylistEntry, toTrack} from './track';

/** What a track does without being told to. */
export type TrackEvent = 'loaded' | 'playing' | 'paused' | 'ended' | 'broken' | 'cutOff';

export interface TrackTuning {
  readonly rate: number;
  readonly loop: boolean;
}

/** A quarter of a sine: the powers of two such fades add up to 1. */
const RISE = /* @__PURE__ */ Array.from({length: 17}, (_, step) => Math.sin((step * Math.PI) / 32));

/** Plays one track of a playlist, with one voice at a time. It starts to load when it is made. */
export class TrackPlayer {
  readonly sound: SoundPlayer;
  hasPlayed = false;
  /** Set from its end until it is played again. */
  hasEnded = false;
  private readonly host: DirectiveHost;
  private voice?: PlayerVoice;
  /** When a voice is to start that waits for the end of the track before. */
  private plannedAt: Seconds = Infinity;
  /** The shared cache would let go of a track that is large. */
  // eslint-disable-next-line no-unused-private-class-members
  #held?: AudioBuffer;

  constructor(
    readonly entry: PlaylistEntry,
    voices: VoicePool,
    readonly isDecoded: boolean,
    private readonly emit: (event: TrackEvent) => void,
  ) {
    const host = (this.host = voices.host);
    const sound = (this.sound = new SoundPlayer(voices));
    sound.voices.watch((voice) => voice === this.voice && this.follow(voice));
    sound.onLoad = () => {
      this.#held = sound.loader.buffer;
      host.later(() => emit('loaded'));
    };
    // A track that fails while it is not to play gets another try when it is.
    sound.loader.reportsFailure = false;
    sound.configure({source: toTrack(entry.item).source, stream: !isDecoded, preservesPitch: true});
  }

  /** How long it plays, at its rate. 0 until it has loaded. */
  get length(): Seconds {
    return untracked(this.sound.duration) / this.sound.voices.rate;
  }

  /** Infinity unless it is on its way to a known end. */
  get endsAt(): Seconds {
    return this.voice?.endsAt() ?? Infinity;
  }

  get timeLeft(): Seconds {
    return this.endsAt - this.sound.voices.context.currentTime;
  }

  get isBuffering(): boolean {
    return !!this.voice?.audio?.isBuffering;
  }

  tune(tuning: TrackTuning): void {
    this.sound.configure({...tuning});
  }

  /** Starts or resumes. */
  play(fadeIn: Seconds = 0): void {
    const {sound, host} = this;
    this.hasPlayed = sound.loader.reportsFailure = true;
    this.hasEnded = false;
    this.plannedAt = Infinity;
    if (this.voice) return this.voice.resume();
    if (!sound.loader.source) {
      host.refuse('track', this.entry.item, 'Give it a source.');
      return host.later(() => this.emit('broken'));
    }
    const voice = (this.voice = this.sound.play(undefined, {
      waitForUnlock: true,
      // The next track starts at the sample where this one ends.
      wrap: (audio) => Object.assign(audio, {needsExactStart: true}),
      fadeIn,
    }));
    if (isOver(voice)) this.follow(voice);
    else if (fadeIn) voice.fadeAlong(toMoves({value: RISE, duration: fadeIn}));
  }

  /** Plans its start, if it is decoded and has loaded, in place of any earlier plan. Infinity plans none. */
  startAt(when: Seconds): void {
    if (!this.isDecoded || !this.length || when === this.plannedAt || Math.abs(when - this.plannedAt) < 1e-6) return;
    this.stop();
    this.plannedAt = when;
    if (when < Infinity) this.voice = this.sound.play(undefined, {when, waitForUnlock: true});
  }

  pause(): void {
    this.sound.loader.reportsFailure = false;
    this.voice?.pause();
  }

  fadeOut(seconds: Seconds): void {
    this.voice?.fadeAlong(toMoves({value: [...RISE].reverse(), duration: seconds}));
    this.voice?.stop(soon(this.sound.voices.context) + seconds);
  }

  /** Also goes back to the start. */
  stop(): void {
    const {voice} = this;
    this.voice = undefined;
    this.sound.loader.reportsFailure = false;
    voice?.stop();
    this.sound.rewind();
  }

  close(): void {
    this.stop();
    if (this.isDecoded) this.sound.unload();
    this.sound.destroy();
  }

  private follow(voice: PlayerVoice): void {
    const {currentState} = voice;
    if (isOver(voice)) this.voice = undefined;
    this.hasEnded = currentState === 'ended';
    if (currentState === 'pending' || !this.sound.voices.canPlay) return;
    // A play from the very end is over at once, while the playlist's own voice is still starting.
    if (currentState === 'ended') return this.host.later(() => this.emit(currentState));
    if (currentState !== 'stopped') return this.emit(currentState);
    if (voice.wasCutOff) return this.emit('cutOff');
    // After the error has been emitted, so that its listener finds the list still at this track, and may keep it there.
    this.host.later(() => this.voice || this.emit('broken'));
  }
}
