import {DialogRef} from '@angular/cdk/dialog';
import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {readLocal, writeLocal} from '../../common/browser/local-values';
import {DialogFrame} from '../../common/ui/dialog-frame';
import {Dialogs} from '../../common/ui/dialogs';
import {Icon} from '../../common/ui/icon';
import {Importer} from '../../files/import/importer';
import {PadImporter} from '../../files/import/pad-importer';
import {LEVELLING} from '../../files/import/sound-importer';
import {formatBytes, LIMITS} from '../../model/board/limits';
import type {EffectSound} from '../../model/board/schema';
import {EffectDialog} from './effect-dialog';
import {FilePicker} from './file-picker';
import {RecordDialog} from './record-dialog';

@Component({
  selector: 'app-add-dialog',
  imports: [DialogFrame, FilePicker, Icon],
  templateUrl: './add-dialog.html',
  styleUrl: '../../common/ui/choices.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddDialog {
  private readonly dialog = inject(DialogRef);
  private readonly dialogs = inject(Dialogs);
  private readonly importer = inject(Importer);
  private readonly pads = inject(PadImporter);

  protected readonly levelling = readLocal(LEVELLING) !== 'off';
  protected readonly limits = `${formatBytes(LIMITS.fileBytes)} a file and ${LIMITS.pads.toLocaleString('en')} pads`;

  protected setLevelling(on: boolean): void {
    writeLocal(LEVELLING, on ? undefined : 'off');
  }

  protected import(files: File[]): Promise<void> {
    this.dialog.close();
    return this.importer.picked(files);
  }

  protected async record(): Promise<void> {
    this.dialog.close();
    await this.dialogs.ask(RecordDialog);
  }

  protected async design(): Promise<void> {
    this.dialog.close();
    const sound = await this.dialogs.ask<EffectSound>(EffectDialog);
    if (sound) this.pads.addPad(sound, sound.name);
  }
}
