import {ChangeDetectionStrategy, Component, computed, inject, input, output} from '@angular/core';
import {BoardStore} from '../board/board-store';
import {Performer} from '../board/performer';
import {padName} from '../board/queries';
import {Icon} from '../shell/icon';
import {KeyNames} from './key-names';

@Component({
  selector: 'app-set-list-panel',
  imports: [Icon],
  templateUrl: './set-list-panel.html',
  styleUrl: './set-list-panel.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'card'},
})
export class SetListPanel {
  private readonly store = inject(BoardStore);
  protected readonly runner = inject(Performer).setList;
  protected readonly keyNames = inject(KeyNames);

  readonly editable = input.required<boolean>();
  /** The id of the list to edit, or undefined for a new one. */
  readonly edit = output<string | undefined>();

  protected readonly lists = computed(() => this.store.board().setLists);
  protected readonly cues = computed(() =>
    (this.runner.list()?.cues ?? []).map(({padId}) => {
      const pad = this.store.pads().get(padId);
      return pad ? padName(pad) : 'Missing pad';
    }),
  );
}
