import type {Seconds} from 'ngx-audio-graph';

/** One recording, from its start to its file. It is told to pause only while it runs, and to resume only while paused. */
export interface RecordingSession {
  /** Resolves when samples are being kept. */
  readonly started: Promise<unknown>;
  /** When the first sample was taken, on the context's clock, once that is known. */
  readonly startTime?: Seconds;
  pause(): void;
  resume(): void;
  finish(): Promise<Blob>;
}
