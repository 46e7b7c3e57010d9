import type {Signal} from '@angular/core';
import type {GraphNode, VoiceGroup} from 'ngx-audio-graph/internal';

/** What some directives have. They are known by their members, so that the inspector needs no other entry point. */
interface DirectiveMembers {
  /** A scheduled source. */
  ɵruns: {hasStarted: boolean};
  /** A buffer source or a convolver. */
  buffer: AudioBuffer | null;
  bufferInput: Signal<unknown>;
  /** A sound, a sequence, an instrument or a bus. Its `gain` is its volume, with mute. */
  ɵvoices: VoiceGroup;
  status: Signal<string>;
  waSound: Signal<unknown>;
}

export function membersOf({directive}: GraphNode): Partial<DirectiveMembers> & Record<string, unknown> {
  return (directive ?? {}) as never;
}
