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
  static ngAcceptInputType_fftSizeInput: NumberBinding;
  readonly minDecibelsInput = input<NumberBinding>(undefined, {alias: 'minDecibels'});
  readonly maxDecibelsInput = input<NumberBinding>(undefined, {alias: 'maxDecibels'});
  static ngAcceptInputType_smoothingTimeConstantInput: NumberBinding;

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
