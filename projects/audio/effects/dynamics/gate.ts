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
 * Silences its parent's signal while that is quiet, such as the noise of a room between words. It starts closed. All
 * channels get the same gain. It has no `mix`.
 *
 * It runs in a worklet, which needs HTTPS or localhost. The worklet loads when the first such effect is made, and an
 * offline render waits for it. In real time the effect passes the signal on unchanged until then, and the worklet takes
 * over with a fade of 5 ms. If the worklet cannot run, the effect stays that way and reports why.
 *
 * Under node-web-audio-api, render every offline context that has this effect, or its thread keeps Node running.
 *
 * @example
 * <ng-container waGate threshold="-45"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waGate]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioGate)]})
export class WebAudioGate extends EffectDirective<WorkletParts> {
  /** A sample above this level opens it. From -100 to 0 dB. @defaultValue -40 */
  readonly thresholdInput = input<ParamBinding>(undefined, {alias: 'threshold'});
  /** The seconds that it takes to open, from 0 to 10. @defaultValue 0.002 */
  readonly attackInput = input<ParamBinding>(undefined, {alias: 'attack'});
  /** The seconds that it stays open after the last sample above `threshold`, from 0 to 10. @defaultValue 0.05 */
  readonly holdInput = input<ParamBinding>(undefined, {alias: 'hold'});
  /** The seconds that it takes to close after `hold`, from 0 to 10. @defaultValue 0.1 */
  readonly releaseInput = input<ParamBinding>(undefined, {alias: 'release'});

  /** The param that `[threshold]` sets. Give it to `waOutput` to modulate it. */
  readonly threshold: AudioParam = this.param('threshold');
  /** The param that `[attack]` sets. Give it to `waOutput` to modulate it. */
  readonly attack: AudioParam = this.param('attack');
  /** The param that `[hold]` sets. Give it to `waOutput` to modulate it. */
  readonly hold: AudioParam = this.param('hold');
  /** The param that `[release]` sets. Give it to `waOutput` to modulate it. */
  readonly release: AudioParam = this.param('release');

  constructor() {
    super({name: 'waGate', build: gateParts, limits: GATE_LIMITS});
    reportIfNotStarted(this.ɵhost, this.parts);
  }
}
