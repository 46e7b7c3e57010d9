import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import type {Binding, ParamBinding} from 'ngx-audio-graph';
import {applyInputs, bareNodeClass, changedInputs, GAIN, isInert, provideNode} from 'ngx-audio-graph/internal';
import {ParamInputs} from '../effect/param-inputs';
import {setWave} from './lfo-wave';
import {startOscillator} from './oscillator';

/**
 * A slow wave between `min` and `max`, which moves a param. Web Audio adds it to the param's own value, so set that to
 * 0.
 *
 * It is a source that runs for as long as it is in the template. In a synth's voice, the wave starts with the note.
 *
 * @example
 * <ng-container waLfo frequency="0.5" min="300" max="3000">
 *   <ng-container [waOutput]="filter.frequency" />
 * </ng-container>
 */
@Directive({selector: '[waLfo]', exportAs: 'AudioNode', outputs: ['error'], providers: [provideNode(WebAudioLfo)]})
export class WebAudioLfo
  extends bareNodeClass<GainNode>({...GAIN, source: true}, {name: 'waLfo'})
  implements OnChanges
{
  /** Cycles a second, from 0 to 1000. @defaultValue 1 */
  readonly frequencyInput = input<ParamBinding>(undefined, {alias: 'frequency'});
  /** Its value at the bottom of the wave. @defaultValue 0 */
  readonly minInput = input<ParamBinding>(undefined, {alias: 'min'});
  /** Its value at the top of the wave. @defaultValue 1 */
  readonly maxInput = input<ParamBinding>(undefined, {alias: 'max'});
  /**
   * The shape of the wave. A square starts at `max`, and the others start halfway and rise. Edges are rounded over
   * about a hundredth of a cycle.
   * @defaultValue `'sine'`
   */
  readonly type = input<Binding<Exclude<OscillatorType, 'custom'>>>();

  readonly #params = new ParamInputs(this, {frequency: [0, 1000]});
  readonly #oscillator = isInert(this) ? undefined : this.#build();

  /** The param that `[frequency]` sets. Give it to `waOutput` to modulate it. */
  readonly frequency: AudioParam = this.#params.get('frequency');
  /** The param that `[min]` sets. Give it to `waOutput` to modulate it. */
  readonly min: AudioParam = this.#params.get('min');
  /** The param that `[max]` sets. Give it to `waOutput` to modulate it. */
  readonly max: AudioParam = this.#params.get('max');

  override ngOnChanges(changes: SimpleChanges): void {
    this.#params.apply(changes);
    applyInputs(this.ɵhost, changedInputs(changes), {
      type: (type) => this.#oscillator && setWave(this.#oscillator, type ?? 'sine'),
    });
  }

  #build(): OscillatorNode {
    const {context} = this;
    const oscillator = startOscillator(context, 1);
    // The wave crosses from one end to the other, so that each end is a param of its own.
    const end = (gain: number, ...weights: number[]): AudioParam => {
      const level = new GainNode(context, {gain});
      oscillator
        .connect(new WaveShaperNode(context, {curve: new Float32Array(weights)}))
        .connect(level)
        .connect(this);
      return level.gain;
    };
    this.#params.add({frequency: oscillator.frequency, min: end(0, 1, 0), max: end(1, 0, 1)});
    this.ɵhost.destroyRef.onDestroy(() => oscillator.stop());
    return oscillator;
  }
}
