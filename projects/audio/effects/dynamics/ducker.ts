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
 * Turns its parent's signal down while another one sounds, such as music under a voice.
 *
 * @example
 * <ng-container waDucker [by]="voice" level="0.2"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waDucker]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioDucker)]})
export class WebAudioDucker extends EffectDirective<WorkletParts> implements OnChanges {
  /** The node, sound or bus to listen to. It is heard as before. */
  readonly by = input<Binding<AudioNode>>();
  /** The factor that it turns down to, from 0 to 1: 0.25 by default. */
  readonly levelInput = input<ParamBinding>(undefined, {alias: 'level'});
  /** A sample of `by` above this many decibels turns it down, from -100 to 0: -40 by default. */
  readonly thresholdInput = input<ParamBinding>(undefined, {alias: 'threshold'});
  /** The seconds that it takes to go down: 0.05 by default. */
  readonly attackInput = input<ParamBinding>(undefined, {alias: 'attack'});
  /** The seconds that it stays down after the last such sample: 0.2 by default. */
  readonly holdInput = input<ParamBinding>(undefined, {alias: 'hold'});
  /** The seconds that it then takes to come back: 0.4 by default. */
  readonly releaseInput = input<ParamBinding>(undefined, {alias: 'release'});

  readonly level: AudioParam = this.param('level');
  readonly threshold: AudioParam = this.param('threshold');
  readonly attack: AudioParam = this.param('attack');
  readonly hold: AudioParam = this.param('hold');
  readonly release: AudioParam = this.param('release');
  /** What it listens to. `by` feeds this, and `waOutput` can add more. */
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
