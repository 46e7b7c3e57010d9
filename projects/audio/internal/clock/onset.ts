// The view of a synth's note is made ahead of its time. What it would start "now" starts at the note's time instead.
import type {Seconds} from '../platform/units';

export interface Onset {
  readonly context: BaseAudioContext;
  readonly time: Seconds;
  /** Collects the scheduled sources that are made. */
  readonly sources: AudioScheduledSourceNode[];
}

let current: Onset | undefined;

export function withOnset(onset: Onset, createView: () => void): void {
  const outer = current;
  current = onset;
  try {
    createView();
  } finally {
    current = outer;
  }
}

/** Nothing unless a note's view is being made just now. */
export function onsetOf(context: BaseAudioContext): Onset | undefined {
  return current?.context === context ? current : undefined;
}

/** When a first input takes effect. An envelope starts with the source that was made beside it. */
export function startOf(context: BaseAudioContext, input: unknown): Seconds {
  return (typeof input === 'object' && onsetOf(context)?.time) || context.currentTime;
}
