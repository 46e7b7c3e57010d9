import type {OutputRef, Signal} from '@angular/core';
import type {SoundStatus} from '../directive/loader';
import type {Seconds} from '../platform/units';
import type {Playback} from '../voice/voice';

/**
 * What all players have: `waSound`, `waSequence`, `waPlaylist`, `waMediaPlayer`, `waMidiFile` and `waPcmPlayer`.
 * `wa-waveform` and `waMediaSession` take any of them as `[for]`, and also a player of your own.
 *
 * @example
 * function toggle(player: AudioPlayer): void {
 *   if (player.playing()) player.pause();
 *   else player.resume();
 * }
 */
export interface AudioPlayer extends Playback {
  /** Whether its audio has loaded: `'idle'`, `'loading'`, `'loaded'` or `'error'`. */
  readonly status: Signal<SoundStatus>;
  /** How far it has loaded, from 0 to 1. */
  readonly progress: Signal<number>;
  /** Whether it is playing. It stays true while a stream that has started waits for data. */
  readonly playing: Signal<boolean>;
  /** In seconds. It changes with each frame for as long as something reads it. */
  readonly position: Signal<Seconds>;
  /** In seconds: 0 until it has loaded, and `Infinity` for live radio. */
  readonly duration: Signal<Seconds>;
  /** Whether it should be sounding, but waits for data. */
  readonly buffering: Signal<boolean>;

  /** Emits when its audio has loaded. */
  readonly loaded: OutputRef<void>;
  /** Emits when it starts, and when it resumes. */
  readonly started: OutputRef<unknown>;
  /** Emits when it is paused. */
  readonly paused: OutputRef<unknown>;
  /** Emits when it is stopped before its end. */
  readonly stopped: OutputRef<unknown>;
  /** Emits when it has played to its end. */
  readonly ended: OutputRef<unknown>;
  /** Emits failed loads and wrong values. While nothing listens, they go to Angular's `ErrorHandler`. */
  readonly error: OutputRef<Error>;

  /** Starts, once it has loaded. A play on a closed context is reported, once. */
  play(): void;
  /** Before `play()`, it sets where playback starts. A position below 0 is 0. */
  seek(seconds: Seconds): void;
  /** Resolves when it has loaded, or rejects with an `AudioLoadError`. */
  load(): Promise<void>;
}
