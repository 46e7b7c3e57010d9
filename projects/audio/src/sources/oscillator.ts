import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs, setProp} from '../directive/apply-inputs';
import type {Binding, FlagBinding, ParamBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, provideNode} from '../directive/node-class';
import {OSCILLATOR} from '../platform/node-specs';
import {isInert} from '../platform/stand-ins';
import {sourceClass} from './source-class';

/**
 * A tone. `start()` works any number of times.
 *
 * @example
 * <ng-container waOscillatorNode type="square" frequency="220" autoplay>…</ng-container>
 */
@Directive({
  selector: '[waOscillatorNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['ended', 'error'],
  providers: [provideNode(WebAudioOscillator)],
})
export class WebAudioOscillator extends sourceClass<OscillatorNode>(OSCILLATOR) implements OnChanges {
  /** On a button, Angular hands this input the element's own type too. That is passed over. */
  readonly typeInput = input<Binding<OscillatorType | 'button' | 'submit'>>(undefined, {alias: 'type'});
  /** While there is one, it is played instead of `type`. */
  readonly periodicWaveInput = input<Binding<PeriodicWave>>(undefined, {alias: 'periodicWave'});
  readonly frequencyInput = input<ParamBinding>(undefined, {alias: 'frequency'});
  readonly detuneInput = input<ParamBinding>(undefined, {alias: 'detune'});
  /** Plays while this is true. */
  readonly autoplayInput = input<FlagBinding>(undefined, {alias: 'autoplay'});

  private wave?: PeriodicWave;

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes, ['type', 'periodicWave', 'autoplay']);
    if (changes['typeInput'] || changes['periodicWaveInput']) {
      const wave = this.periodicWaveInput();
      if (wave) this.ɵhost.attempt('periodicWave', wave, () => this.setPeriodicWave(wave));
      else if (!/^(custom|button|submit)$/.test(`${this.typeInput()}`)) setProp(this, 'type', this.typeInput());
    }
    this.ɵautoplay(changes);
  }

  override setPeriodicWave(wave: PeriodicWave): void {
    if (isInert(this)) return;
    for (const run of [this, ...this.ɵruns.keys()]) super.setPeriodicWave.call(run, wave);
    this.wave = wave;
  }

  override ɵprepare(run: OscillatorNode): void {
    if (this.wave && this.type === 'custom') super.setPeriodicWave.call(run, this.wave);
  }
}
