import type {Signal} from '@angular/core';
import type {ɵGraphNode} from 'ngx-audio-graph';

/** What some directives have. They are known by their members, so that the inspector needs no other entry point. */
interface Members {
  /** A scheduled source. */
  ɵstarted: boolean;
  /** A buffer source or a convolver. */
  buffer: AudioBuffer | null;
  bufferInput: Signal<unknown>;
  /** A worklet. */
  message: {observed: boolean};
  /** A recorder. */
  recording: Signal<boolean>;
  /** A sound, a sequence, an instrument or a bus. Its `gain` is its volume, with mute. */
  ɵvoices: {members: ReadonlySet<unknown>};
  status: Signal<string>;
  waSound: Signal<unknown>;
}

export function membersOf({directive}: ɵGraphNode): Partial<Members> & Record<string, unknown> {
  return (directive ?? {}) as never;
}
