import {ChangeDetectionStrategy, Component, computed, effect, inject, input, signal, untracked} from '@angular/core';
import {WebAudioGain, WebAudioMediaStreamSource, WebAudioNodeOptions, WebAudioOutput} from 'ngx-audio-graph';
import {FrontTab} from '../../common/browser/front-tab';
import {closeMicrophone, openMicrophone} from '../../common/browser/microphone';
import {Preferences} from '../../common/browser/preferences';
import {messageOf} from '../../common/messages/notices';
import {AudioDevices} from './audio-devices';

/** The call at the other end of the cable does its own processing, and twice over it pumps. */
const UNPROCESSED: MediaTrackConstraints = {echoCancellation: false, noiseSuppression: false, autoGainControl: false};

/** Feeds the microphone into a node, from one tab only. */
@Component({
  selector: 'app-microphone-mix',
  imports: [WebAudioGain, WebAudioMediaStreamSource, WebAudioNodeOptions, WebAudioOutput],
  template: `
    @if (stream(); as mediaStream) {
      <ng-container *waNodeOptions="{mediaStream}" waMediaStreamAudioSourceNode>
        <ng-container waGainNode [gain]="preferences.all().microphoneVolume">
          <ng-container [waOutput]="into()" />
        </ng-container>
      </ng-container>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MicrophoneMix {
  private readonly devices = inject(AudioDevices);
  private readonly tab = inject(FrontTab);
  /** '' for the system's default, and nothing while there is no microphone to open. */
  private readonly deviceId = computed(() => {
    if (!this.tab.isFront()) return undefined;
    return this.devices.chosen('microphone') ? this.devices.presentId('microphone') : '';
  });

  protected readonly preferences = inject(Preferences);
  protected readonly stream = signal<MediaStream | undefined>(undefined);

  readonly into = input.required<AudioNode>();

  constructor() {
    effect((onCleanup) => {
      const deviceId = this.deviceId();
      if (deviceId === undefined) return;
      const life = new AbortController();
      untracked(() => void this.open(deviceId, life.signal));
      onCleanup(() => {
        life.abort();
        closeMicrophone(this.stream());
        this.stream.set(undefined);
        this.devices.setFailure('microphone');
      });
    });
  }

  private async open(deviceId: string, life: AbortSignal): Promise<void> {
    const fail = (reason: string): void => {
      if (!life.aborted) this.devices.setFailure('microphone', `${reason} Then switch it off and on in Settings.`);
    };
    try {
      const audio = {...UNPROCESSED, deviceId: deviceId ? {exact: deviceId} : undefined};
      const stream = await openMicrophone(audio);
      if (life.aborted) return closeMicrophone(stream);
      stream.getAudioTracks()[0].onended = () => fail('It was disconnected: plug it in.');
      this.stream.set(stream);
      await this.devices.refresh();
    } catch (error) {
      fail(`Check that it is plugged in, and allowed in the site’s settings (${messageOf(error)}).`);
    }
  }
}
