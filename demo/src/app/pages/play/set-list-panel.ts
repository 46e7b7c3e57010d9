import {ChangeDetectionStrategy, Component, inject, input, output} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {Performer} from '../../model/board/performer';
import {CueList} from './cue-list';

@Component({
  selector: 'app-set-list-panel',
  imports: [CueList, Icon],
  templateUrl: './set-list-panel.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'card'},
})
export class SetListPanel {
  protected readonly runner = inject(Performer).setList;

  readonly editable = input.required<boolean>();
  /** The id of the list to edit, or undefined for a new one. */
  readonly edit = output<string | undefined>();
}
