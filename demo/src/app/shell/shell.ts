import {afterNextRender, ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {RouterLink, RouterOutlet} from '@angular/router';
import {BoardStore} from '../board/board-store';
import {Stage} from '../stage/stage';

@Component({
  selector: 'app-shell',
  imports: [RouterLink, RouterOutlet, Stage],
  template: `
    <nav>
      <a routerLink="/">Board</a> <a routerLink="/keys">Keys</a> <a routerLink="/learn">Learn</a>
      <a routerLink="/settings">Settings</a>
    </nav>
    <main><router-outlet /></main>
    <app-stage />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  constructor() {
    const store = inject(BoardStore);
    afterNextRender(() => store.load(store.board()));
  }
}
