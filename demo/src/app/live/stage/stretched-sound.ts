import {ChangeDetectionStrategy, Component, computed} from '@angular/core';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioStretch} from 'ngx-audio-graph/stretch';
import {needsStretch} from '../../model/board/queries';
import {PadRoutes} from './pad-routes';
import {PadSound} from './pad-sound';

/** A pad's sound whose pitch is apart from its speed. It loads only for a board that has one. */
@Component({
  selector: 'app-stretched-sound',
  imports: [PadRoutes, WebAudioSound, WebAudioStretch],
  template: `
    <ng-container
      [waSound]="finding()"
      [stream]="streams()"
      [preload]="!streams()"
      [preservesPitch]="pad().keepsPitch"
      [volume]="pad().volume * sound().gain"
      [pan]="pad().pan"
      [rate]="pad().speed"
      [waStretch]="stretches()"
      [semitones]="semitones()"
      (error)="source() && fail($event)"
      (started)="problem.set(undefined)"
    >
      <app-pad-routes [pad]="pad()" [sends]="sends()" />
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StretchedSound extends PadSound {
  protected readonly stretches = computed(() => needsStretch(this.pad()) && !this.streams());
  protected readonly semitones = computed(() => {
    const {pitch, keepsPitch, speed} = this.pad();
    return pitch + (keepsPitch ? 0 : 12 * Math.log2(speed));
  });
}
