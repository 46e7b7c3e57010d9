import {ChangeDetectionStrategy, Component, input} from '@angular/core';
import {WebAudioDestination, WebAudioGain, WebAudioOutput} from 'ngx-audio-graph';
import type {Pad} from '../../model/board/schema';
import type {Sends} from './pad-effects';

/** Takes the sound around it to the bus, by way of the ducker where there is one, and in part to the echo and the reverb. */
@Component({
  selector: 'app-pad-routes',
  imports: [WebAudioDestination, WebAudioGain, WebAudioOutput],
  template: `
    @if (pad().ducks ? sends()?.ducking() : sends()?.ducked(); as node) {
      <ng-container [waOutput]="node" />
    } @else {
      <ng-container waAudioDestinationNode />
    }
    @if (pad().echo) {
      <ng-container waGainNode [gain]="pad().echo"><ng-container [waOutput]="sends()?.echo()" /></ng-container>
    }
    @if (pad().reverb) {
      <ng-container waGainNode [gain]="pad().reverb"><ng-container [waOutput]="sends()?.reverb()" /></ng-container>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadRoutes {
  readonly pad = input.required<Pad>();
  readonly sends = input.required<Sends | undefined>();
}
