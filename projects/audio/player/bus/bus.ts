import {Directive, inject, input, type OnChanges, type OnDestroy, type SimpleChanges} from '@angular/core';
import {
  AUDIO_DESTINATION,
  type WebAudioDestination,
  type ɵBinding,
  ɵBUS,
  ɵcablesOf,
  type ɵFlagBinding,
  ɵisInert,
  ɵisLive,
  type ɵParamBinding,
} from 'ngx-audio-graph';
import {playerClass} from '../voice/player-class';
import {BUS_VOICES} from '../voice/voice-group';
import {DeviceOutput} from './device-output';

/** Whether signal gets from one endpoint to another. */
function reaches(from: object, goal: object): boolean {
  const seen = new Set([from]);
  for (const endpoint of seen) {
    const target = (endpoint as Partial<WebAudioDestination>).ɵtarget;
    if (target) seen.add(target);
    for (const cable of ɵcablesOf(endpoint)) if (cable.from === endpoint) seen.add(cable.to!);
  }
  return seen.has(goal);
}

/**
 * A group: whatever inside it would reach the speakers goes through it.
 *
 * @example
 * <section #music="Bus" waBus [volume]="volume()" [sinkId]="headphones()">…</section>
 */
@Directive({
  selector: '[waBus]',
  exportAs: 'Bus',
  outputs: ['error'],
  providers: [
    {provide: AUDIO_DESTINATION, useExisting: WebAudioBus},
    {provide: ɵBUS, useExisting: WebAudioBus},
    {provide: BUS_VOICES, useFactory: () => inject(WebAudioBus).ɵvoices},
  ],
})
export class WebAudioBus extends playerClass('waBus', true) implements OnChanges, OnDestroy {
  readonly volume = input<ɵParamBinding>();
  readonly muted = input<ɵFlagBinding>();
  /** A node outside the bus to feed instead of the speakers: an effect or a meter for the whole group. */
  readonly output = input<ɵBinding<AudioNode | WebAudioDestination>>();
  /** The id of an output device of its own, which goes before `output`. If that device fails, the bus is silent. */
  readonly sinkId = input<ɵBinding<string>>();

  private readonly speakers = this.ɵoutlet.to;
  private device?: DeviceOutput;

  ngOnChanges(changes: SimpleChanges): void {
    this.ɵapplyLevel(changes);
    if (changes['sinkId']) this.chooseDevice(this.sinkId());
    if (changes['sinkId'] || changes['output']) this.route();
  }

  ngOnDestroy(): void {
    this.device?.close();
  }

  private chooseDevice(id: ɵBinding<string>): void {
    const {context, ɵhost: host} = this;
    this.device?.close();
    this.device = host.failure = undefined;
    // An offline render has no devices, and takes the bus as it would any other.
    if (!id || !ɵisLive(context) || ɵisInert(context)) return;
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
      if (reaches(output, this)) throw new Error('That node feeds this bus. Move it out of the bus.');
      this.ɵoutlet.move({to: output});
    });
  }
}
