import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {Fader} from '../../common/ui/fader';
import {PlayingRow} from '../shared/playing-row';
import {RemoteLink} from './remote-link';

/** What the board is playing, with its controls, and every bank's fader. */
@Component({
  selector: 'app-remote-playing',
  imports: [Fader, PlayingRow],
  template: `
    <h2 id="now-playing">Playing</h2>
    <ul class="plain-list stack" aria-labelledby="now-playing">
      @for (sound of link.state()?.sounds; track sound.padId) {
        <li [appPlayingRow]="sound" [position]="sound.position" (commanded)="link.send($event)"></li>
      } @empty {
        <li class="hint">Nothing is playing.</li>
      }
    </ul>
    <h2>Faders</h2>
    @for (bank of link.state()?.banks; track bank.id) {
      <div class="fader">
        <span class="truncate" dir="auto">{{ bank.name }}</span>
        <app-fader
          [label]="'Fader of ' + bank.name"
          [value]="faderOf(bank.id)"
          (valueChange)="link.send({type: 'bankVolume', bankId: bank.id, volume: $event})"
        />
      </div>
    }
  `,
  styles: `
    :host {
      position: relative;
      overflow-y: auto;
    }

    ul {
      gap: 6px;
    }

    .fader {
      display: grid;
      grid-template-columns: minmax(0, 2fr) 3fr;
      align-items: center;
      gap: 8px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'stack'},
})
export class RemotePlaying {
  protected readonly link = inject(RemoteLink);

  protected faderOf(id: string): number {
    return this.link.state()?.faders?.find(({bankId}) => bankId === id)?.volume ?? 1;
  }
}
