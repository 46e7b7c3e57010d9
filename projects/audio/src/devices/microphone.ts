import {booleanAttribute, Directive, inject, input, type OnChanges, type OnDestroy, type Signal} from '@angular/core';
import {
  bareNodeClass,
  type Binding,
  cablesOf,
  warnIfUnconnected,
  type FlagBinding,
  GAIN,
  isInert,
  isLive,
  provideNode,
  tryToWake,
} from 'ngx-audio-graph/internal';
import {AudioDevicesService} from './audio-devices-service';
import {MicrophoneLink} from './microphone-link';
import type {MicrophoneStatus} from './microphone-status';

function unlessNull(flag: FlagBinding): boolean | undefined {
  return flag == null ? undefined : booleanAttribute(flag);
}

/**
 * A microphone, which feeds the nodes nested in it. It holds its device only while it is `enabled`.
 *
 * @example
 * <ng-container #mic="Microphone" waMicrophone [enabled]="on()"><ng-container waAnalyserNode /></ng-container>
 * \@if (mic.status() === 'denied') { Allow the microphone in the site's settings. }
 */
@Directive({
  selector: '[waMicrophone]',
  exportAs: 'Microphone, AudioNode',
  outputs: ['error'],
  providers: [provideNode(WebAudioMicrophone)],
})
export class WebAudioMicrophone
  extends bareNodeClass<GainNode>({...GAIN, source: true}, {name: 'waMicrophone'})
  implements OnChanges, OnDestroy
{
  /** Off by default, because opening the device may ask the user. */
  readonly enabled = input<FlagBinding>();
  /** From `AudioDevicesService`. No other device stands in for it. Left empty, the browser chooses. */
  readonly deviceId = input<Binding<string>>();
  /** The browser's processing for speech. Each is left to the browser by default, which mostly turns it on. */
  readonly echoCancellation = input<FlagBinding>();
  readonly noiseSuppression = input<FlagBinding>();
  readonly autoGainControl = input<FlagBinding>();

  private readonly devices = inject(AudioDevicesService);
  private readonly link = new MicrophoneLink(this, this.ɵhost, () => {
    // The browser now names its devices, and does not announce that.
    void this.devices.refresh();
    // A page that captures may sound without a gesture, and an answer to the browser's prompt is none.
    tryToWake(this.context);
    // With nothing nested in it, the app wants only its stream.
    if (ngDevMode && cablesOf(this).length) warnIfUnconnected(this);
  });

  readonly status: Signal<MicrophoneStatus> = this.link.status.asReadonly();
  /** There while it is on, for a call or a `MediaRecorder`. The directive stops its tracks. */
  readonly stream: Signal<MediaStream | null> = this.link.stream.asReadonly();

  override ngOnChanges(): void {
    const canListen = !isInert(this) && isLive(this.context);
    this.link.follow(canListen && booleanAttribute(this.enabled()) ? this.constraints() : undefined);
  }

  ngOnDestroy(): void {
    this.link.follow(undefined);
  }

  private constraints(): MediaTrackConstraints {
    const deviceId = this.deviceId();
    return {
      deviceId: deviceId ? {exact: deviceId} : undefined,
      echoCancellation: unlessNull(this.echoCancellation()),
      noiseSuppression: unlessNull(this.noiseSuppression()),
      autoGainControl: unlessNull(this.autoGainControl()),
    };
  }
}
