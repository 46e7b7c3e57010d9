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
 * Plays a file, with params that you can ramp and modulate. For sounds that overlap, use `waSound`.
 *
 * Unlike the native node, it can start any number of times:
 *
 * - `start(when)` ends the last sound at `when`, and begins one with the same connections, params and modulation.
 *   Native automation, such as `setValueAtTime()`, reaches every start.
 * - Plan starts in order of time: `start(when)` and `stop(when)` cancel the starts that are planned for then or later.
 * - To modulate one of its params, use `waOutput`. A `connect()` to that param in code reaches only the first start.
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
  /** The audio to play. A change applies from the next start, or at once under `autoplay`. */
  readonly bufferInput = input<Binding<AudioSource>>(undefined, {alias: 'buffer'});
  /** Repeats the part from `loopStart` to `loopEnd`. @defaultValue false */
  static ngAcceptInputType_loopInput: FlagBinding;
  /** Where the loop starts, in seconds into the file. It needs a `loopEnd` after it. @defaultValue 0 */
  static ngAcceptInputType_loopStartInput: NumberBinding;
  /** Where the loop ends, in seconds into the file. At 0, the whole file loops. @defaultValue 0 */
  static ngAcceptInputType_loopEndInput: NumberBinding;
  /** The speed, which also changes the pitch: 2 is an octave up. @defaultValue 1 */
  static ngAcceptInputType_playbackRateInput: ParamBinding;
  /** Changes the pitch and the speed, in cents. @defaultValue 0 */
  static ngAcceptInputType_detuneInput: ParamBinding;
  /** Plays while this is true. @defaultValue false */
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

  /**
   * Plays the file, and ends the last sound. If the file is still loading, the start waits. If it failed before, it is
   * loaded again. A `stop()` cancels a start that waits, and so does a later start whose time has come.
   *
   * @param when A time on the context's clock. Now, if left out.
   * @param offset Where in the file to start, in seconds.
   * @param duration How many seconds of the file to play. All of it, if left out.
   * @throws A `RangeError` for a time that is negative or not finite.
   */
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
