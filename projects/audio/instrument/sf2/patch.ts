import type {Hertz} from 'ngx-audio-graph';
import type {SampleHeader} from './read-sf2';

/** A decoded sample. */
export interface Recording extends Pick<SampleHeader, 'loop' | 'sampleRate' | 'rootKey' | 'correction'> {
  readonly buffer: AudioBuffer;
  /** How many of the sample's frames a second of the buffer holds. It is `sampleRate`, unless no engine takes that. */
  readonly frameRate: Hertz;
}

/** All that is known of one layer of a note when its key goes down. */
export interface Patch {
  readonly recording: Recording;
  /** Of the generators, by number, with what the modulators add. */
  readonly values: readonly number[];
  /** The MIDI number that it is played at. */
  readonly key: number;
  /** Its gain with no attenuation. */
  readonly level: number;
  /** How far it follows the pitch wheel: 1 as a rule. */
  readonly bendShare: number;
  /** The vibrato that the modulation wheel adds, in cents. */
  readonly wheelDepth: number;
  /** How far the channel's pan moves it each way, where 500 is from the centre to a side. */
  readonly panReach: number;
}

/** An instrument that is ready to play: it gives the layers of any note. */
export type Patches = (note: number, velocity: number) => Patch[];
