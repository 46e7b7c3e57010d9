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
 * Renders everything inside it to a buffer, as fast as it can, once its files and worklet modules have loaded.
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
  readonly lengthInput = input<NumberBinding>(undefined, {alias: 'length'});
  readonly sampleRateInput = input<NumberBinding>(undefined, {alias: 'sampleRate'});
  readonly numberOfChannelsInput = input<NumberBinding>(undefined, {alias: 'numberOfChannels'});
  /** Renders without a call of `startRendering()`. */
  readonly autoplay = input<boolean, FlagBinding>(false, {transform: booleanAttribute});

  private readonly completion = new LazyOutput<AudioBuffer>(this.ɵhost.destroyRef);
  readonly complete: OutputRef<AudioBuffer> = this.completion;

  private rendering?: Promise<AudioBuffer>;

  ngOnChanges(changes: SimpleChanges): void {
    this.ɵapply(changes);
    if (!changes['autoplay'] || !this.autoplay() || this.ɵhost.failure) return;
    outsideZone(() => this.startRendering().catch((cause) => this.ɵhost.fail('could not render', cause)));
  }

  /** A context renders once: every call gives the same buffer. */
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
