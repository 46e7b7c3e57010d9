import type {Seconds} from '../platform/units';

export type LoopBounds = readonly [start: Seconds, end: Seconds];

/** How far a voice plays. */
export interface PlayRange {
  /** The position at which it ends, counting each round of a loop. */
  readonly end: Seconds;
  readonly loop?: LoopBounds;
}

/** An unbroken stretch of playing, at one rate. Positions are in the clip's own time. */
export interface SegmentPlan {
  readonly output: AudioNode;
  readonly time: Seconds;
  readonly position: Seconds;
  /** How much to play, counting each round of a loop. */
  readonly length: Seconds;
  readonly rate: number;
  readonly loop?: LoopBounds;
  /** Set where it goes on from a pause, a seek or another change, and so is to keep to its time. */
  readonly isContinued: boolean;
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
  /** Takes up a new length of its audio. Without this, a loop whose length changes gets a new segment. */
  setRange?(range: PlayRange): void;
}

/** What a voice plays: a buffer, a stream, a sequence, a song or a note. */
export interface VoiceAudio {
  readonly duration: Seconds;
  /** While this is set, a voice that comes to the end waits there. */
  readonly isGrowing?: boolean;
  /** Set where it does not keep to the audio clock, so that it cannot stay in step with other voices. */
  readonly isStream?: boolean;
  /** Whether it waits for data. Only a stream does. */
  readonly isBuffering?: boolean;
  /** The position up to which it has its data. By default it has all. */
  readonly buffered?: Seconds;
  /** Set where its start must be known to the sample. It then starts a moment later, not in the block under way. */
  readonly needsExactStart?: boolean;
  /** How much of its end the voice is to fade out. */
  readonly fadeOut?: Seconds;
  play(plan: SegmentPlan): SegmentSource;
  /** @throws The reason, where it cannot seek to this position. */
  beforeSeek?(position: Seconds): void;
  /** For audio that plays by itself, and so may play while its voice has no source. */
  pause?(): void;
  /** Frees what it holds, once its last source is silent. */
  close?(): void;
}

/** The position at a time of a source that keeps to the audio clock. */
export function positionAt({time, position, rate}: SegmentPlan, later: Seconds): Seconds {
  return position + Math.max(0, later - time) * rate;
}

/** Where in the clip a position lies that has counted on through the rounds of a loop. */
export function positionInClip({end, loop}: PlayRange, position: Seconds): Seconds {
  position = Math.min(position, end);
  return loop && position >= loop[1] ? loop[0] + ((position - loop[0]) % (loop[1] - loop[0]) || 0) : position;
}
