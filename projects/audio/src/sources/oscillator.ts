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
 * A tone.
 *
 * Unlike the native node, it can start any number of times:
 *
 * - `start(when)` ends the last sound at `when`, and begins one with the same connections, params and modulation.
 *   Native automation, such as `setValueAtTime()`, reaches every start.
 * - Plan starts in order of time: `start(when)` and `stop(when)` cancel the starts that are planned for then or later.
 * - To modulate one of its params, use `waOutput`. A `connect()` to that param in code reaches only the first start.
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
  /**
   * The shape of the wave. On a button, Angular hands this input the element's own `type` too, which is ignored.
   * @defaultValue `'sine'`
   */
  readonly typeInput = input<Binding<OscillatorType | 'button' | 'submit'>>(undefined, {alias: 'type'});
  /** A wave of your own, as `waPeriodicWave` makes. While there is one, it is played instead of `type`. */
  readonly periodicWaveInput = input<Binding<PeriodicWave>>(undefined, {alias: 'periodicWave'});
  /** In Hz, up to half the sample rate. @defaultValue 440 */
  static ngAcceptInputType_frequencyInput: ParamBinding;
  /** Shifts `frequency`, in cents: 100 is a semitone. @defaultValue 0 */
  static ngAcceptInputType_detuneInput: ParamBinding;
  /** Plays while this is true. @defaultValue false */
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

  /** Sets a wave of your own, for the sound that is playing and for every later start. */
  override setPeriodicWave(wave: PeriodicWave): void {
    if (isInert(this)) return;
    for (const node of [this, ...this.ɵruns.copies]) super.setPeriodicWave.call(node, wave);
    this.wave = wave;
  }

  override ɵprepare(): PrepareNode {
    return (node) => this.wave && this.type === 'custom' && super.setPeriodicWave.call(node, this.wave);
  }
}
