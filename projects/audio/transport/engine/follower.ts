import type {Seconds} from 'ngx-audio-graph';
import {isLive, onSample, soon} from 'ngx-audio-graph/internal';

/** What a transport needs of a pattern or a stem. Each call comes after the tempo map has changed. */
export interface Follower {
  /** Starts to load what it plays. @returns Whether that is still under way. */
  load(): boolean;
  /** Makes the steps that are due and have not been made. */
  plan(): void;
  /** Makes the steps from a time on afresh. */
  replan(time: Seconds): void;
  /** As `replan`, and lets go of what sounds at that time. */
  release(time: Seconds): void;
  pause(time: Seconds): void;
  resume(time: Seconds): void;
  /** Stops and forgets all its steps: the tempo map is a new one. */
  clear(): void;
}

/** Steps that are nearer than this stay as they are. It leaves the page time to make the others again. */
export const LEAD: Seconds = 0.08;
/** What it takes to make a step that has nothing to replace. */
export const MARGIN: Seconds = 0.02;

/** From when on a start, an edit or a new tempo is heard. */
export function firstChangeable(context: BaseAudioContext, lead = LEAD): Seconds {
  return Math.max(soon(context), onSample(context.currentTime + (isLive(context) ? lead : 0), context));
}
