import {Pipe, type PipeTransform} from '@angular/core';
import type {
  AudioParamAutomation,
  AudioParamAutomationMode,
  AudioParamCurve,
  Binding,
  Seconds,
} from 'ngx-audio-graph/internal';

/**
 * Makes a param glide to each new value. An array becomes a curve.
 *
 * @example
 * <ng-container waGainNode [gain]="volume() | waAudioParam: 0.1 : 'linear'" />
 */
@Pipe({name: 'waAudioParam'})
export class WebAudioParamPipe implements PipeTransform {
  /**
   * Gives the move to `value`. For null it gives null, which leaves the param as it is.
   *
   * @param value The new value, or the points of a curve.
   * @param seconds How long the glide takes. Null is 0.
   * @param mode `'exponential'` if left out. A curve ignores it.
   */
  transform(
    value: Binding<number | string | AudioParamCurve['value']>,
    seconds: Binding<Seconds>,
    mode: AudioParamAutomationMode = 'exponential',
  ): AudioParamAutomation | AudioParamCurve | null {
    if (value == null) return null;
    const duration = seconds ?? 0;
    if (typeof value === 'object') return {value, duration};
    return {value: value === '' ? NaN : Number(value), duration, mode};
  }
}
