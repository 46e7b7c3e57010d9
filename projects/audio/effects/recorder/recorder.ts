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
 * Records its parent's signal to a file, and passes it on unchanged to the nodes nested in it.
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
  /** For the next recording: a WAV file by default, or a compressed one of a type that the browser has. */
  readonly format = input<Binding<'wav' | 'compressed'>>();
  /** 1 or 2, for the next recording: 2 by default. */
  readonly channels = input<NumberBinding>();
  /** 16, or 32 for floats, for the next WAV recording: 16 by default. */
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

  /** The file, after each `stop()` and when a recording has stopped by itself. */
  readonly recorded: OutputRef<Blob> = this.files;
  /** True from `start()` to `stop()`, through any pause. */
  readonly recording: Signal<boolean> = this.active.asReadonly();
  readonly paused: Signal<boolean> = this.resting.asReadonly();
  /** The length of the recording that is running, or else of the last. */
  readonly duration: Signal<Seconds> = this.length.asReadonly();
  /** When the first sample of that recording was taken, on the context's clock. It is known once `duration` is above 0. */
  readonly startTime: Signal<Seconds | undefined> = this.began.asReadonly();

  constructor() {
    super();
    this.ɵhost.expectInputs();
    // Now, so that `start()` misses nothing.
    if (!isInert(this) && isLive(this.context)) void prepareTap(this.context);
  }

  /**
   * Begins a new recording, unless one is running. Resolves when it has begun. At 400 MB, or when the browser can
   * store no more, it stops by itself and reports that.
   */
  start(): Promise<void> {
    return this.ɵhost.withInputs(() => this.begin());
  }

  /** Leaves what comes until `resume()` out of the recording that is running. */
  pause(): void {
    this.setPaused(true);
  }

  resume(): void {
    this.setPaused(false);
  }

  /** Ends the recording and gives its file. With none running it gives the last file, or an empty one. */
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
