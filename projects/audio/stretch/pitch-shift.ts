import {Directive, inject, input, type OnChanges, type OnDestroy, type SimpleChanges} from '@angular/core';
import type {NumberBinding, Seconds} from 'ngx-audio-graph';
import {type EffectParts, provideEffect, WebAudioEffect} from 'ngx-audio-graph/effects';
import {
  applyInputs,
  automate,
  changedInputs,
  DECLICK,
  holdRender,
  isLive,
  outsideZone,
  soon,
} from 'ngx-audio-graph/internal';
import {type EngineNode, STRETCH_WORKLET_URL, toSemitones} from './engine/load-engine';
import {NodePool} from './engine/node-pool';
import type {StretchNode} from './engine/stretch-node';

/** An engine that is used again holds the end of its last signal for this long. */
const FLUSH: Seconds = 0.2;

function pitchShiftParts(context: BaseAudioContext): EffectParts {
  const input = new GainNode(context, {channelCount: 2, channelCountMode: 'explicit'});
  // An engine whose input falls silent for good would drop what it still holds.
  const silence = new ConstantSourceNode(context, {offset: 0});
  silence.connect(input);
  silence.start();
  return {input, output: new GainNode(context), destroy: () => silence.stop()};
}

/**
 * An effect that shifts the pitch of its parent's signal, which comes out 120 ms later. It needs the package
 * `signalsmith-stretch`. It is silent until that engine has loaded. If the load fails, it reports why and passes the
 * signal on unchanged.
 *
 * @example
 * <ng-container waMicrophone>
 *   <ng-container waPitchShift semitones="-5"><ng-container waAudioDestinationNode /></ng-container>
 * </ng-container>
 */
@Directive({selector: '[waPitchShift]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioPitchShift)]})
export class WebAudioPitchShift extends WebAudioEffect implements OnChanges, OnDestroy {
  /** The shift, from -48 to 48. @defaultValue 0 */
  readonly semitones = input<NumberBinding>();

  readonly #pool = this.parts && NodePool.of(this.context, inject(STRETCH_WORKLET_URL, {optional: true}));
  #node?: StretchNode;
  #semitones = 0;

  constructor() {
    super({name: 'waPitchShift', build: pitchShiftParts});
    const {parts} = this;
    if (!parts) return;
    const passOn = (cause: unknown): void => {
      parts.input.connect(parts.output);
      this.ɵhost.fail('passes its signal on unchanged', cause);
    };
    outsideZone(() => holdRender(this.context, this.#start(parts).catch(passOn)));
  }

  override ngOnChanges(changes: SimpleChanges): void {
    super.ngOnChanges(changes);
    applyInputs(this.ɵhost, changedInputs(changes), {semitones: (value) => (this.#semitones = toSemitones(value))});
    if (changes['semitones']) this.#schedule();
  }

  ngOnDestroy(): void {
    if (!this.#node) return;
    this.parts!.input.disconnect();
    this.#node.output.disconnect();
    this.#pool!.giveBack(this.#node);
    this.#node = undefined;
  }

  async #start({input, output}: EffectParts): Promise<void> {
    const node = (this.#node = this.#pool!.take(2));
    node.empty();
    this.#schedule();
    const engine: EngineNode = await node.ready;
    if (!this.#node) return;
    const {context} = this;
    const gate = new GainNode(context, {gain: 0});
    input.connect(engine);
    node.output.connect(gate).connect(output);
    const opensAt = isLive(context) ? soon(context) + FLUSH : context.currentTime;
    automate(context, gate.gain, {value: 1, duration: DECLICK, mode: 'linear'}, opensAt);
  }

  #schedule(): void {
    this.#node?.schedule([{active: true, semitones: this.#semitones}]);
  }
}
