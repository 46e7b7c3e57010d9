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
 * A context of its own for everything inside it, closed when the directive is destroyed. No signal passes from one
 * context into another, however they are nested.
 *
 * Like the default context, it resumes on the first gesture and after any interruption, unless the app has suspended
 * it.
 *
 * These inputs are the params of the listener, who hears each `waPannerNode`. Each takes an `AudioParamInput`.
 *
 * | Inputs | Meaning | Defaults |
 * | --- | --- | --- |
 * | `positionX`, `positionY`, `positionZ` | Where the listener is | 0, 0, 0 |
 * | `forwardX`, `forwardY`, `forwardZ` | The direction that the listener faces | 0, 0, -1 |
 * | `upX`, `upY`, `upZ` | The direction of the top of the head | 0, 1, 0 |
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
  /**
   * In Hz. It is fixed at construction: use a static attribute or `*waNodeOptions`.
   * @defaultValue That of the output device
   */
  readonly sampleRateInput = input<NumberBinding>(undefined, {alias: 'sampleRate'});
  /**
   * `'interactive'`, `'balanced'`, `'playback'` or a number of seconds. It is fixed at construction: use a static
   * attribute or `*waNodeOptions`.
   * @defaultValue `'interactive'`
   */
  readonly latencyHintInput = input<NumberBinding>(undefined, {alias: 'latencyHint'});
  /**
   * The id of an output device, from `AudioDevicesService`. A browser that cannot move a context reports an error: put
   * `sinkId` on a `waBus` there. Empty or null is the default device.
   */
  readonly sinkIdInput = input<Binding<string>>(undefined, {alias: 'sinkId'});

  /** Emits when the context has moved to another output device. */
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
