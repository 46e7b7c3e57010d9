import {Directive, input} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import {EffectDirective, provideEffect} from '../effect/effect-directive';
import {reportIfNotStarted, type WorkletParts, workletParts} from '../worklet/worklet-parts';
import {GATE_LIMITS} from './gate-limits';
import {GATE_PROCESSOR} from './gate-processor';

function gateParts(context: BaseAudioContext): WorkletParts {
  return workletParts(context, {
    processor: GATE_PROCESSOR,
    defaults: {threshold: -40, attack: 0.002, hold: 0.05, release: 0.1},
    options: {processorOptions: {ducks: false}},
  });
}

/**
 * Silences its parent's signal while that is quiet, such as the noise of a room between words.
 *
 * @example
 * <ng-container waGate threshold="-45"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waGate]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioGate)]})
export class WebAudioGate extends EffectDirective<WorkletParts> {
  /** A sample above this many decibels opens it, from -100 to 0: -40 by default. */
  readonly thresholdInput = input<ParamBinding>(undefined, {alias: 'threshold'});
  /** The seconds that it takes to open: 0.002 by default. */
  readonly attackInput = input<ParamBinding>(undefined, {alias: 'attack'});
  /** The seconds that it stays open after the last such sample: 0.05 by default. */
  readonly holdInput = input<ParamBinding>(undefined, {alias: 'hold'});
  /** The seconds that it then takes to close: 0.1 by default. */
  readonly releaseInput = input<ParamBinding>(undefined, {alias: 'release'});

  readonly threshold: AudioParam = this.param('threshold');
  readonly attack: AudioParam = this.param('attack');
  readonly hold: AudioParam = this.param('hold');
  readonly release: AudioParam = this.param('release');

  constructor() {
    super({name: 'waGate', build: gateParts, limits: GATE_LIMITS});
    reportIfNotStarted(this.ɵhost, this.parts);
  }
}
