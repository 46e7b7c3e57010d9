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
