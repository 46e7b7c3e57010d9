import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {Notices} from '../../common/messages/notices';
import {Dialogs} from '../../common/ui/dialogs';
import {Icon} from '../../common/ui/icon';
import {Slider} from '../../common/ui/slider';
import {ImportLoop} from '../../files/import/import-loop';
import {ImportReport} from '../../files/import/import-report';
import {SoundImporter} from '../../files/import/sound-importer';
import {updatePad, updateSound} from '../../model/board/edits';
import {newId} from '../../model/board/ids';
import {padName} from '../../model/board/queries';
import type {EffectSound, Sound} from '../../model/board/schema';
import {BoardSaver} from '../../model/storage/board-saver';
import {EffectDialog} from './effect-dialog';
import {FilePicker} from './file-picker';
import {PadSection} from './pad-section';
import {TrimDialog, type TrimTarget} from './trim-dialog';
import {Trimming} from './trimming';

@Component({
  selector: 'app-pad-sounds',
  imports: [FilePicker, Icon, Slider],
  templateUrl: './pad-sounds.html',
  styleUrl: './pad-section.css',
  styles: '.sound { gap: 4px; padding: 4px 10px 10px; border-radius: var(--radius-small); background: var(--bg); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadSounds extends PadSection {
  private readonly importer = inject(SoundImporter);
  private readonly dialogs = inject(Dialogs);
  private readonly loop = inject(ImportLoop);
  private readonly saver = inject(BoardSaver);
  private readonly notices = inject(Notices);
  protected readonly trimming = inject(Trimming);

  protected stretchOf({start, end}: Sound): string {
    if (!start && end === null) return 'Whole';
    return `${start.toFixed(2)} s to ${end === null ? 'the end' : `${end.toFixed(2)} s`}`;
  }

  protected trim(index: number): void {
    void this.dialogs.ask(TrimDialog, {pad: this.pad(), index} satisfies TrimTarget, 'wide');
  }

  protected setLevel(index: number, gain: number): void {
    const {id} = this.pad();
    this.store.change(
      `Change ${padName(this.pad())}`,
      updateSound(id, index, {gain}),
      this.gestures.group(`${id} ${index} gain`),
    );
  }

  protected remove(index: number): void {
    this.set({sounds: this.pad().sounds.toSpliced(index, 1)});
  }

  /** Redesigns the sound at `index`, or adds one. */
  protected async design(index = this.pad().sounds.length): Promise<void> {
    const sound = await this.dialogs.ask<EffectSound>(EffectDialog, this.pad().sounds[index]);
    if (sound) this.set({sounds: this.pad().sounds.toSpliced(index, 1, sound)});
  }

  protected async add(files: File[]): Promise<void> {
    const {id} = this.pad();
    const group = newId();
    const report = new ImportReport();
    await this.loop.run(
      files.map((file) => ({
        path: file.name,
        run: async (listener) => {
          const sound = await this.importer.import(file, file.name, listener);
          this.store.change(
            `Add ${files.length > 1 ? 'sounds' : file.name}`,
            updatePad(id, ({sounds}) => ({sounds: [...sounds, sound]})),
            group,
          );
          report.sounds++;
        },
      })),
      report,
    );
    const summary = report.summary(this.store.board(), this.saver.state() !== 'unsaved');
    // Where all went well, the editor shows that.
    if (summary.kind) this.notices.show(summary);
  }
}
