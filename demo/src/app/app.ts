import {afterNextRender, ChangeDetectionStrategy, Component, DestroyRef, inject} from '@angular/core';
import {RouterOutlet} from '@angular/router';
import {guardDoubleClicks} from './common/ui/double-clicks';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: '<router-outlet />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  constructor() {
    const life = inject(DestroyRef);
    afterNextRender(() => life.onDestroy(guardDoubleClicks()));
  }
}
