import {ChangeDetectionStrategy, Component, computed, inject, input} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {KeyNames} from '../../common/ui/key-names';
import {BoardStore} from '../../model/board/board-store';
import {Performer} from '../../model/board/performer';
import {padName} from '../../model/board/queries';
import type {SetList} from '../../model/board/schema';

/** The chosen set list, and the controls that run it. */
@Component({
  selector: 'app-cue-list',
  imports: [Icon],
  templateUrl: './cue-list.html',
  styleUrl: './cue-list.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'stack'},
})
export class CueList {
  private readonly store = inject(BoardStore);
  protected readonly runner = inject(Performer).setList;
  protected readonly keyNames = inject(KeyNames);

  readonly list = input.required<SetList>();

  protected readonly lists = computed(() => this.store.board().setLists);
  protected readonly cues = computed(() =>
    this.list().cues.map(({padId}) => {
      const pad = this.store.pads().get(padId);
      return pad ? padName(pad) : 'Missing pad';
    }),
  );
}
