import {ChangeDetectionStrategy, Component, computed, inject, viewChild} from '@angular/core';
import {WebAudioDestination, WebAudioGain, WebAudioOutput} from 'ngx-audio-graph';
import {Preferences} from '../../common/browser/preferences';
import {ChosenDevices} from './chosen-devices';

interface Routes {
  main(): AudioNode | undefined;
  monitor(): AudioNode | undefined;
}

/** The two ends of the stage. Each leads to its chosen device, and nowhere while that is not there. */
@Component({
  selector: 'app-outputs',
  imports: [ChosenDevices, WebAudioDestination, WebAudioGain, WebAudioOutput],
  template: `
    <ng-container #main="AudioNode" waGainNode [gain]="preferences().mainVolume">
      @if (preferences().mainDevice) {
        <ng-container [waOutput]="routes()?.main()" />
      } @else {
        <ng-container waAudioDestinationNode />
      }
    </ng-container>
    <ng-container #monitor="AudioNode" waGainNode [gain]="preferences().monitorVolume">
      <ng-container [waOutput]="routes()?.monitor()" />
    </ng-container>
    @defer (when usesDevices()) {
      <app-chosen-devices #devices [microphoneInto]="main" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Outputs {
  protected readonly preferences = inject(Preferences).all;
  // Naming the component's class here would bring its code into the first load.
  protected readonly routes = viewChild<Routes>('devices');
  protected readonly usesDevices = computed(() => {
    const {mainDevice, monitorDevice, microphone} = this.preferences();
    return !!(mainDevice ?? monitorDevice) || microphone;
  });

  readonly main = viewChild<AudioNode>('main');
  readonly monitor = viewChild<AudioNode>('monitor');
}
