import {DIALOG_DATA, DialogRef} from '@angular/cdk/dialog';
import {CdkDrag, CdkDragHandle, CdkDropList} from '@angular/cdk/drag-drop';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import {counted} from '../../common/messages/words';
import {ActionSelect} from '../../common/ui/action-select';
import {DialogFrame} from '../../common/ui/dialog-frame';
import {Gestures} from '../../common/ui/gestures';
import {Icon} from '../../common/ui/icon';
import {SecondsField} from '../../common/ui/seconds-field';
import {BoardStore} from '../../model/board/board-store';
import {type CueLine, cueLines, withoutCues} from '../../model/board/cues';
import {addCues, moved, removeSetList, updateSetList} from '../../model/board/edits';
import {bankName, padName, searchPads} from '../../model/board/queries';
import {LONGEST_FADE, type Pad, type SetList} from '../../model/board/schema';
import {UndoButtons} from '../shared/undo-buttons';
import {CueEditor} from './cue-editor';
import {Deleter} from './deleter';
import {OrderButtons} from './order-buttons';

const MOST_OFFERED = 18;

@Component({
  selector: 'app-set-list-dialog',
  imports: [
    ActionSelect,
    CdkDrag,
    CdkDragHandle,
    CdkDropList,
    CueEditor,
    DialogFrame,
    Icon,
    OrderButtons,
    SecondsField,
    UndoButtons,
  ],
  templateUrl: './set-list-dialog.html',
  styleUrls: ['./rows.css', './set-list-dialog.css'],
  styles: '.cues { min-height: 5rem; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SetListDialog {
  private readonly gestures = inject(Gestures);
  private readonly deleter = inject(Deleter);
  private readonly injector = inject(Injector);
  private readonly id = inject<string>(DIALOG_DATA);
  private readonly cueList = viewChild<ElementRef<HTMLElement>>('cues');
  protected readonly store = inject(BoardStore);
  protected readonly dialog = inject(DialogRef);

  protected readonly bankName = bankName;
  protected readonly padName = padName;
  protected readonly longestFade = LONGEST_FADE;
  protected readonly list = computed(() => this.store.board().setLists.find(({id}) => id === this.id));
  protected readonly lines = computed(() => cueLines(this.list()?.cues ?? [], this.store.pads()));
  /** Of the cue whose settings are showing. */
  protected readonly openId = signal<string | undefined>(undefined);
  protected readonly query = signal('');
  protected readonly offered = computed(() => searchPads(this.store.banks(), this.query()).slice(0, MOST_OFFERED));

  protected rename(name: string): void {
    this.update('Rename the set list', () => ({name}), this.gestures.group(`${this.id} name`));
  }

  protected set(values: Partial<SetList>): void {
    this.update('Change the set list', () => values);
  }

  protected add(list: SetList, pads: readonly Pad[]): void {
    if (!pads.length) return;
    this.store.change(
      `Add ${counted(pads.length, 'cue')}`,
      addCues(
        list,
        pads.map(({id}) => id),
      ),
    );
    this.showEnd();
  }

  protected addBank(list: SetList, bankId: string): void {
    this.add(list, this.store.banks().find(({id}) => id === bankId)?.pads ?? []);
  }

  protected addFade(list: SetList): void {
    const targetId = list.cues.findLast(({padId}) => padId)?.id ?? '';
    this.store.change('Add a fade', addCues(list, [''], {action: 'fade', targetId}));
    this.openId.set(this.lines().at(-1)?.id);
    this.showEnd();
  }

  protected moveCue(from: number, to: number): void {
    this.update(`Move cue ${this.lines()[from].number}`, ({cues}) => ({cues: moved(cues, from, to)}));
  }

  protected removeCue({id, number}: CueLine): void {
    const edit = updateSetList(this.id, ({cues}) => ({cues: withoutCues(cues, (cue) => cue.id === id)}));
    this.deleter.delete(`cue ${number}`, edit, id);
  }

  protected renumber(): void {
    this.update('Renumber the cues', ({cues}) => ({
      cues: cues.map((cue, index) => ({...cue, number: `${index + 1}`})),
    }));
  }

  protected remove(): void {
    this.dialog.close();
    this.deleter.delete(this.list()?.name || 'the set list', removeSetList(this.id));
  }

  private update(label: string, change: (list: SetList) => Partial<SetList>, group?: string): void {
    this.store.change(label, updateSetList(this.id, change), group);
  }

  private showEnd(): void {
    const scroll = (): void => this.cueList()?.nativeElement.scrollTo(0, this.cueList()!.nativeElement.scrollHeight);
    afterNextRender(scroll, {injector: this.injector});
  }
}
