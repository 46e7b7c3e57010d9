import type {Seconds} from 'ngx-audio-graph';
import type {Inputs, PlayerVoice, VoiceAudio} from 'ngx-audio-graph/internal';
import type {Controls} from './controls';
import type {Stages} from './envelope';

/** What is asked of a note. */
export interface NoteSettings {
  /** The MIDI number, which may have a fraction. */
  readonly note: number;
  /** Above 0. The voice has the level for it already: see `levelOfVelocity`. */
  readonly velocity: number;
  readonly loop: boolean;
  /** Only the parts of the envelope that the user gave. */
  readonly stages: Partial<Stages>;
  /** How long it is held before its release. Without it, until its voice is stopped. */
  readonly held?: Seconds;
  /** Those of its channel, where it is played over MIDI. */
  readonly controls?: Controls;
}

/** The audio of one note. Its `duration` takes in the release. */
export interface NoteSound extends VoiceAudio {
  /**
   * How it dies away when it is let go. For a length, the voice fades it in a straight line. A function makes the
   * release itself, from a time on the context's clock, and says how long that takes at most. It tells the voice if
   * that makes the note longer.
   */
  readonly release: Seconds | ((time: Seconds, voice: PlayerVoice) => Seconds);
}

/** What an instrument's notes are made of: samples, a preset, a synth. */
export interface NoteSource {
  /** Set where a key that is struck again ends the note that a pedal held: tones that never die away would pile up. */
  readonly hasOneNoteAKey?: boolean;
  /** A promise where the note has to wait for a load, and nothing where it cannot be played. */
  soundOf(settings: NoteSettings, voice: PlayerVoice): NoteSound | Promise<NoteSound | undefined> | undefined;
  /** Applies its own of the inputs that have changed. */
  configure(changed: Inputs): void;
  destroy(): void;
  /** Starts the load that notes need. @returns False if there is nothing to play, which it has reported. */
  prepare?(): boolean;
  /** Nothing if a score can start now. Else it resolves, after the load, to whether it can. */
  waitForScore?(): Promise<boolean> | undefined;
}

/** The law of MIDI for velocity, volume and expression: 64 is a quarter. */
export function levelOfVelocity(velocity: number): number {
  return (velocity / 127) ** 2;
}
