import {ChangeDetectionStrategy, Component, inject, input, viewChild} from '@angular/core';
import {WebAudioGain, WebAudioOutput} from 'ngx-audio-graph';
import {WebAudioDucker, WebAudioLimiter} from 'ngx-audio-graph/effects';
import {Preferences} from '../../common/browser/preferences';
import {MicrophoneState} from '../outputs/microphone-state';
import {CEILING_DB} from './master';

/** The limiter of the master, and before it the ducker that listens to the microphone. */
@Component({
  selector: 'app-master-effects',
  imports: [WebAudioDucker, WebAudioGain, WebAudioLimiter, WebAudioOutput],
  template: `
    <!-- On plain HTTP it has no worklet, and clips at its ceiling. That needs no message at each visit. -->
    <ng-container #limiter="AudioNode" waLimiter [ceiling]="ceiling" (error)="ignore()">
      <ng-container [waOutput]="output()" />
    </ng-container>
    <ng-container #entry="AudioNode" waGainNode>
      @if (preferences().microphoneDucks && microphone.signal(); as voice) {
        <ng-container waDucker threshold="-35" hold="0.4" [by]="voice"
          ><ng-container [waOutput]="limiter"
        /></ng-container>
      } @else {
        <ng-container [waOutput]="limiter" />
      }
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MasterEffects {
  protected readonly preferences = inject(Preferences).all;
  protected readonly microphone = inject(MicrophoneState);
  protected readonly ceiling = CEILING_DB;

  readonly output = input.required<AudioNode>();

  readonly entry = viewChild<AudioNode>('entry');

  protected ignore(): void {
    return;
  }
}
