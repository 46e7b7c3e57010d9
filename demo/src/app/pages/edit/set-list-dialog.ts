import {DIALOG_DATA, DialogRef} from '@angular/cdk/dialog';
import {CdkDrag, CdkDragHandle, CdkDropList} from '@angular/cdk/drag-drop';
import {ChangeDetectionStrategy, Component, computed, inject, signal} from '@angular/core';
import {DialogFrame} from '../../common/ui/dialog-frame';
import {Icon} from '../../common/ui/icon';
import {BoardStore} from '../../model/board/board-store';
import {moved, removeSetList, updateSetList} from '../../model/board/edits';
import {padName, searchPads} from '../../model/board/queries';
import type {SetList} from '../../model/board/schema';
import {UndoButtons} from '../shared/undo-buttons';
import {Deleter} from './deleter';
import {OrderButtons} from './order-buttons';

const MOST_OFFERED = 18;

@Component({
  selector: 'app-set-list-dialog',
  imports: [CdkDrag, CdkDragHandle, CdkDropList, DialogFrame, Icon, OrderButtons, UndoButtons],
  templateUrl: './set-list-dialog.html',
  styleUrl: './rows.css',
  styles: '.offered .button { max-width: 100%; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SetListDialog {
  private readonly store = inject(BoardStore);
  private readonly deleter = inject(Deleter);
  private readonly id = inject<string>(DIALOG_DATA);
  protected readonly dialog = inject(DialogRef);

  protected readonly list = computed(() => this.store.board().setLists.find(({id}) => id === this.id));
  protected readonly query = signal('');
  protected readonly offered = computed(() => searchPads(this.store.banks(), this.query()).slice(0, MOST_OFFERED));

  protected nameOf(padId: string): string {
    const pad = this.store.pads().get(padId);
    return pad ? padName(pad) : 'Missing pad';
  }

  protected rename(name: string): void {
    this.update(() => ({name}), `${this.id} name`);
  }

  protected setAuto(auto: boolean): void {
    this.update(() => ({advance: auto ? 'auto' : 'go'}));
  }

  protected addCue(padId: string): void {
    this.update(({cues}) => ({cues: [...cues, {padId}]}));
  }

  protected moveCue(from: number, to: number): void {
    this.update(({cues}) => ({cues: moved(cues, from, to)}));
  }

  protected removeCue(index: number): void {
    this.update(({cues}) => ({cues: cues.toSpliced(index, 1)}));
  }

  protected remove(): void {
    this.dialog.close();
    this.deleter.delete(this.list()?.name || 'the set list', removeSetList(this.id));
  }

  private update(change: (list: SetList) => Partial<SetList>, group?: string): void {
    this.store.change('Change the set list', updateSetList(this.id, change), group);
  }
}
