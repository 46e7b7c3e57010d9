import {ChangeDetectionStrategy, Component, computed, inject, input, signal} from '@angular/core';
import {ACTION_NAMES, actionName} from '../../live/controllers/shared/names';
import {BoardStore} from '../../model/board/board-store';
import {bankName, padName} from '../../model/board/queries';
import type {Action} from '../../model/board/schema';

interface Choice {
  key: string;
  name: string;
  action: Action;
}

const ACTIONS = (Object.keys(ACTION_NAMES) as (keyof typeof ACTION_NAMES)[]).map((type): Choice => ({
  key: type,
  name: ACTION_NAMES[type],
  action: {type},
}));

/** A list of every pad by bank, and of the board's actions if asked. */
@Component({
  selector: 'app-pad-picker',
  template: `
    <label class="field">
      {{ label() }}
      <select #list (change)="key.set(list.value)">
        @for (group of groups(); track $index) {
          <optgroup [label]="group.name">
            @for (choice of group.choices; track choice.key) {
              <option [value]="choice.key" [selected]="choice.action === action()">{{ choice.name }}</option>
            }
          </optgroup>
        }
      </select>
    </label>
  `,
  styles: ':host { flex: 1 1 9rem; min-width: 0; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadPicker {
  private readonly store = inject(BoardStore);

  readonly label = input.required<string>();
  readonly withActions = input(false);

  private readonly faders = computed(() =>
    this.store.banks().map(({id}): Choice => {
      const action: Action = {type: 'bankVolume', bankId: id};
      return {key: `fader:${id}`, name: actionName(action, this.store), action};
    }),
  );

  protected readonly key = signal('');
  protected readonly groups = computed<{name: string; choices: Choice[]}[]>(() => [
    ...(this.withActions()
      ? [
          {name: 'Actions', choices: ACTIONS},
          {name: 'Faders', choices: this.faders()},
        ]
      : []),
    ...this.store.banks().map((bank) => ({
      name: bankName(bank),
      choices: bank.pads.map((pad): Choice => ({
        key: `pad:${pad.id}`,
        name: padName(pad),
        action: {type: 'pad', padId: pad.id},
      })),
    })),
  ]);

  readonly action = computed<Action | undefined>(() => {
    const choices = this.groups().flatMap((group) => group.choices);
    return (choices.find(({key}) => key === this.key()) ?? choices.at(0))?.action;
  });
  readonly padId = computed(() => {
    const action = this.action();
    return action?.type === 'pad' ? action.padId : undefined;
  });
}
