import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {Performer} from '../../model/board/performer';
import {PlayingList} from './later-views';

@Component({
  selector: 'app-now-playing',
  imports: [PlayingList],
  template: `
    <h2 id="now-playing">Playing</h2>
    @if (performer.playing().length) {
      @defer (on immediate) {
        <app-playing-list />
      }
    } @else {
      <p class="hint">Nothing is playing.</p>
    }
  `,
  styleUrl: './panel.css',
  styles: ':host { min-height: 8.5rem; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'card'},
})
export class NowPlaying {
  protected readonly performer = inject(Performer);
}
