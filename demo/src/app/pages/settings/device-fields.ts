import {ChangeDetectionStrategy, Component, computed, inject, input} from '@angular/core';
import {Preferences} from '../../common/browser/preferences';
import {AudioDevices, type Role} from '../../live/outputs/audio-devices';

/** The device and the volume of one output, or of the microphone. */
@Component({
  selector: 'app-device-fields',
  template: `
    <label class="field">
      {{ label() }} device
      <select #list (change)="choose(list.value)">
        <option value="" [selected]="!chosen()">{{ unchosen() }}</option>
        @for (device of choices(); track device.id) {
          <option [value]="device.id" [selected]="device.id === chosen()?.id">{{ device.label }}</option>
        }
      </select>
    </label>
    <label class="field">
      {{ label() }} volume
      <input
        #slider
        type="range"
        min="0"
        max="1"
        step="0.01"
        [value]="preferences.all()[volumeName()]"
        (input)="preferences.set(volumeName(), slider.valueAsNumber)"
      />
    </label>
    <p class="error" [hidden]="!problem()">{{ problem() }}</p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'stack'},
})
export class DeviceFields {
  private readonly devices = inject(AudioDevices);
  protected readonly preferences = inject(Preferences);

  readonly for = input.required<Role>();
  readonly label = input.required<string>();
  /** What it means to choose no device. */
  readonly unchosen = input('System default');

  protected readonly volumeName = computed(() => `${this.for()}Volume` as const);
  protected readonly chosen = computed(() => this.devices.chosen(this.for()));
  protected readonly problem = computed(() => this.devices.problem(this.for()));
  protected readonly choices = computed(() => {
    const listed = this.devices.listFor(this.for());
    const chosen = this.chosen();
    return !chosen || listed.some(({id}) => id === chosen.id) ? listed : [...listed, chosen];
  });

  protected choose(id: string): void {
    this.preferences.set(`${this.for()}Device`, this.choices().find((device) => device.id === id) ?? null);
  }
}
