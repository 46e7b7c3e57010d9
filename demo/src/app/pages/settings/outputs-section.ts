import {afterNextRender, ChangeDetectionStrategy, Component, computed, inject, signal} from '@angular/core';
import {Preferences} from '../../common/browser/preferences';
import {messageOf} from '../../common/messages/notices';
import {AudioDevices} from '../../live/outputs/audio-devices';
import {PreviewButton} from '../shared/preview-button';
import {DeviceFields} from './device-fields';
import {PadPicker} from './pad-picker';

/** Firefox's own picker, which needs no microphone. */
type WithPicker = MediaDevices & {selectAudioOutput?(): Promise<MediaDeviceInfo>};

@Component({
  selector: 'app-outputs-section',
  imports: [DeviceFields, PadPicker, PreviewButton],
  templateUrl: './outputs-section.html',
  styleUrl: './section.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OutputsSection {
  private readonly devices = inject(AudioDevices);
  protected readonly preferences = inject(Preferences);

  protected readonly supported = signal(true);
  protected readonly hasPicker = signal(false);
  protected readonly refusal = signal('');
  protected readonly needsAccess = this.devices.concealed;
  protected readonly sharesDevice = computed(() => {
    const {mainDevice, monitorDevice} = this.preferences.all();
    return !!monitorDevice && monitorDevice.id === mainDevice?.id;
  });

  constructor() {
    afterNextRender(() => {
      this.supported.set(!!navigator.mediaDevices && 'setSinkId' in HTMLMediaElement.prototype);
      this.hasPicker.set(!!(navigator.mediaDevices as WithPicker | undefined)?.selectAudioOutput);
      void this.devices.refresh();
    });
  }

  protected async askAccess(): Promise<void> {
    await this.reveal(() => this.devices.reveal());
  }

  protected async pickOutput(): Promise<void> {
    await this.reveal(async () => {
      await (navigator.mediaDevices as WithPicker).selectAudioOutput?.();
      await this.devices.refresh();
    });
  }

  private async reveal(ask: () => Promise<void>): Promise<void> {
    try {
      await ask();
      this.refusal.set('');
    } catch (error) {
      this.refusal.set(
        `The browser did not list its devices. Allow the microphone in the site’s settings. (${messageOf(error)})`,
      );
    }
  }
}
