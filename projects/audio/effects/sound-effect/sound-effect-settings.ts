import type {Hertz, Seconds} from 'ngx-audio-graph';
import type {EchoSettings} from '../echo/echo-parts';
import type {ReverbSettings} from '../reverb/reverb-parts';

/** One generated tone, as plain data. A list of them, each with its own `wait`, is a jingle. */
export interface SoundEffect {
  /** Where the pitch starts: 440 by default. For noise, the cutoff of a low-pass filter. */
  readonly frequency?: Hertz;
  /** 'sine' by default. */
  readonly type?: 'sine' | 'triangle' | 'square' | 'sawtooth' | 'noise';
  /** How long it takes to reach its volume: 0.005 by default. */
  readonly attack?: Seconds;
  /** How long it then takes to fade away: 0.3 by default. */
  readonly decay?: Seconds;
  /** 0.5 by default. */
  readonly volume?: number;
  /** From -1, left, to 1, right. */
  readonly pan?: number;
  /** When it starts, counted from the start of the whole effect. */
  readonly wait?: Seconds;
  /** How far the pitch has moved by the end: up if positive, down if negative. */
  readonly pitchBend?: Hertz;
  /** Each play starts anywhere in a range this wide around `frequency`. */
  readonly randomRange?: Hertz;
  /** Adds two tones, this far above and below. */
  readonly dissonance?: Hertz;
  readonly echo?: EchoSettings | null;
  readonly reverb?: ReverbSettings | null;
  /** It is cut this long after its start, echo and reverb included: 10 by default. */
  readonly maxDuration?: Seconds;
}
