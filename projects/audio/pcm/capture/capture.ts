import {
  booleanAttribute,
  computed,
  Directive,
  effect,
  inject,
  input,
  type OnChanges,
  type OutputRef,
  signal,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import {type FlagBinding, type NumberBinding, WebAudioMicrophone} from 'ngx-audio-graph';
import {
  applyInputs,
  bareNodeClass,
  Cable,
  changedInputs,
  clamp,
  GAIN,
  holdRender,
  isInert,
  LazyOutput,
  numberWithin,
  outsideZone,
  prepareTap,
  provideNode,
} from 'ngx-audio-graph/internal';
import {toChannelCount, toSampleRate} from '../samples/limits';
import {type FrameFormat, Framer} from './framer';

/** How many samples the audio thread hands over at a time: about 10 ms, so that a frame leaves soon after it is full. */
const CHUNK = 512;

function toInt16(samples: Float32Array): Int16Array<ArrayBuffer> {
  return new Int16Array(samples.map((sample) => clamp(Math.round(sample * 32768), -32768, 32767)));
}

/**
 * Emits its parent's signal as frames of raw samples, and passes it on unchanged to the nodes nested in it. The parent
 * may be any node. It works only while `(frame)` or `(floatFrame)` is listened to, and in a `waMicrophone` only while
 * that is on.
 *
 * The samples are collected on the audio thread, by the worklet of `waRecorder`. So a page that stalls gets its frames
 * late, and loses none. A page can have no worklet on plain HTTP, or under a content security policy that forbids it. A
 * script processor then takes its place, and a stall loses samples.
 *
 * @example
 * <ng-container waMicrophone [enabled]="on()">
 *   <ng-container waPcmCapture sampleRate="16000" frameDuration="0.02" (frame)="socket.send($event)" />
 * </ng-container>
 */
@Directive({
  selector: '[waPcmCapture]',
  exportAs: 'PcmCapture, AudioNode',
  outputs: ['frame', 'floatFrame', 'stopped', 'error'],
  providers: [provideNode(WebAudioPcmCapture)],
})
export class WebAudioPcmCapture extends bareNodeClass<GainNode>(GAIN, {name: 'waPcmCapture'}) implements OnChanges {
  /**
   * The sample rate of the frames, from 3,000 to 384,000 Hz. Frequencies that it cannot hold are filtered out, by
   * 70 dB.
   * @defaultValue 16000
   */
  readonly sampleRate = input<NumberBinding>();
  /** How many seconds each frame holds, from 0.001 to 10, to the nearest sample. @defaultValue 0.02 */
  readonly frameDuration = input<NumberBinding>();
  /** How many channels are interleaved in a frame, from 1 to 8. @defaultValue 1 */
  readonly channels = input<NumberBinding>();
  /**
   * Whether it captures. When it or its microphone goes off, the last frames still follow, and then `(stopped)`. The
   * very last is filled up with silence.
   * @defaultValue true
   */
  readonly enabled = input<FlagBinding>();

  /** How many of the two outputs of frames are listened to. */
  readonly #listened = signal(0);
  readonly #frames = this.#output<Int16Array<ArrayBuffer>>();
  readonly #floatFrames = this.#output<Float32Array<ArrayBuffer>>();
  readonly #stopped = new LazyOutput<void>(this.ɵhost.destroyRef);
  readonly #sampleRate = signal(16000);
  readonly #frameDuration = signal(0.02);
  readonly #channels = signal(1);
  readonly #format = computed(() => ({
    sampleRate: this.#sampleRate(),
    channels: this.#channels(),
    length: Math.round(this.#frameDuration() * this.#sampleRate()),
  }));
  readonly #microphone = inject(WebAudioMicrophone, {optional: true});
  readonly #isOn = computed(
    () =>
      this.#listened() > 0 && booleanAttribute(this.enabled() ?? true) && (this.#microphone?.status() ?? 'on') === 'on',
  );

  /** Each frame as 16-bit integers. It is yours to keep. */
  readonly frame: OutputRef<Int16Array<ArrayBuffer>> = this.#frames;
  /** Each frame as floats, where full scale is 1. */
  readonly floatFrame: OutputRef<Float32Array<ArrayBuffer>> = this.#floatFrames;
  /**
   * Emits after the last frame, each time that it or its microphone has gone off. End the user's turn here. A very
   * short turn may have had no frame. Off and on again before change detection is no change.
   */
  readonly stopped: OutputRef<void> = this.#stopped;

  constructor() {
    super();
    if (isInert(this)) return;
    // Now, so that the first word is not missed.
    void prepareTap(this.context);
    effect((onCleanup) => this.#isOn() && onCleanup(outsideZone(() => this.#capture(this.#format()))));
  }

  override ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this.ɵhost, changedInputs(changes), {
      sampleRate: (value) => this.#sampleRate.set(toSampleRate(value ?? 16000)),
      frameDuration: (value) => this.#frameDuration.set(numberWithin(value ?? 0.02, 0.001, 10)),
      channels: (value) => this.#channels.set(toChannelCount(value ?? 1)),
    });
  }

  #output<T>(): LazyOutput<T> {
    const count = (change: number): void => untracked(() => this.#listened.update((listened) => listened + change));
    return new LazyOutput<T>(this.ɵhost.destroyRef, () => (count(1), () => count(-1)));
  }

  /** @returns What ends it. */
  #capture(format: FrameFormat): () => void {
    const framer = new Framer(this.context.sampleRate, format, (samples) => {
      if (format !== this.#format()) return;
      if (this.#frames.observed) this.#frames.emit(toInt16(samples));
      this.#floatFrames.emit(samples);
    });
    const cable = new Cable();
    const opening = prepareTap(this.context).then((open) => {
      const tap = open(format.channels, (samples) => framer.add(samples), CHUNK);
      cable.move({from: this, to: tap.node});
      return tap;
    });
    holdRender(this.context, opening);
    const close = async (isOff: boolean): Promise<void> => {
      await (await opening).close();
      cable.unplug();
      framer.flush();
      // A new format starts another capture at once.
      if (isOff) this.#stopped.emit();
    };
    return () => void outsideZone(() => close(!untracked(this.#isOn)));
  }
}
