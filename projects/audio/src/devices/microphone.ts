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
 * A microphone, which feeds the nodes nested in it. It is not heard unless one of them is a destination. It holds its
 * device while it is `enabled`, and lets go when it is switched off or destroyed.
 *
 * - A change of device or processing opens the microphone anew. Only the last change counts, even while the browser's
 *   prompt is open.
 * - When it comes on, it also starts a context that still waits for the first click, where the browser allows that.
 * - Safari refuses the microphone under the `audioSession` `'playback'`. So while any microphone is open, a session
 *   other than `'auto'` becomes `'play-and-record'`. It goes back after the last one closes.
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
  /** Opens the device. The browser may ask the user first. @defaultValue false */
  readonly enabled = input<FlagBinding>();
  /**
   * One of the inputs of `AudioDevicesService`. If that device is missing, no other stands in for it.
   * @defaultValue The browser's choice
   */
  readonly deviceId = input<Binding<string>>();
  /**
   * Keeps the sound of the speakers out of the signal. Turn it off for music.
   * @defaultValue The browser's choice, mostly on
   */
  readonly echoCancellation = input<FlagBinding>();
  /** Removes background noise from speech. Turn it off for music. @defaultValue The browser's choice, mostly on */
  readonly noiseSuppression = input<FlagBinding>();
  /** Evens out the level of speech. Turn it off for music. @defaultValue The browser's choice, mostly on */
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

  /** Whether it is listening, and if not, why. */
  readonly status: Signal<MicrophoneStatus> = this.link.status.asReadonly();
  /**
   * The stream, for a call or a `MediaRecorder`. It is null unless the microphone is on. The directive stops its
   * tracks.
   */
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
