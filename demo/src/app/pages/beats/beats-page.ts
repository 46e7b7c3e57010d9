import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {BoardStore} from '../../model/board/board-store';
import {BeatMaker} from './beat-maker';

@Component({
  selector: 'app-beats-page',
  imports: [BeatMaker],
  template: `
    <div class="page">
      <h1>Beats</h1>
      @if (board.status() === 'ready') {
        <app-beat-maker />
      } @else {
        <p class="muted" role="status">A beat is made of the board’s sounds, and the board is not open yet.</p>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BeatsPage {
  protected readonly board = inject(BoardStore);
}
