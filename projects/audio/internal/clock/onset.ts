import {InjectionToken} from '@angular/core';
import type {Seconds} from '../platform/units';

/** A synth's note. Its view is made ahead of its time, and what would start "now" there starts at that time instead. */
export interface Onset {
  readonly context: BaseAudioContext;
  readonly time: Seconds;
  /** Told of each scheduled source that is made in the view. */
  addSource(source: AudioScheduledSourceNode): void;
}

/** Provided to the view of a note. */
export const ONSET = /* @__PURE__ */ new InjectionToken<Onset>(ngDevMode ? 'ONSET' : '');
