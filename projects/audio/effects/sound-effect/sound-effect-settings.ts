import type {Hertz, Seconds} from 'ngx-audio-graph';
import type {EchoSettings} from '../echo/echo-parts';
import type {ReverbSettings} from '../reverb/reverb-parts';

/**
 * One generated tone, as plain data. A list of them, each with its own `wait`, is a jingle. A wrong or unknown setting
 * is an error that names it.
 */
export interface SoundEffect {
  /**
   * Where the pitch starts, from 1 to 24,000 Hz. For noise, it is the cutoff of a low-pass filter.
   * @defaultValue 440
   */
  readonly frequency?: Hertz;
  /** The waveform, or noise through a low-pass filter. @defaultValue `'sine'` */
  readonly type?: 'sine' | 'triangle' | 'square' | 'sawtooth' | 'noise';
  /** The seconds that a tone takes to reach its volume, from 0 to 60. @defaultValue 0.005 */
  readonly attack?: Seconds;
  /** The seconds that a tone takes to fall silent after `attack`, from 0 to 60. @defaultValue 0.3 */
  readonly decay?: Seconds;
  /** The peak level on the louder side, from 0 to 10. @defaultValue 0.5 */
  readonly volume?: number;
  /** From -1, left, to 1, right. @defaultValue 0 */
  readonly pan?: number;
  /** The seconds from the start of the whole effect to the start of this tone, from 0 to 60. @defaultValue 0 */
  readonly wait?: Seconds;
  /** How far the pitch has moved by the end, from -24,000 to 24,000 Hz. A positive value bends up. @defaultValue 0 */
  readonly pitchBend?: Hertz;
  /** Each play starts at a random pitch in a range this many hertz wide around `frequency`. @defaultValue 0 */
  readonly randomRange?: Hertz;
  /** Adds two tones, this many hertz above and below. @defaultValue 0 */
  readonly dissonance?: Hertz;
  /** Adds an echo, as `waEcho` does. @defaultValue None */
  readonly echo?: EchoSettings | null;
  /** Adds a reverb, as `waReverb` does. @defaultValue None */
  readonly reverb?: ReverbSettings | null;
  /** A tone is cut this many seconds after its start, echo and reverb included. From 0.001 to 60. @defaultValue 10 */
  readonly maxDuration?: Seconds;
}
