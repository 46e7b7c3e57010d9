import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {Notices} from '../../common/messages/notices';
import {thumbnailOf} from '../../files/media/thumbnail';
import {PAD_COLORS} from '../../model/board/colors';
import {updatePad} from '../../model/board/edits';
import {BoardFiles} from '../../model/storage/board-files';
import {newPath} from '../../model/storage/file-paths';
import {storageProblem} from '../../model/storage/storage-problem';
import {FilePicker} from './file-picker';
import {PadSection} from './pad-section';

@Component({
  selector: 'app-pad-look',
  imports: [FilePicker],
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
    <div class="colors" role="radiogroup" aria-label="Colour">
      @for (color of colors; track color[0]) {
        <input
          type="radio"
          name="color"
          [attr.aria-label]="color[0]"
          [style.background]="color[1]"
          [checked]="pad().color === color[1]"
          (change)="set({color: color[1]})"
        />
      }
    </div>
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

    .colors {
      display: flex;
      justify-content: space-between;
    }

    .colors input {
      width: 25px;
      height: 25px;
      margin: 0;
      border-radius: 50%;
      appearance: none;
      forced-color-adjust: none;
      cursor: pointer;
    }

    .colors :checked {
      box-shadow:
        0 0 0 2px var(--surface),
        0 0 0 4px var(--text);
      outline-offset: 5px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadLook extends PadSection {
  private readonly files = inject(BoardFiles);
  private readonly notices = inject(Notices);

  protected readonly colors = Object.entries(PAD_COLORS);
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
