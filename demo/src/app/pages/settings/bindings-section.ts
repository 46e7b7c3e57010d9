import {ChangeDetectionStrategy, Component, computed, DestroyRef, inject} from '@angular/core';
import {Controllers} from '../../live/controllers/controllers';
import {Controls, isFader} from '../../live/controllers/shared/controls';
import {actionName} from '../../live/controllers/shared/names';
import {controlName} from '../../model/board/control-name';
import {BoardStore, LOCKED} from '../../model/board/board-store';
import {PadPicker} from './pad-picker';

@Component({
  selector: 'app-bindings-section',
  imports: [PadPicker],
  templateUrl: './bindings-section.html',
  styleUrl: './section.css',
  styles: 'li { padding: 6px 0; border-top: 1px solid var(--border); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {'(keydown.escape)': 'controls.learning.set(undefined)'},
})
export class BindingsSection {
  protected readonly store = inject(BoardStore);
  private readonly controllers = inject(Controllers);
  protected readonly controls = inject(Controls);

  protected readonly canLearn = computed(
    () => !this.store.locked() && Object.values(this.controllers.running()).some(Boolean),
  );
  protected readonly rows = computed(() =>
    this.controls.bindings().map((binding) => ({
      binding,
      control: controlName(binding),
      action: actionName(binding.action, this.store),
    })),
  );
  protected readonly prompt = computed(() => {
    if (this.store.locked()) return LOCKED;
    const action = this.controls.learning();
    if (action && isFader(action)) return 'Turn a knob, or move a fader, stick or pedal…';
    if (action) return `Press the control for “${actionName(action, this.store)}”…`;
    const learnt = this.rows().find(({binding}) => binding === this.controls.lastLearnt());
    if (learnt) return `“${learnt.action}” is now on ${learnt.control}.`;
    return this.canLearn() ? 'Choose a pad or action, then learn its control.' : 'Switch a controller on first.';
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.controls.learning.set(undefined));
  }
}
