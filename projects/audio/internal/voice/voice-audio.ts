import type {Seconds} from '../platform/units';
import type {PlayerVoice} from './player-voice';

/** An unbroken stretch of playing, at one rate. Positions are in the clip's own time. */
export interface SegmentPlan {
  readonly output: AudioNode;
  readonly time: Seconds;
  readonly position: Seconds;
  /** How much to play, counting each round of a loop. */
  readonly length: Seconds;
  readonly rate: number;
  readonly loop?: readonly [start: Seconds, end: Seconds];
  /** Set where it takes over from the last segment at the same position. */
  readonly seamless: boolean;
  /** Called once, when the source is silent for good. */
  readonly onEnd: (error?: Error) => void;
  /** Called when the source is no longer where the audio clock would have it. */
  readonly onDrift: () => void;
}

/** What plays one segment. */
export interface SegmentSource {
  /** The position at a time, as if a loop went straight on. */
  at(time: Seconds): Seconds;
  stop(time: Seconds): void;
}

/** The audio of one voice: a buffer, a stream, a sequence or a note. */
export interface VoiceAudio {
  readonly duration: Seconds;
  /** While this is set, a voice that comes to the end waits there. */
  readonly isGrowing?: boolean;
  /** Whether it waits for data. Only a stream does. */
  readonly isBuffering?: boolean;
  /** The position up to which it has its data. By default it has all. */
  readonly buffered?: Seconds;
  play(plan: SegmentPlan): SegmentSource;
  /** Throws the reason, where it cannot seek to this position. */
  checkSeek?(position: Seconds): void;
  /** Frees what it holds, once its last source is silent. */
  close?(): void;
}

/** A file that is ready to play. */
export interface LoadedAudio {
  readonly duration: Seconds;
  /** A stretch of it, for one voice. A stream makes that voice follow its media element. */
  clip(start: Seconds, end: Seconds, preservesPitch: boolean, voice: PlayerVoice): VoiceAudio;
}

/** The position at a time of a source that keeps to the audio clock. */
export function positionAt({time, position, rate}: SegmentPlan, later: Seconds): Seconds {
  return position + Math.max(0, later - time) * rate;
}
