import {ChangeDetectionStrategy, Component, inject, input} from '@angular/core';
import {KeepInView} from '../../common/ui/keep-in-view';
import {Performer} from '../../model/board/performer';

/** The cues of the chosen set list, with the next one kept in view. */
@Component({
  selector: 'app-cue-list',
  imports: [KeepInView],
  templateUrl: './cue-list.html',
  styleUrl: './cue-list.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {'[class.roomy]': 'roomy()'},
})
export class CueList {
  protected readonly runner = inject(Performer).setList;

  /** Larger, and with every cue's note. */
  readonly roomy = input(false);
}
