import {ChangeDetectionStrategy, Component, computed, effect, inject, input, viewChild} from '@angular/core';
import {
  type MicrophoneStatus,
  WebAudioGain,
  WebAudioMicrophone,
  WebAudioOutput,
  WebAudioParamPipe,
} from 'ngx-audio-graph';
import {FrontTab} from '../../common/browser/front-tab';
import {Preferences} from '../../common/browser/preferences';
import {AudioDevices} from './audio-devices';
import {MicrophoneState} from './microphone-state';

const RETRY = 'Then switch it off and on in Settings.';
const PROBLEMS: Partial<Record<MicrophoneStatus, string>> = {
  denied: `Allow it in the site’s settings. ${RETRY}`,
  missing: 'It is not connected: plug it in.',
  busy: `Close any other program that uses it. ${RETRY}`,
  insecure: 'A browser opens it only on HTTPS or on localhost.',
  failed: `Check that it is plugged in. ${RETRY}`,
};

/** Feeds the microphone into a node, from one tab only. */
@Component({
  selector: 'app-microphone-mix',
  imports: [WebAudioGain, WebAudioMicrophone, WebAudioOutput, WebAudioParamPipe],
  template: `
    <!-- The call at the other end of the cable does its own processing, and twice over it pumps. -->
    <ng-container
      waMicrophone
      echoCancellation="false"
      noiseSuppression="false"
      autoGainControl="false"
      [enabled]="deviceId() !== undefined"
      [deviceId]="deviceId()"
      (error)="ignore()"
    >
      <ng-container #voice="AudioNode" waGainNode [gain]="gain() | waAudioParam: 0.01 : 'linear'">
        <ng-container [waOutput]="into()" />
      </ng-container>
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MicrophoneMix {
  private readonly devices = inject(AudioDevices);
  private readonly tab = inject(FrontTab);
  private readonly microphone = viewChild.required(WebAudioMicrophone);
  private readonly voice = viewChild.required<AudioNode>('voice');
  private readonly preferences = inject(Preferences).all;
  private readonly state = inject(MicrophoneState);

  protected readonly gain = computed(() =>
    this.preferences().microphoneMuted ? 0 : this.preferences().microphoneVolume,
  );
  /** '' for the system's default, and nothing while there is no microphone to open. */
  protected readonly deviceId = computed(() => {
    if (!this.tab.isFront()) return undefined;
    return this.devices.chosen('microphone') ? this.devices.presentId('microphone') : '';
  });

  readonly into = input.required<AudioNode>();

  constructor() {
    effect((onCleanup) => {
      this.state.signal.set(this.voice());
      onCleanup(() => this.state.signal.set(undefined));
    });
    effect((onCleanup) => {
      this.devices.setFailure('microphone', PROBLEMS[this.microphone().status()]);
      this.state.open.set(this.microphone().status() === 'on');
      onCleanup(() => {
        this.devices.setFailure('microphone');
        this.state.open.set(false);
      });
    });
  }

  /** The status has told the user already. Unheard, the error would come as a second notice. */
  protected ignore(): void {
    return;
  }
}
