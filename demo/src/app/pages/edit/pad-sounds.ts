import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {Notices} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {Dialogs} from '../../common/ui/dialogs';
import {Icon} from '../../common/ui/icon';
import {Slider} from '../../common/ui/slider';
import {ImportLoop} from '../../files/import/import-loop';
import {SoundImporter} from '../../files/import/sound-importer';
import {PadStates} from '../../live/stage/pad-states';
import {updatePad} from '../../model/board/edits';
import {padName} from '../../model/board/queries';
import type {EffectSound, Sound} from '../../model/board/schema';
import {EffectDialog} from './effect-dialog';
import {FilePicker} from './file-picker';
import {PadSection} from './pad-section';

/** The least that trimming leaves of a sound. */
const SHORTEST_SECONDS = 0.01;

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
  private readonly notices = inject(Notices);
  private readonly states = inject(PadStates);

  protected lengthOf(sound: Sound, index: number): number {
    const seconds = this.states.of(this.pad().id)?.durations[index] || ('duration' in sound ? sound.duration : 0);
    return Math.ceil(seconds * 100) / 100;
  }

  protected trimStart(sound: Sound, index: number, start: number): void {
    const latest = (sound.end ?? this.lengthOf(sound, index)) - 2 * SHORTEST_SECONDS;
    this.change(index, {start: Math.max(0, Math.min(start, latest))});
  }

  protected trimEnd(sound: Sound, index: number, end: number): void {
    this.change(index, {
      end: end >= this.lengthOf(sound, index) ? null : Math.max(end, sound.start + SHORTEST_SECONDS),
    });
  }

  protected change(index: number, values: Partial<Pick<Sound, 'start' | 'end' | 'gain'>>): void {
    const {id} = this.pad();
    const edit = updatePad(id, ({sounds}) => ({
      sounds: sounds.map((sound, at) => (at === index ? {...sound, ...values} : sound)),
    }));
    this.store.change(`Change ${padName(this.pad())}`, edit, `${id} ${index} ${Object.keys(values)}`);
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
    const problems = await this.loop.run(
      files.map((file) => ({
        path: file.name,
        run: async (onProgress) => {
          const sound = await this.importer.import(file, file.name, onProgress);
          this.store.change(
            `Add ${file.name}`,
            updatePad(id, ({sounds}) => ({sounds: [...sounds, sound]})),
          );
        },
      })),
    );
    if (problems.length) this.notices.error(`${counted(problems.length, 'file')} could not be added.`, problems);
  }
}
