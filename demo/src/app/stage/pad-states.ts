import {Injectable, signal} from '@angular/core';
import type {Pad} from '../board/schema';

export interface PadState {
  loading: boolean;
  problem?: string;
  /** Of each of its sounds, untrimmed; 0 until it is known. */
  durations: readonly number[];
  /** Of the pad's first sound, as trimmed. */
  waveform?: string;
}

/** What the stage and the pads on screen tell each other. */
@Injectable({providedIn: 'root'})
export class PadStates {
  private readonly states = signal<ReadonlyMap<string, PadState>>(new Map());

  /** The pads on screen, which the stage keeps ready to play. */
  readonly shown = signal<readonly Pad[]>([]);

  of(padId: string): PadState | undefined {
    return this.states().get(padId);
  }

  set(padId: string, state: PadState | undefined): void {
    this.states.update((before) => {
      const states = new Map(before);
      if (state) states.set(padId, state);
      else states.delete(padId);
      return states;
    });
  }
}
