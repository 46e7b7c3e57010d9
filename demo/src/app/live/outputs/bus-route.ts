import {ChangeDetectionStrategy, Component, computed, effect, inject, input, viewChild} from '@angular/core';
import {WebAudioDestination, WebAudioGain} from 'ngx-audio-graph';
import {WebAudioBus} from 'ngx-audio-graph/player';
import {AudioDevices} from './audio-devices';
import type {Route} from './route';

/** The way to one chosen output device, whichever device the context is on. */
@Component({
  selector: 'app-bus-route',
  imports: [WebAudioBus, WebAudioDestination, WebAudioGain],
  template: `
    @if (deviceId(); as id) {
      <ng-container waBus [sinkId]="id" (error)="devices.reportOutputError(for(), $event.cause ?? $event)">
        <ng-container #entry="AudioNode" waGainNode><ng-container waAudioDestinationNode /></ng-container>
      </ng-container>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BusRoute implements Route {
  protected readonly devices = inject(AudioDevices);
  protected readonly deviceId = computed(() => this.devices.presentId(this.for()));

  readonly for = input.required<'main' | 'monitor'>();
  readonly entry = viewChild<AudioNode>('entry');

  constructor() {
    effect(() => {
      this.deviceId();
      this.devices.setFailure(this.for());
    });
  }
}
