import {Directive, input, type OnChanges, type OutputRef, type SimpleChanges} from '@angular/core';
import {
  type Binding,
  eventOutput,
  isInert,
  keepRunning,
  type NumberBinding,
  outsideZone,
} from 'ngx-audio-graph/internal';
import {AudioContextService} from './audio-context-service';
import {contextClass, LISTENER_INPUTS, provideContext} from './context-class';

/**
 * A context of its own for everything inside it, closed when the directive is destroyed.
 *
 * @example
 * <div waAudioContext latencyHint="playback" [positionX]="x()">…</div>
 */
@Directive({
  selector: '[waAudioContext]',
  exportAs: 'AudioContext',
  inputs: LISTENER_INPUTS,
  outputs: ['statechange', 'sinkchange', 'error'],
  providers: [provideContext(WebAudioContext), AudioContextService],
})
export class WebAudioContext
  extends contextClass<AudioContext>('AudioContext', ['sampleRate', 'latencyHint'], {})
  implements OnChanges
{
  readonly sampleRateInput = input<NumberBinding>(undefined, {alias: 'sampleRate'});
  readonly latencyHintInput = input<NumberBinding>(undefined, {alias: 'latencyHint'});
  /** The id of an output device. Empty or null is the default device. */
  readonly sinkIdInput = input<Binding<string>>(undefined, {alias: 'sinkId'});

  readonly sinkchange: OutputRef<Event> = eventOutput(this, 'sinkchange');

  constructor() {
    super();
    keepRunning(this);
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.ɵapply(changes);
    const sink = changes['sinkIdInput'];
    if (sink && (sink.currentValue || sink.previousValue) && !isInert(this)) this.moveTo(sink.currentValue ?? '');
  }

  private moveTo(id: string): void {
    const {setSinkId} = this as {setSinkId?: (id: string) => Promise<void>};
    const refuse = (cause: unknown): void => this.ɵhost.refuse('sinkId', id, cause);
    if (setSinkId) outsideZone(() => setSinkId.call(this, id).catch(refuse));
    else if (id) refuse('This browser cannot move a context to another device: put [sinkId] on a waBus instead.');
  }
}
