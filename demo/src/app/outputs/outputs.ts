import {ChangeDetectionStrategy, Component, signal, viewChild} from '@angular/core';
import {WebAudioDestination, WebAudioGain} from 'ngx-audio-graph';

@Component({
  selector: 'app-outputs',
  imports: [WebAudioDestination, WebAudioGain],
  template: '<ng-container #main="AudioNode" waGainNode><ng-container waAudioDestinationNode /></ng-container>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Outputs {
  readonly main = viewChild<AudioNode>('main');
  readonly monitor = signal<AudioNode | undefined>(undefined);
}
