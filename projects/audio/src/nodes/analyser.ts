import {Directive, input, type OnChanges, type OutputRef, type SimpleChanges} from '@angular/core';
import {applyInputs, setProp} from '../directive/apply-inputs';
import type {NumberBinding} from '../directive/bindings';
import {LazyOutput} from '../directive/lazy-output';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {ANALYSER} from '../platform/node-specs';
import {isInert} from '../platform/stand-ins';
import {outsideZone} from '../platform/zone';

/**
 * Measures its parent's signal. Each output that is listened to emits a new array on every animation frame.
 *
 * @example
 * <ng-container waAnalyserNode fftSize="256" (frequencyByte)="bars.set($event)" />
 */
@Directive({
  selector: '[waAnalyserNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['frequencyByte', 'frequencyFloat', 'timeByte', 'timeFloat', 'error'],
  providers: [provideNode(WebAudioAnalyser)],
})
export class WebAudioAnalyser extends nodeClass<AnalyserNode>(ANALYSER) implements OnChanges {
  readonly fftSizeInput = input<NumberBinding>(undefined, {alias: 'fftSize'});
  readonly minDecibelsInput = input<NumberBinding>(undefined, {alias: 'minDecibels'});
  readonly maxDecibelsInput = input<NumberBinding>(undefined, {alias: 'maxDecibels'});
  readonly smoothingTimeConstantInput = input<NumberBinding>(undefined, {alias: 'smoothingTimeConstant'});

  readonly frequencyByte = this.eachFrame(
    () => new Uint8Array(this.frequencyBinCount),
    (data) => this.getByteFrequencyData(data),
  );
  readonly frequencyFloat = this.eachFrame(
    () => new Float32Array(this.frequencyBinCount),
    (data) => this.getFloatFrequencyData(data),
  );
  readonly timeByte = this.eachFrame(
    () => new Uint8Array(this.fftSize),
    (data) => this.getByteTimeDomainData(data),
  );
  readonly timeFloat = this.eachFrame(
    () => new Float32Array(this.fftSize),
    (data) => this.getFloatTimeDomainData(data),
  );

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes, ['minDecibels', 'maxDecibels']);
    if (!changes['minDecibelsInput'] && !changes['maxDecibelsInput']) return;
    // The two must never cross, so a range that moves up moves its top first.
    const ends = ['minDecibels', 'maxDecibels'] as const;
    const rising = Number(this.maxDecibelsInput() ?? -30) > this.maxDecibels;
    for (const end of rising ? [...ends].reverse() : ends) setProp(this, end, this[`${end}Input`]());
  }

  private eachFrame<T>(allocate: () => T, fill: (data: T) => void): OutputRef<T> {
    const output = new LazyOutput<T>((emit) => {
      if (isInert(this) || !globalThis.requestAnimationFrame) return () => undefined;
      const draw = (): void => {
        frame = requestAnimationFrame(draw);
        const data = allocate();
        fill(data);
        emit(data);
      };
      let frame = outsideZone(() => requestAnimationFrame(draw));
      return () => cancelAnimationFrame(frame);
    });
    this.ɵhost.destroyRef.onDestroy(() => output.close());
    return output;
  }
}
