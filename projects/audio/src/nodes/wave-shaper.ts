import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {type Binding, CHANNEL_INPUTS, nodeClass, provideNode, setProp, WAVE_SHAPER} from 'ngx-audio-graph/internal';

/**
 * Maps each sample through a curve.
 *
 * @example
 * <ng-container waWaveShaperNode [curve]="[-0.5, -0.5, 0, 0.5, 0.5]" oversample="4x">…</ng-container>
 */
@Directive({
  selector: '[waWaveShaperNode]',
  exportAs: 'AudioNode',
  inputs: ['oversampleInput: oversample', ...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioWaveShaper)],
})
export class WebAudioWaveShaper extends nodeClass<WaveShaperNode>(WAVE_SHAPER) implements OnChanges {
  /**
   * The outputs for inputs that are evenly spaced from -1 to 1: two or more finite numbers. Without a curve, the signal
   * passes unchanged.
   */
  readonly curveInput = input<Binding<Float32Array | readonly number[]>>(undefined, {alias: 'curve'});
  /** Shapes the signal at a higher sample rate, which lessens aliasing. @defaultValue `'none'` */
  static ngAcceptInputType_oversampleInput: Binding<OverSampleType>;

  override ngOnChanges(changes: SimpleChanges): void {
    const curve = this.curveInput();
    if (!changes['curveInput'] || !(curve || this.curve)) return;
    const points = Array.isArray(curve) ? Float32Array.from(curve) : curve;
    // The browser takes NaN, which then silences all that follows the node.
    if (points?.some?.((point) => !isFinite(point))) this.ɵhost.refuse('curve', curve, 'Use finite numbers.');
    else setProp(this, 'curve', points);
  }
}
