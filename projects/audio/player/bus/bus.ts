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
 * A group: whatever inside it would reach the speakers goes through it.
 *
 * @example
 * <section #music="Bus" waBus [volume]="volume()" [sinkId]="headphones()">…</section>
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
  /** A node outside the bus to feed instead of the speakers: an effect or a meter for the whole group. */
  readonly output = input<Binding<AudioNode | WebAudioDestination>>();
  /** The id of an output device of its own, which goes before `output`. If that device fails, the bus is silent. */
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
