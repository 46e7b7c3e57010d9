import {ChangeDetectionStrategy, Component, computed} from '@angular/core';
import {ActionSelect} from '../../common/ui/action-select';
import {Icon} from '../../common/ui/icon';
import {Slider} from '../../common/ui/slider';
import {bankName, isScene, padName} from '../../model/board/queries';
import {PadSection} from './pad-section';

@Component({
  selector: 'app-pad-scene',
  imports: [ActionSelect, Icon, Slider],
  template: `
    <h3>Scene</h3>
    <p class="hint">It starts these pads, and fades out the scene before. A pad that both have plays on.</p>
    <ul class="plain-list">
      @for (member of members(); track member.id) {
        <li class="row">
          <span class="grow truncate">{{ padName(member) }}</span>
          <button
            type="button"
            class="button quiet small icon"
            data-once
            [disabled]="members().length === 1"
            [attr.aria-label]="'Remove ' + padName(member)"
            (click)="remove(member.id)"
          >
            <app-icon name="close" />
          </button>
        </li>
      } @empty {
        <li class="error">Its pads have been deleted.</li>
      }
    </ul>
    <app-action-select label="Add a pad" verb="Add" (confirmed)="add($event)">
      @for (bank of store.banks(); track bank.id) {
        <optgroup [label]="bankName(bank)">
          @for (option of bank.pads; track option.id) {
            @if (!isScene(option) && !pad().scene.includes(option.id)) {
              <option [value]="option.id">{{ padName(option) }}</option>
            }
          }
        </optgroup>
      }
    </app-action-select>
    <app-slider
      label="Scene fade"
      unit="seconds"
      max="20"
      step="0.1"
      [value]="pad().sceneFade"
      (valueChange)="adjust({sceneFade: $event})"
    />
    <label class="check">
      <input
        #stops
        type="checkbox"
        [checked]="pad().retrigger === 'stop'"
        (change)="set({retrigger: stops.checked ? 'stop' : 'restart'})"
      />
      A second press fades it out
    </label>
  `,
  styleUrl: './pad-section.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadScene extends PadSection {
  protected readonly bankName = bankName;
  protected readonly isScene = isScene;
  protected readonly padName = padName;
  protected readonly members = computed(() =>
    [...new Set(this.pad().scene)].flatMap((id) => this.store.pads().get(id) ?? []),
  );

  protected add(padId: string): void {
    this.set({scene: [...this.pad().scene, padId]});
  }

  protected remove(padId: string): void {
    this.set({scene: this.pad().scene.filter((id) => id !== padId)});
  }
}
