import {inject, Pipe, type PipeTransform} from '@angular/core';
import {AUDIO_CONTEXT, type Binding, DirectiveHost, isInert} from 'ngx-audio-graph/internal';

/** The terms of a wave: a list of numbers, a `Float32Array`, or nothing yet. @inline */
type Terms = Binding<readonly number[] | Float32Array>;

/**
 * Makes an oscillator's wave from its cosine and sine terms.
 *
 * @example
 * <ng-container waOscillatorNode [periodicWave]="[0, 0, 0] | waPeriodicWave: [0, 1, 0.5]" />
 */
@Pipe({name: 'waPeriodicWave'})
export class WebAudioPeriodicWavePipe implements PipeTransform {
  private readonly context = inject(AUDIO_CONTEXT);
  private readonly host = new DirectiveHost('waPeriodicWave');

  /**
   * Gives null while `real` is null, and for terms that the browser refuses, which it reports.
   *
   * @param real The cosine terms. Index 0 is ignored, 1 is the fundamental, and the rest are its harmonics.
   * @param imag As many sine terms. All 0, if left out.
   * @param disableNormalization Keeps the level that the terms give. Otherwise the wave is scaled to a peak of 1.
   */
  transform(real: Terms, imag?: Terms, disableNormalization?: Binding<boolean>): PeriodicWave | null {
    if (!real || isInert(this.context)) return null;
    try {
      return new PeriodicWave(this.context, {
        real: Float32Array.from(real),
        imag: imag ? Float32Array.from(imag) : new Float32Array(real.length),
        disableNormalization: !!disableNormalization,
      });
    } catch (cause) {
      this.host.fail(`cannot use the terms [${real}] and [${imag ?? ''}]`, cause);
      return null;
    }
  }
}
