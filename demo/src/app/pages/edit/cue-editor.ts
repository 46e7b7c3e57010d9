import {afterNextRender, ChangeDetectionStrategy, Component, computed, ElementRef, inject, input} from '@angular/core';
import {Gestures} from '../../common/ui/gestures';
import {SecondsField} from '../../common/ui/seconds-field';
import {BoardStore} from '../../model/board/board-store';
import {type CueLine, hasTarget} from '../../model/board/cues';
import {updateCue} from '../../model/board/edits';
import {type Cue, LONGEST_FADE, LONGEST_WAIT} from '../../model/board/schema';
import {PadSelect} from './pad-select';

@Component({
  selector: 'app-cue-editor',
  imports: [PadSelect, SecondsField],
  templateUrl: './cue-editor.html',
  styles: `
    :host {
      display: grid;
      flex-basis: 100%;
      grid-template-columns: repeat(auto-fill, minmax(min(11rem, 45%), 1fr));
      gap: 10px;
      margin-bottom: 4px;
      padding: 12px;
      border: 1px solid var(--border);
      border-radius: var(--radius-small);
    }

    .note {
      grid-column: 1 / -1;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CueEditor {
  private readonly gestures = inject(Gestures);
  private readonly store = inject(BoardStore);

  readonly listId = input.required<string>();
  readonly cue = input.required<Cue>();
  /** Of the whole list. */
  readonly lines = input.required<readonly CueLine[]>();

  protected readonly longest = {wait: LONGEST_WAIT, fade: LONGEST_FADE};
  protected readonly hasTarget = computed(() => hasTarget(this.cue()));
  protected readonly actions: {value: Cue['action']; name: string}[] = [
    {value: 'end', name: 'Ends them'},
    {value: 'over', name: 'Plays over them'},
    {value: 'fade', name: 'Fades a cue'},
    {value: 'stop', name: 'Stops a cue'},
  ];
  protected readonly follows: {value: Cue['follow']; name: string}[] = [
    {value: 'go', name: 'Waits for Go'},
    {value: 'start', name: 'Starts with this one'},
    {value: 'end', name: 'Follows at its end'},
  ];

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // With the row that it unfolds from.
    afterNextRender(() => host.parentElement?.scrollIntoView({block: 'nearest'}));
  }

  protected set(values: Partial<Cue>): void {
    const {id, number} = this.cue();
    const group = this.gestures.group(`${this.listId()} ${id} ${Object.keys(values)}`);
    this.store.change(`Change cue ${number}`.trim(), updateCue(this.listId(), id, values), group);
  }
}
