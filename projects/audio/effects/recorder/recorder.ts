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
import type {NumberBinding, Seconds} from 'ngx-audio-graph';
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
import {RecordingSession} from './recording-session';
import type {TakeListener} from './take';

/**
 * Records its parent's signal to a WAV file, and passes it on unchanged to the nodes nested in it.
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
  /** 1 or 2, for the next recording: 2 by default. */
  readonly channels = input<NumberBinding>();
  /** 16, or 32 for floats, for the next recording: 16 by default. */
  readonly bitDepth = input<NumberBinding>();

  private readonly files = new LazyOutput<Blob>(this.ɵhost.destroyRef);
  private readonly active = signal(false);
  private readonly length = signal(0);
  /** A value that is refused leaves the format as it was. */
  private readonly accepted: {channels?: number; bitDepth?: number} = {};
  private current?: RecordingSession;
  private latest?: RecordingSession;
  private file?: Promise<Blob>;

  /** The file, after each `stop()` and when a recording has stopped by itself. */
  readonly recorded: OutputRef<Blob> = this.files;
  readonly recording: Signal<boolean> = this.active.asReadonly();
  /** The length of the recording that is running, or else of the last. */
  readonly duration: Signal<Seconds> = this.length.asReadonly();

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

  private record(): RecordingSession {
    const listener: TakeListener = {
      onProgress: (duration) => this.latest === recording && this.length.set(duration),
      onFull: (problem, fix) => {
        if (this.current === recording) void this.end();
        this.ɵhost.fail(problem, fix);
      },
    };
    const recording: RecordingSession = outsideZone(() => new RecordingSession(this, this.format(), listener));
    this.current = this.latest = recording;
    // The last take would use up room that this one may need.
    this.file = undefined;
    this.length.set(0);
    this.active.set(true);
    recording.started.catch(() => this.current === recording && this.detach());
    return recording;
  }

  private end(): Promise<Blob> {
    const current = this.detach();
    if (current) this.file = this.deliver(current);
    return this.file ?? Promise.resolve(wavFile(new Blob(), this.format()));
  }

  private detach(): RecordingSession | undefined {
    const {current} = this;
    this.current = undefined;
    this.active.set(false);
    return current;
  }

  private async deliver(current: RecordingSession): Promise<Blob> {
    const file = await current.finish();
    this.files.emit(file);
    return file;
  }

  private format(): WavFormat {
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
