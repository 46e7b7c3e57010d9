import {DialogRef} from '@angular/cdk/dialog';
import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {formatBytes, LIMITS} from '../board/limits';
import {DialogFrame} from '../dialogs/dialog-frame';
import {Importer} from '../import/importer';
import {LEVELLING} from '../import/sound-importer';
import {Icon} from '../shell/icon';
import {readLocal, writeLocal} from '../storage/local-values';
import {FilePicker} from './file-picker';

@Component({
  selector: 'app-add-dialog',
  imports: [DialogFrame, FilePicker, Icon],
  templateUrl: './add-dialog.html',
  styleUrl: '../dialogs/choices.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddDialog {
  private readonly dialog = inject(DialogRef);
  private readonly importer = inject(Importer);

  protected readonly levelling = readLocal(LEVELLING) !== 'off';
  protected readonly limits = `${formatBytes(LIMITS.fileBytes)} a file and ${LIMITS.pads.toLocaleString('en')} pads`;

  protected setLevelling(on: boolean): void {
    writeLocal(LEVELLING, on ? undefined : 'off');
  }

  protected import(files: File[]): Promise<void> {
    this.dialog.close();
    return this.importer.picked(files);
  }
}
