import {Directive, input, type OnChanges, type OutputRef, type SimpleChanges} from '@angular/core';
import {
  ANALYSER,
  CHANNEL_INPUTS,
  isInert,
  LazyOutput,
  nodeClass,
  type NumberBinding,
  outsideZone,
  provideNode,
  setProp,
} from 'ngx-audio-graph/internal';

/**
 * Measures its parent's signal. Each output that is listened to emits a new array on every animation frame.
 *
 * @example
 * <ng-container waAnalyserNode fftSize="256" (frequencyByte)="bars.set($event)" />
 */
@Directive({
  selector: '[waAnalyserNode]',
  exportAs: 'AudioNode',
  inputs: ['fftSizeInput: fftSize', 'smoothingTimeConstantInput: smoothingTimeConstant', ...CHANNEL_INPUTS],
  outputs: ['frequencyByte', 'frequencyFloat', 'timeByte', 'timeFloat', 'error'],
  providers: [provideNode(WebAudioAnalyser)],
})
export class WebAudioAnalyser extends nodeClass<AnalyserNode>(ANALYSER) implements OnChanges {
  /** How many samples each measurement covers: a power of two from 32 to 32768. @defaultValue 2048 */
  static ngAcceptInputType_fftSizeInput: NumberBinding;
  /** The level in dB that `(frequencyByte)` gives as 0. It must be below `maxDecibels`. @defaultValue -100 */
  readonly minDecibelsInput = input<NumberBinding>(undefined, {alias: 'minDecibels'});
  /** The level in dB that `(frequencyByte)` gives as 255. @defaultValue -30 */
  readonly maxDecibelsInput = input<NumberBinding>(undefined, {alias: 'maxDecibels'});
  /** How much of the last spectrum stays in the next, from 0 to 1. @defaultValue 0.8 */
  static ngAcceptInputType_smoothingTimeConstantInput: NumberBinding;

  /** The spectrum, from 0 to 255. Its `fftSize / 2` bins are evenly spaced from 0 Hz to half the sample rate. */
  readonly frequencyByte = this.eachFrame(
    () => new Uint8Array(this.frequencyBinCount),
    (data) => this.getByteFrequencyData(data),
  );
  /** The spectrum in dB, in `fftSize / 2` bins. Silence is `-Infinity`. */
  readonly frequencyFloat = this.eachFrame(
    () => new Float32Array(this.frequencyBinCount),
    (data) => this.getFloatFrequencyData(data),
  );
  /** The last `fftSize` samples, from 0 to 255. Silence is 128. */
  readonly timeByte = this.eachFrame(
    () => new Uint8Array(this.fftSize),
    (data) => this.getByteTimeDomainData(data),
  );
  /** The last `fftSize` samples. Full scale is from -1 to 1. */
  readonly timeFloat = this.eachFrame(
    () => new Float32Array(this.fftSize),
    (data) => this.getFloatTimeDomainData(data),
  );

  override ngOnChanges(changes: SimpleChanges): void {
    if (!changes['minDecibelsInput'] && !changes['maxDecibelsInput']) return;
    // The two must never cross, so a range that moves up moves its top first.
    const ends = ['minDecibels', 'maxDecibels'] as const;
    const rising = Number(this.maxDecibelsInput() ?? -30) > this.maxDecibels;
    for (const end of rising ? [...ends].reverse() : ends) setProp(this, end, this[`${end}Input`]());
  }

  private eachFrame<T>(allocate: () => T, fill: (data: T) => void): OutputRef<T> {
    return new LazyOutput<T>(this.ɵhost.destroyRef, (emit) => {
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
  }
}
