import {Directive, input, type OnChanges} from '@angular/core';
import {
  type AudioSource,
  type Binding,
  BUFFER_SOURCE,
  BufferInput,
  CHANNEL_INPUTS,
  type FlagBinding,
  type NumberBinding,
  type ParamBinding,
  provideNode,
  type Seconds,
} from 'ngx-audio-graph/internal';
import {sourceClass} from './source-class';
import type {PrepareNode} from './source-runs';

/**
 * Plays a file. `start()` works any number of times, and waits for a file that is still loading.
 *
 * @example
 * <button #kick="AudioNode" waAudioBufferSourceNode buffer="kick.wav" (click)="kick.start()">
 *   Kick <ng-container waAudioDestinationNode />
 * </button>
 */
@Directive({
  selector: '[waAudioBufferSourceNode]',
  exportAs: 'AudioNode',
  inputs: [
    'loopInput: loop',
    'loopStartInput: loopStart',
    'loopEndInput: loopEnd',
    'playbackRateInput: playbackRate',
    'detuneInput: detune',
    ...CHANNEL_INPUTS,
  ],
  outputs: ['ended', 'error'],
  providers: [provideNode(WebAudioBufferSource)],
})
export class WebAudioBufferSource extends sourceClass<AudioBufferSourceNode>(BUFFER_SOURCE) implements OnChanges {
  /** A change applies from the next start, or at once under `autoplay`. */
  readonly bufferInput = input<Binding<AudioSource>>(undefined, {alias: 'buffer'});
  static ngAcceptInputType_loopInput: FlagBinding;
  static ngAcceptInputType_loopStartInput: NumberBinding;
  static ngAcceptInputType_loopEndInput: NumberBinding;
  static ngAcceptInputType_playbackRateInput: ParamBinding;
  static ngAcceptInputType_detuneInput: ParamBinding;
  /** Plays while this is true. */
  readonly autoplayInput = input<FlagBinding>(undefined, {alias: 'autoplay'});

  private next = this.ɵhost.options['buffer'] as AudioBuffer | null | undefined;
  private readonly loader = new BufferInput(this.context, this.ɵhost, (buffer) => (this.buffer = buffer));

  /** What the next start plays. */
  override get buffer(): AudioBuffer | null {
    return this.next ?? null;
  }

  override set buffer(buffer: AudioBuffer | null) {
    this.next = buffer;
    if (!this.loader.isLoading) this.ɵruns.resolvePending(this.withBuffer());
    this.ɵhost.onRetune?.();
  }

  override ngOnChanges(): void {
    const isNew = this.loader.set(this.bufferInput());
    this.ɵautoplay.follow(this.autoplayInput(), isNew);
  }

  override start(when?: Seconds, offset?: Seconds, duration?: Seconds): void {
    if (!this.next) this.loader.start();
    super.start(when, offset, duration);
  }

  override ɵprepare(): PrepareNode | undefined {
    return this.loader.isLoading ? undefined : this.withBuffer();
  }

  private withBuffer(): PrepareNode | undefined {
    const {next} = this;
    if (!next) return undefined;
    return (node) => {
      const native = AudioBufferSourceNode.prototype;
      if (!Reflect.get(native, 'buffer', node)) Reflect.set(native, 'buffer', next, node);
    };
  }
}
