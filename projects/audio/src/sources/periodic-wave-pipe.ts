import {inject, Pipe, type PipeTransform} from '@angular/core';
import {AUDIO_CONTEXT, type Binding, DirectiveHost, isInert} from 'ngx-audio-graph/internal';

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
