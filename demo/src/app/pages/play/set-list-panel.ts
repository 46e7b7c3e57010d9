import {ChangeDetectionStrategy, Component, inject, input, output} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {Performer} from '../../model/board/performer';
import {ShowMode} from '../shared/show-mode';
import {CueControls, CueList, ListChooser} from './later-views';

@Component({
  selector: 'app-set-list-panel',
  imports: [CueControls, CueList, Icon, ListChooser],
  templateUrl: './set-list-panel.html',
  styleUrl: './panel.css',
  styles: '.head { position: relative; gap: 2px; min-height: 32px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'card'},
})
export class SetListPanel {
  protected readonly runner = inject(Performer).setList;
  protected readonly show = inject(ShowMode);

  readonly editable = input.required<boolean>();
  /** The id of the list to edit, or undefined for a new one. */
  readonly edit = output<string | undefined>();
}
