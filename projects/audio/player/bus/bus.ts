import {Directive, inject, input, type OnDestroy} from '@angular/core';
import {AUDIO_DESTINATION, type Binding, type WebAudioDestination} from 'ngx-audio-graph';
import {
  BUS,
  BUS_VOICES,
  downstreamOf,
  type Inputs,
  isInert,
  isLive,
  VoiceGroupDirective,
} from 'ngx-audio-graph/internal';
import {DeviceOutput} from './device-output';

/**
 * A group of sounds with one volume, which can be paused, stopped or faded as one. It takes the place of the speakers
 * for everything inside it, plain nodes too. Buses nest.
 *
 * `playing`, `pause`, `resume`, `stop`, `fade` and `fadeOut` concern the voices inside it, and not its plain nodes.
 *
 * @example
 * <section #music="Bus" waBus [volume]="volume()">
 *   <ng-container waSound="theme.mp3" loop autoplay />
 * </section>
 * <button (click)="music.fadeOut(2)">Fade out</button>
 */
@Directive({
  selector: '[waBus]',
  exportAs: 'Bus',
  providers: [
    {provide: AUDIO_DESTINATION, useExisting: WebAudioBus},
    {provide: BUS, useExisting: WebAudioBus},
    {provide: BUS_VOICES, useFactory: () => inject(WebAudioBus).ɵvoices},
  ],
})
export class WebAudioBus extends VoiceGroupDirective implements OnDestroy {
  /**
   * A node to play into, such as an effect for the whole group. It must be outside the bus, and of the same context.
   * @defaultValue The bus around it, or the speakers
   */
  readonly output = input<Binding<AudioNode | WebAudioDestination>>();
  /**
   * The `deviceId` of an output device to play on, as `AudioDevicesService` lists them. The bus then plays straight to
   * that device. It ignores its `output`, and the volume of any bus around it.
   *
   * - It adds about 0.1 s of delay.
   * - The bus is silent until its device is ready. If the device goes, it falls silent and reports that once.
   * - It checks the list of devices four times a second, because Chromium on Linux gives no event. There, the sound of
   *   an unplugged device can reach the default one until the next check.
   * - In Chromium, a device that returns is used 7 s after it went, at the earliest.
   * - An offline render ignores it.
   */
  readonly sinkId = input<Binding<string>>();

  private readonly speakers = this.ɵoutlet.to;
  private device?: DeviceOutput;

  constructor() {
    super('waBus', true);
  }

  ngOnDestroy(): void {
    this.device?.close();
  }

  protected ɵconfigure(inputs: Inputs): void {
    if ('sinkId' in inputs) this.chooseDevice(this.sinkId());
    if ('sinkId' in inputs || 'output' in inputs) this.route();
  }

  private chooseDevice(id: Binding<string>): void {
    const {context, ɵhost: host} = this;
    this.device?.close();
    this.device = host.failure = undefined;
    // An offline render has no devices, and takes the bus as it would any other.
    if (!id || !isLive(context) || isInert(context)) return;
    const onProblem = (cause: unknown): void => {
      host.failure = cause as Error;
      host.refuse('sinkId', id, cause);
    };
    this.device = new DeviceOutput(context, id, onProblem, () => (host.failure = undefined));
  }

  private route(): void {
    const output = this.output();
    if (this.device || output == null) return void this.ɵoutlet.move({to: this.device?.node ?? this.speakers});
    this.ɵhost.attempt('output', output, () => {
      if (output.context !== this.context) {
        throw new Error('Give it a node of the same context. A reference needs a name: #reverb="AudioNode".');
      }
      if (downstreamOf(output).has(this)) throw new Error('That node feeds this bus. Move it out of the bus.');
      this.ɵoutlet.move({to: output});
    });
  }
}
