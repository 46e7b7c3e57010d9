import {ChangeDetectionStrategy, Component, computed, inject, input, viewChild} from '@angular/core';
import {Preferences} from '../../common/browser/preferences';
import {BusRoute} from './bus-route';
import {ContextRoute} from './context-route';
import {watchDevices} from './device-watch';
import {MicrophoneMix} from './microphone-mix';
import {canMoveContext, type Route} from './route';

/** All that is needed only once the user has chosen a device. */
@Component({
  selector: 'app-chosen-devices',
  imports: [BusRoute, ContextRoute, MicrophoneMix],
  template: `
    @if (movesContext) {
      <app-context-route #main />
    } @else {
      <app-bus-route #main for="main" />
    }
    <app-bus-route #monitor for="monitor" />
    @if (preferences().microphone) {
      <app-microphone-mix [into]="microphoneInto()" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChosenDevices {
  private readonly mainRoute = viewChild<Route>('main');
  private readonly monitorRoute = viewChild<Route>('monitor');
  protected readonly preferences = inject(Preferences).all;
  protected readonly movesContext = canMoveContext();

  readonly microphoneInto = input.required<AudioNode>();
  readonly main = computed(() => this.mainRoute()?.entry());
  readonly monitor = computed(() => this.monitorRoute()?.entry());

  constructor() {
    watchDevices();
  }
}
