import type {Signal} from '@angular/core';
import type {AudioParamAutomationMode} from '../automation/audio-param-input';
import type {Seconds} from '../platform/units';

/**
 * Where a voice is in its life.
 *
 * - `'pending'`: it waits for its file, or for a locked context.
 * - `'playing'`: this includes a wait for its `when`, and a stream's wait for data or for a suspended context.
 * - `'paused'`: `resume()` goes on from the same position.
 * - `'stopped'`: it was stopped, gave way to another voice, or failed. This is final.
 * - `'ended'`: it played to its end. This is final.
 */
export type VoiceState = 'pending' | 'playing' | 'paused' | 'stopped' | 'ended';

/**
 * What `play()` does while the same clip is playing.
 *
 * - `'overlap'` starts another voice beside the old one.
 * - `'restart'` stops the old voice and starts a new one.
 * - `'stop'` stops the old voice and starts none, so one button switches the sound on and off.
 * - `'ignore'` lets the old voice play on and starts none.
 */
export type Retrigger = 'overlap' | 'restart' | 'stop' | 'ignore';

/** The options of one play. A wrong option is reported, and `play()` then gives a stopped voice. */
export interface PlayOptions {
  /**
   * When to start, on the context's clock. It is rounded to the nearest sample.
   *
   * - A voice with a later `when` is `'playing'`, and has emitted `started`, as soon as it is planned. Its nodes are
   *   made a second before it is due, so thousands of planned voices cost little.
   * - A pause puts the start off by the length of the pause. The time of a `stop(when)` does not move.
   * - `maxVoices` and `retrigger` are applied when the voice starts, not when it is planned. If `retrigger` drops it,
   *   it becomes `'stopped'` then.
   * - It starts on time in a hidden tab, and when the page freezes for half a second. After a longer freeze it may
   *   skip the part that it missed.
   * - Making nodes holds the page for at most about 80 ms at a time. If thousands of sounds are due in one second, some
   *   are left out or start late, with a warning. An offline render leaves nothing out.
   *
   * @defaultValue Now
   */
  readonly when?: Seconds;
  /** Where in the clip to start. It overrides an earlier `seek()` of the sound. @defaultValue 0 */
  readonly offset?: Seconds;
  /** How much of the clip to play, counting each round of a loop. @defaultValue All of it */
  readonly duration?: Seconds;
  /** Multiplies the sound's volume. It may be above 1. @defaultValue 1 */
  readonly volume?: number;
  /** Multiplies the sound's rate. It must be above 0. @defaultValue 1 */
  readonly rate?: number;
  /** From -1 (left) to 1 (right), added to the sound's pan. @defaultValue 0 */
  readonly pan?: number;
  /** Whether this voice loops, whatever the sound or the clip says. @defaultValue As the sound or the clip */
  readonly loop?: boolean;
  /**
   * How long the voice takes to rise from silence. A short fade avoids a click where `offset` cuts into the sound.
   * @defaultValue 0
   */
  readonly fadeIn?: Seconds;
  /**
   * How long before its natural end the voice starts to fade. A short fade avoids a click where `duration` cuts into
   * the sound.
   * @defaultValue 0
   */
  readonly fadeOut?: Seconds;
  /**
   * A node of the same context for this voice alone to play into. The voice then bypasses the nodes nested in its
   * sound.
   *
   * It still follows the sound's `volume` and `muted`, and it pauses, stops and fades with the sound and its bus. The
   * bus's volume applies only if the node leads into the bus. If the node is itself a bus, or a directive in one, the
   * voice pauses with that bus too.
   *
   * @defaultValue The sound itself
   */
  readonly output?: AudioNode;
  /** Places the voice in 3D, around the context's listener, as a `PannerNode` with its defaults does. */
  readonly location?: readonly [x: number, y: number, z: number];
}

/** The controls that one voice and a group of voices share. On a group, they act on the voices that it has now. */
export interface Playback {
  /** Pauses and keeps the position. A fade goes on during a pause. */
  pause(): void;
  /** Goes on from where it was paused. It does nothing to what is not paused. */
  resume(): void;
  /**
   * Stops. A voice cannot play again after that, and a player goes back to the start. Of several stops, the earliest
   * holds.
   * @param when A time on the context's clock. Now by default.
   */
  stop(when?: Seconds): void;
  /**
   * Fades a level that starts at 1 and multiplies the volume. The volume itself stays as it is, and a fade to 0 does
   * not stop anything.
   *
   * A fade replaces the fades that were to run from its `when` on, so plan several in order of time.
   *
   * @param to The level to reach: 0 or more.
   * @param seconds How long the fade takes.
   * @param mode The shape of the fade. Linear by default.
   * @param when A time on the context's clock. Now by default.
   */
  fade(to: number, seconds: Seconds, mode?: AudioParamAutomationMode, when?: Seconds): void;
  /** Fades to silence and then stops. */
  fadeOut(seconds: Seconds): void;
}

/**
 * One playing of a sound. `play()` gives it to you, to pause, move, fade or stop.
 *
 * - A stop, a pause, a resume and a seek fade over 5 ms, so they do not click. The start and the natural end have no
 *   fade.
 * - Voices stay in step, to the sample, if you seek, pause or resume them, or set their rate, in one task. If the page
 *   is slow between the calls, the later voices join a little further on. Streams do not keep in step.
 * - A wrong value is reported through the sound's `error`, and changes nothing.
 *
 * @example
 * function sweep(voice: Voice): void {
 *   voice.rate = 1.5;
 *   voice.fadeOut(3);
 * }
 */
export interface Voice extends Playback {
  /** Once it is `'stopped'` or `'ended'`, it never changes again. A play that was refused is `'stopped'` at once. */
  readonly state: Signal<VoiceState>;
  /** Counted from the start of the clip. It changes with each frame for as long as something reads it. */
  readonly position: Signal<Seconds>;
  /** The length of the clip: 0 until it has loaded, and `Infinity` for live radio. */
  readonly duration: Signal<Seconds>;
  /** Whether it waits for data: its file is loading, or its stream has run dry or is connecting. */
  readonly buffering: Signal<boolean>;
  /** The position up to which it has its data. It is 0 once the voice is over. */
  readonly buffered: Signal<Seconds>;
  /** Resolves when the voice has stopped or ended. It never rejects. */
  readonly finished: Promise<void>;
  /** Multiplies the sound's volume. */
  volume: number;
  /** Multiplies the sound's rate. */
  rate: number;
  /** From -1 (left) to 1 (right), added to the sound's pan. */
  pan: number;
  /** Silences the voice, which plays on and keeps its `volume`. */
  muted: boolean;
  /** Whether it starts again at its end. If you switch it off, the voice plays on to its end. */
  loop: boolean;
  /** Where it is in 3D, around the context's listener. Set a new array to move it. */
  location?: readonly [x: number, y: number, z: number];
  /** Moves to a position, counted from the start of the clip. A position below 0 is 0. */
  seek(seconds: Seconds): void;
}

export function isOver({currentState}: {readonly currentState: VoiceState}): boolean {
  return currentState === 'stopped' || currentState === 'ended';
}
