import type {OutputRef, Signal} from '@angular/core';
import type {SoundStatus} from '../directive/loader';
import type {Seconds} from '../platform/units';
import type {Playback} from '../voice/voice';

/**
 * What sounds, sequences, playlists and MIDI files all have. `wa-waveform` and `waMediaSession` take any of them, and a
 * player of your own.
 *
 * @example
 * function toggle(player: AudioPlayer): void {
 *   if (player.playing()) player.pause();
 *   else player.resume();
 * }
 */
export interface AudioPlayer extends Playback {
  readonly status: Signal<SoundStatus>;
  /** How far it has loaded, from 0 to 1. */
  readonly progress: Signal<number>;
  readonly playing: Signal<boolean>;
  /** It changes with each frame for as long as something reads it. */
  readonly position: Signal<Seconds>;
  /** 0 until it has loaded, and Infinity for live radio. */
  readonly duration: Signal<Seconds>;
  /** Whether it would sound but for its data. */
  readonly buffering: Signal<boolean>;

  readonly loaded: OutputRef<void>;
  /** Emits when it starts, and when it resumes. */
  readonly started: OutputRef<unknown>;
  readonly paused: OutputRef<unknown>;
  readonly stopped: OutputRef<unknown>;
  /** Emits when it has played to its end. */
  readonly ended: OutputRef<unknown>;
  readonly error: OutputRef<Error>;

  /** Starts, once it has loaded. */
  play(): void;
  /** Before `play()`, it sets where playback starts. A position below 0 is 0. */
  seek(seconds: Seconds): void;
  load(): Promise<void>;
}
