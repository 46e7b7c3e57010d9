import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import type {Binding, ParamBinding} from 'ngx-audio-graph';
import {Cable, downstreamOf} from 'ngx-audio-graph/internal';
import {EffectDirective, provideEffect} from '../effect/effect-directive';
import {reportIfNotStarted, type WorkletParts, workletParts} from '../worklet/worklet-parts';
import {GATE_LIMITS} from './gate-limits';
import {GATE_PROCESSOR} from './gate-processor';

function duckerParts(context: BaseAudioContext): WorkletParts {
  return workletParts(context, {
    processor: GATE_PROCESSOR,
    defaults: {sidechain: 0, level: 0.25, threshold: -40, attack: 0.05, hold: 0.2, release: 0.4},
    options: {processorOptions: {ducks: true}},
  });
}

/**
 * Turns its parent's signal down while another one sounds, such as music under a voice. All channels get the same gain.
 * It has no `mix`.
 *
 * It runs in a worklet, which needs HTTPS or localhost. The worklet loads when the first such effect is made, and an
 * offline render waits for it. In real time the effect passes the signal on unchanged until then, and the worklet takes
 * over with a fade of 5 ms. If the worklet cannot run, the effect stays that way and reports why.
 *
 * Under node-web-audio-api, render every offline context that has this effect, or its thread keeps Node running.
 *
 * @example
 * <ng-container waDucker [by]="voice" level="0.2"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waDucker]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioDucker)]})
export class WebAudioDucker extends EffectDirective<WorkletParts> implements OnChanges {
  /**
   * The node, sound or bus to listen to, which is still heard as before. It cannot be something that the ducker feeds,
   * such as the bus around it.
   *
   * The ducker listens in mono, so a sound on one side alone counts 6 dB less.
   */
  readonly by = input<Binding<AudioNode>>();
  /** The gain that it turns down to, from 0 to 1. @defaultValue 0.25 */
  readonly levelInput = input<ParamBinding>(undefined, {alias: 'level'});
  /** A sample of `by` above this level turns it down. From -100 to 0 dB. @defaultValue -40 */
  readonly thresholdInput = input<ParamBinding>(undefined, {alias: 'threshold'});
  /** The seconds that it takes to go down, from 0 to 10. @defaultValue 0.05 */
  readonly attackInput = input<ParamBinding>(undefined, {alias: 'attack'});
  /** The seconds that it stays down after the last sample above `threshold`, from 0 to 10. @defaultValue 0.2 */
  readonly holdInput = input<ParamBinding>(undefined, {alias: 'hold'});
  /** The seconds that it takes to come back after `hold`, from 0 to 10. @defaultValue 0.4 */
  readonly releaseInput = input<ParamBinding>(undefined, {alias: 'release'});

  /** The param that `[level]` sets. Give it to `waOutput` to modulate it. */
  readonly level: AudioParam = this.param('level');
  /** The param that `[threshold]` sets. Give it to `waOutput` to modulate it. */
  readonly threshold: AudioParam = this.param('threshold');
  /** The param that `[attack]` sets. Give it to `waOutput` to modulate it. */
  readonly attack: AudioParam = this.param('attack');
  /** The param that `[hold]` sets. Give it to `waOutput` to modulate it. */
  readonly hold: AudioParam = this.param('hold');
  /** The param that `[release]` sets. Give it to `waOutput` to modulate it. */
  readonly release: AudioParam = this.param('release');
  /** What it listens to. `by` feeds this. To listen to several signals, send each here with `waOutput`. */
  readonly sidechain: AudioParam = this.param('sidechain');

  readonly #cable = new Cable().move({to: this.sidechain});

  constructor() {
    super({name: 'waDucker', build: duckerParts, limits: {...GATE_LIMITS, level: [0, 1]}});
    reportIfNotStarted(this.ɵhost, this.parts);
  }

  override ngOnChanges(changes: SimpleChanges): void {
    super.ngOnChanges(changes);
    if (changes['by']) this.ɵhost.attempt('by', this.by(), () => this.#listenTo(this.by()));
  }

  #listenTo(from: Binding<AudioNode>): void {
    if (from != null) {
      if (from.context !== this.context || !from.numberOfOutputs) {
        throw new Error(
          'Give it a node, a sound or a bus of the same context. A reference needs a name: #voice="Sound".',
        );
      }
      // A browser may mute a loop that has no delay in it.
      if (downstreamOf(this).has(from))
        throw new Error('The ducker feeds that. Give it one that is not after the ducker.');
    }
    this.#cable.move({from});
  }
}
