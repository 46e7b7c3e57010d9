import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {
  type Binding,
  CHANNEL_INPUTS,
  type FlagBinding,
  isInert,
  OSCILLATOR,
  type ParamBinding,
  provideNode,
  setProp,
} from 'ngx-audio-graph/internal';
import {sourceClass} from './source-class';
import type {PrepareNode} from './source-runs';

/**
 * A tone. `start()` works any number of times.
 *
 * @example
 * <ng-container waOscillatorNode type="square" frequency="220" autoplay>…</ng-container>
 */
@Directive({
  selector: '[waOscillatorNode]',
  exportAs: 'AudioNode',
  inputs: ['frequencyInput: frequency', 'detuneInput: detune', ...CHANNEL_INPUTS],
  outputs: ['ended', 'error'],
  providers: [provideNode(WebAudioOscillator)],
})
export class WebAudioOscillator extends sourceClass<OscillatorNode>(OSCILLATOR) implements OnChanges {
  /** On a button, Angular hands this input the element's own type too. That is ignored. */
  readonly typeInput = input<Binding<OscillatorType | 'button' | 'submit'>>(undefined, {alias: 'type'});
  /** While there is one, it is played instead of `type`. */
  readonly periodicWaveInput = input<Binding<PeriodicWave>>(undefined, {alias: 'periodicWave'});
  static ngAcceptInputType_frequencyInput: ParamBinding;
  static ngAcceptInputType_detuneInput: ParamBinding;
  /** Plays while this is true. */
  readonly autoplayInput = input<FlagBinding>(undefined, {alias: 'autoplay'});

  private wave = this.ɵhost.options['periodicWave'] as PeriodicWave | undefined;

  override ngOnChanges(changes: SimpleChanges): void {
    if (changes['typeInput'] || changes['periodicWaveInput']) {
      const wave = this.periodicWaveInput();
      if (wave) this.ɵhost.attempt('periodicWave', wave, () => this.setPeriodicWave(wave));
      else if (!/^(custom|button|submit)$/.test(`${this.typeInput()}`)) setProp(this, 'type', this.typeInput());
    }
    this.ɵautoplay.follow(this.autoplayInput());
  }

  override setPeriodicWave(wave: PeriodicWave): void {
    if (isInert(this)) return;
    for (const node of [this, ...this.ɵruns.copies]) super.setPeriodicWave.call(node, wave);
    this.wave = wave;
  }

  override ɵprepare(): PrepareNode {
    return (node) => this.wave && this.type === 'custom' && super.setPeriodicWave.call(node, this.wave);
  }
}
