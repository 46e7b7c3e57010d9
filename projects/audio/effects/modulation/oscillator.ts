import {inject} from '@angular/core';
import type {Hertz} from 'ngx-audio-graph';
import {ONSET} from 'ngx-audio-graph/internal';
import type {Limits} from '../common/limits';

export const SWEEP_LIMITS: Readonly<Record<string, Limits>> = {speed: [0, 50], depth: [0, 1]};

/** A running sine. In a synth's voice it starts with the note, so that all notes are alike. Call it in an injection context. */
export function startOscillator(context: BaseAudioContext, frequency: Hertz): OscillatorNode {
  const oscillator = new OscillatorNode(context, {frequency});
  const onset = inject(ONSET, {optional: true});
  oscillator.start(onset?.context === context ? onset.time : 0);
  return oscillator;
}
