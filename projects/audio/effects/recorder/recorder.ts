import {
  Directive,
  input,
  type OnDestroy,
  type OnInit,
  type OutputRef,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import type {Binding, NumberBinding, Seconds} from 'ngx-audio-graph';
import {
  bareNodeClass,
  GAIN,
  isInert,
  isLive,
  LazyOutput,
  outsideZone,
  prepareTap,
  provideNode,
  wavFile,
  type WavFormat,
} from 'ngx-audio-graph/internal';
import {CompressedSession, compressedType} from './compressed-session';
import type {RecordingSession} from './recording-session';
import type {TakeListener} from './take';
import {WavSession} from './wav-session';

/**
 * Records its parent's signal to a file, and passes it on unchanged to the nodes nested in it. It follows the audio
 * clock, so nothing is recorded while the context is suspended. It records live contexts only: give an offline render
 * to `encodeWav`.
 *
 * A recording holds at most 400 MB. As WAV at 48 kHz, that is 34 minutes of 16-bit stereo, 69 of 16-bit mono or 17 of
 * 32-bit stereo. There the recorder stops by itself: `recording()` turns false, `(recorded)` and `stop()` give the
 * file, and `(error)` says why.
 *
 * The same happens sooner if the browser can store no more. Chromium may have only 500 MB for all Blobs together.
 * Earlier recordings count for as long as you hold them or their object URLs. The recorder holds only the latest.
 *
 * WAV is recorded in a worklet. Where that cannot run, a `ScriptProcessorNode` takes its place. That can drop samples
 * while the page is busy, and makes pauses and `startTime()` less exact.
 *
 * The inputs are read at `start()`. A wrong one is reported then, and the last good value or the default is used.
 *
 * @example
 * <ng-container #tape="Recorder" waRecorder (recorded)="save($event)" />
 * <button (click)="tape.recording() ? tape.stop() : tape.start()">Record</button>
 */
@Directive({
  selector: '[waRecorder]',
  exportAs: 'Recorder, AudioNode',
  outputs: ['recorded', 'error'],
  providers: [provideNode(WebAudioRecorder)],
})
export class WebAudioRecorder extends bareNodeClass<GainNode>(GAIN, {name: 'waRecorder'}) implements OnInit, OnDestroy {
  /**
   * The format of the next recording.
   *
   * - `wav` has an exact duration, and every browser reads it. At 48 kHz, 16-bit stereo takes 11.5 MB a minute.
   * - `compressed` records through the browser's `MediaRecorder`. It uses the first that the browser has of Opus in
   *   WebM, MP4, and Opus in Ogg. The Blob's `type` says which. A browser with none of them reports that, and records
   *   WAV.
   *
   * The browser decides where a compressed file begins and ends. That can be off by 0.1 or 0.2 s, and by more in
   * WebKitGTK. `duration()` and `startTime()` go by the audio clock, and not by the file. The file may not state its
   * length, and then a media element cannot seek in it.
   * @defaultValue `'wav'`
   */
  readonly format = input<Binding<'wav' | 'compressed'>>();
  /** 1 or 2, for the next recording. @defaultValue 2 */
  readonly channels = input<NumberBinding>();
  /** 16, or 32 for floats, for the next WAV recording. @defaultValue 16 */
  readonly bitDepth = input<NumberBinding>();

  private readonly files = new LazyOutput<Blob>(this.ɵhost.destroyRef);
  private readonly active = signal(false);
  private readonly resting = signal(false);
  private readonly began = signal<Seconds | undefined>(undefined);
  private readonly length = signal(0);
  /** A value that is refused leaves the format as it was. */
  private readonly accepted: {channels?: number; bitDepth?: number; format?: string} = {};
  private current?: RecordingSession;
  private latest?: RecordingSession;
  private file?: Promise<Blob>;

  /** Emits the file when a recording ends, whether by `stop()` or by itself. */
  readonly recorded: OutputRef<Blob> = this.files;
  /** True from `start()` to `stop()`, through any pause. */
  readonly recording: Signal<boolean> = this.active.asReadonly();
  /** True from `pause()` until `resume()` or the end of the recording. */
  readonly paused: Signal<boolean> = this.resting.asReadonly();
  /** The length of the recording that is running, or else of the last. */
  readonly duration: Signal<Seconds> = this.length.asReadonly();
  /**
   * When the recording's first sample was taken, on the context's clock. Use it to line up an overdub. It is known once
   * `duration()` is above 0.
   */
  readonly startTime: Signal<Seconds | undefined> = this.began.asReadonly();

  constructor() {
    super();
    this.ɵhost.expectInputs();
    // Now, so that `start()` misses nothing.
    if (!isInert(this) && isLive(this.context)) void prepareTap(this.context);
  }

  /**
   * Begins a new recording, unless one is running. It resolves when the recording has begun, and rejects in an offline
   * context.
   */
  start(): Promise<void> {
    return this.ɵhost.withInputs(() => this.begin());
  }

  /** Leaves what comes until `resume()` out of the file. `recording()` stays true. */
  pause(): void {
    this.setPaused(true);
  }

  /** Goes on recording into the same file after `pause()`. */
  resume(): void {
    this.setPaused(false);
  }

  /**
   * Ends the recording and gives its file. With none running it gives the last file, or an empty one. If the directive
   * was destroyed while it recorded, this still gives the file.
   */
  stop(): Promise<Blob> {
    return this.ɵhost.withInputs(() => this.end());
  }

  ngOnInit(): void {
    this.ɵhost.receiveInputs();
  }

  ngOnDestroy(): void {
    this.ɵhost.receiveInputs();
    // The file is kept for a component that calls `stop()` as it is destroyed itself.
    if (this.current) this.end().catch(() => undefined);
  }

  private async begin(): Promise<void> {
    if (isInert(this) || this.ɵhost.destroyRef.destroyed) return;
    if (!isLive(this.context)) {
      throw new Error('waRecorder: an offline context cannot be recorded. Give its render to encodeWav().');
    }
    await (this.current ?? this.record()).started;
  }

  private setPaused(isPaused: boolean): void {
    const apply = (): void => {
      const {current} = this;
      if (!current || this.resting() === isPaused) return;
      this.resting.set(isPaused);
      outsideZone(() => (isPaused ? current.pause() : current.resume()));
    };
    this.ɵhost.afterInputs(() => untracked(apply));
  }

  private openSession(listener: TakeListener): RecordingSession {
    const format = this.wavFormat();
    const type = this.chooseType();
    return type ? new CompressedSession(this, format.channels, type, listener) : new WavSession(this, format, listener);
  }

  private record(): RecordingSession {
    const listener: TakeListener = {
      onProgress: (duration) => {
        if (this.latest !== recording) return;
        this.length.set(duration);
        this.began.set(recording.startTime);
      },
      onFull: (problem, fix) => {
        if (this.current === recording) void this.end();
        this.ɵhost.fail(problem, fix);
      },
    };
    const recording: RecordingSession = outsideZone(() => this.openSession(listener));
    this.current = this.latest = recording;
    // The last take would use up room that this one may need.
    this.file = undefined;
    this.length.set(0);
    this.began.set(undefined);
    this.active.set(true);
    recording.started.catch(() => this.current === recording && this.detach());
    return recording;
  }

  private end(): Promise<Blob> {
    const current = this.detach();
    if (current) this.file = this.deliver(current);
    return this.file ?? Promise.resolve(wavFile(new Blob(), this.wavFormat()));
  }

  private detach(): RecordingSession | undefined {
    const {current} = this;
    this.current = undefined;
    this.active.set(false);
    this.resting.set(false);
    return current;
  }

  private async deliver(current: RecordingSession): Promise<Blob> {
    const file = await current.finish();
    this.files.emit(file);
    return file;
  }

  /** The type of the next file, unless that is WAV. */
  private chooseType(): string | undefined {
    const given = untracked(this.format) ?? 'wav';
    if (given === 'wav' || given === 'compressed') this.accepted.format = given;
    else this.ɵhost.refuse('format', given, 'Use wav or compressed.');
    if (this.accepted.format !== 'compressed') return undefined;
    const type = compressedType();
    if (!type) this.ɵhost.fail('records a WAV file instead', 'This browser has no MediaRecorder for WebM, MP4 or Ogg.');
    return type;
  }

  private wavFormat(): WavFormat {
    const choice = <T extends number>(name: 'channels' | 'bitDepth', usual: T, other: T): T => {
      const given = untracked(this[name]);
      const value = Number(given ?? usual);
      if (value !== usual && value !== other) this.ɵhost.refuse(name, given, `Use ${usual} or ${other}.`);
      else this.accepted[name] = value;
      return this.accepted[name] === other ? other : usual;
    };
    return {
      sampleRate: this.context.sampleRate,
      channels: choice('channels', 2, 1),
      bitDepth: choice('bitDepth', 16, 32),
    };
  }
}
