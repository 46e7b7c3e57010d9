import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {Notices} from '../../common/messages/notices';
import {thumbnailOf} from '../../files/media/thumbnail';
import {updatePad} from '../../model/board/edits';
import {BoardFiles} from '../../model/storage/board-files';
import {newPath} from '../../model/storage/file-paths';
import {storageProblem} from '../../model/storage/storage-problem';
import {ColorPicker} from './color-picker';
import {FilePicker} from './file-picker';
import {PadSection} from './pad-section';

@Component({
  selector: 'app-pad-look',
  imports: [ColorPicker, FilePicker],
  template: `
    <div class="names">
      <label class="field">Label <input #label [value]="pad().label" (input)="adjust({label: label.value})" /></label>
      <label class="field"
        >Emoji <input #emoji list="emoji" [value]="pad().emoji" (input)="adjust({emoji: emoji.value})"
      /></label>
      <datalist id="emoji">
        @for (suggestion of suggestions; track suggestion) {
          <option [value]="suggestion"></option>
        }
      </datalist>
    </div>
    <app-color-picker [color]="pad().color" (picked)="adjust({color: $event})" />
    <div class="row">
      <button type="button" class="button small" (click)="image.click()">Choose an image</button>
      @if (pad().image) {
        <button type="button" class="button quiet small" (click)="set({image: null})">Remove the image</button>
      }
      <input #image name="image" accept="image/*" (appPicked)="setImage($event[0])" />
    </div>
  `,
  styleUrl: './pad-section.css',
  styles: `
    .names {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 4.75rem;
      gap: 8px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadLook extends PadSection {
  private readonly files = inject(BoardFiles);
  private readonly notices = inject(Notices);

  protected readonly suggestions = [...'🎵👏😂🎉📣🔔💥🥁🎺🚨👻🐉🔥🌊🎲🏆'];

  protected async setImage(file: File): Promise<void> {
    const {id} = this.pad();
    const image = newPath('images', '.png');
    try {
      await this.files.add(image, await thumbnailOf(file));
      this.store.change('Set an image', updatePad(id, {image}));
    } catch (error) {
      this.notices.error(`${file.name} could not be used.`, [storageProblem(error)]);
    }
  }
}
