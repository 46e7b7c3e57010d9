import {ChangeDetectionStrategy, Component, inject, input} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {KeyNames} from '../../common/ui/key-names';
import {OncePerEnter} from '../../common/ui/once-per-enter';
import {BoardStore} from '../../model/board/board-store';
import {updateSetList} from '../../model/board/edits';
import {Performer} from '../../model/board/performer';
import type {SetList} from '../../model/board/schema';
import {Hotkeys} from '../shared/hotkeys';

/** Go, and the buttons around it: those of a show, or of a playlist where the list advances by itself. */
@Component({
  selector: 'app-cue-controls',
  imports: [Icon],
  templateUrl: './cue-controls.html',
  styles: `
    :host {
      display: flex;
      gap: 4px;
    }

    .go {
      flex: 1;
    }

    /* The others stand clear of Go, since a slip onto one of them loses the place. */
    :host(.roomy) {
      display: grid;
      grid-template: 1fr 1fr / minmax(0, 1fr) auto;
      gap: 8px 20px;

      .go {
        grid-row: 1 / 3;
        font-size: 2.25rem;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  hostDirectives: [OncePerEnter],
})
export class CueControls {
  private readonly store = inject(BoardStore);
  protected readonly runner = inject(Performer).setList;
  protected readonly hotkeys = inject(Hotkeys);
  protected readonly keyNames = inject(KeyNames);

  readonly list = input.required<SetList>();
  readonly editable = input(false);

  protected toggle(setting: 'shuffle' | 'repeat'): void {
    const {id, [setting]: isOn} = this.list();
    this.store.change(
      `Turn ${setting} ${isOn ? 'off' : 'on'}`,
      updateSetList(id, () => ({[setting]: !isOn})),
    );
  }
}
