import {
  afterNextRender,
  booleanAttribute,
  Directive,
  input,
  type OnChanges,
  type OutputRef,
  type SimpleChanges,
} from '@angular/core';
import {
  checkRenderSize,
  type FlagBinding,
  isInert,
  LazyOutput,
  type NumberBinding,
  outsideZone,
  StandInBuffer,
  whenReadyToRender,
} from 'ngx-audio-graph/internal';
import {contextClass, LISTENER_INPUTS, provideContext} from './context-class';

const FIXED = ['length', 'sampleRate', 'numberOfChannels'];

/**
 * Renders everything inside it to a buffer, as fast as it can, once its files and worklet modules have loaded. No
 * signal passes into it from another context.
 *
 * It does not wait for a `@defer` block inside it, and renders without that part. Put the block around the context.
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
 * <div waOfflineAudioContext length="44100" sampleRate="44100" autoplay (complete)="save($event)">…</div>
 */
@Directive({
  selector: '[waOfflineAudioContext]',
  exportAs: 'AudioContext',
  inputs: LISTENER_INPUTS,
  outputs: ['complete', 'statechange', 'error'],
  providers: [provideContext(WebAudioOfflineContext)],
})
export class WebAudioOfflineContext
  extends contextClass<OfflineAudioContext>('OfflineAudioContext', FIXED, {length: 1, sampleRate: 48000})
  implements OnChanges
{
  /**
   * The length of the render in frames, which is seconds times `sampleRate`. Required. It is fixed at construction: use
   * a static attribute or `*waNodeOptions`.
   */
  readonly lengthInput = input<NumberBinding>(undefined, {alias: 'length'});
  /** In Hz. Required. It is fixed at construction: use a static attribute or `*waNodeOptions`. */
  readonly sampleRateInput = input<NumberBinding>(undefined, {alias: 'sampleRate'});
  /**
   * The channels of the result: 2 for stereo. It is fixed at construction: use a static attribute or `*waNodeOptions`.
   * @defaultValue 1
   */
  readonly numberOfChannelsInput = input<NumberBinding>(undefined, {alias: 'numberOfChannels'});
  /** Renders without a call of `startRendering()`. @defaultValue false */
  readonly autoplay = input<boolean, FlagBinding>(false, {transform: booleanAttribute});

  private readonly completion = new LazyOutput<AudioBuffer>(this.ɵhost.destroyRef);
  /** Emits the result, once. */
  readonly complete: OutputRef<AudioBuffer> = this.completion;

  private rendering?: Promise<AudioBuffer>;

  ngOnChanges(changes: SimpleChanges): void {
    this.ɵapply(changes);
    if (!changes['autoplay'] || !this.autoplay() || this.ɵhost.failure) return;
    outsideZone(() => this.startRendering().catch((cause) => this.ɵhost.fail('could not render', cause)));
  }

  /**
   * Waits for the files and worklet modules inside, and then renders. A context renders once: every call gives the same
   * buffer. It rejects if the directive is destroyed before the render starts.
   */
  override startRendering(): Promise<AudioBuffer> {
    return (this.rendering ??= this.render());
  }

  private async render(): Promise<AudioBuffer> {
    const {injector, destroyRef, failure} = this.ɵhost;
    if (failure) throw failure;
    if (isInert(this)) return new StandInBuffer({length: 0, sampleRate: this.sampleRate}) as unknown as AudioBuffer;

    const updateViews = (): Promise<void> =>
      new Promise((resolve) => {
        if (destroyRef.destroyed) return resolve();
        const forget = destroyRef.onDestroy(resolve);
        afterNextRender(() => resolve(forget()), {injector});
      });
    await whenReadyToRender(this, updateViews);
    if (destroyRef.destroyed) throw new DOMException('The context was destroyed before it rendered.', 'AbortError');

    checkRenderSize(this);
    const buffer = await super.startRendering();
    this.completion.emit(buffer);
    return buffer;
  }
}
