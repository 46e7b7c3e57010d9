import {Directive, input, type OnDestroy, type OutputRef, type Signal, signal} from '@angular/core';
import type {NumberBinding, Seconds} from 'ngx-audio-graph';
import {GAIN, isInert, isLive, LazyOutput, nodeClass, outsideZone, provideNode} from 'ngx-audio-graph/internal';
import {Recording} from './recording';
import {prepareTap} from './tap';
import {wavFile, type WavFormat} from './wav';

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
export class WebAudioRecorder extends nodeClass<GainNode>(GAIN, {name: 'waRecorder'}) implements OnDestroy {
  /** 1 or 2, for the next recording: 2 by default. */
  readonly channels = input<NumberBinding>();
  /** 16, or 32 for floats, for the next recording: 16 by default. */
  readonly bitDepth = input<NumberBinding>();

  private readonly files = new LazyOutput<Blob>(this.ɵhost.destroyRef);
  private readonly active = signal(false);
  private readonly length = signal(0);
  private current?: Recording;
  private latest?: Recording;
  private file?: Promise<Blob>;

  /** The file, after each `stop()`. */
  readonly recorded: OutputRef<Blob> = this.files;
  readonly recording: Signal<boolean> = this.active.asReadonly();
  /** The length of the recording that is running, or else of the last. */
  readonly duration: Signal<Seconds> = this.length.asReadonly();

  constructor() {
    super();
    // Now, so that `start()` misses nothing.
    if (!isInert(this) && isLive(this.context)) void prepareTap(this.context);
  }

  /** Begins a new recording, unless one is running. Resolves when it has begun. */
  async start(): Promise<void> {
    if (isInert(this) || this.ɵhost.destroyRef.destroyed) return;
    if (!isLive(this.context)) {
      throw new Error('waRecorder: an offline context cannot be recorded. Give its render to encodeWav().');
    }
    if (!this.current) {
      const onProgress = (duration: Seconds): unknown => this.latest === current && this.length.set(duration);
      const current: Recording = outsideZone(() => new Recording(this, this.format(), onProgress));
      this.current = this.latest = current;
      this.length.set(0);
      this.active.set(true);
      current.started.catch(() => this.current === current && this.detach());
    }
    await this.current.started;
  }

  /** Ends the recording and gives its file. With none running it gives the last file, or an empty one. */
  stop(): Promise<Blob> {
    const current = this.detach();
    if (current) this.file = this.deliver(current);
    return this.file ?? Promise.resolve(wavFile(new Blob(), this.format()));
  }

  ngOnDestroy(): void {
    // The file is kept for a component that calls `stop()` as it is destroyed itself.
    if (this.current) this.stop().catch(() => undefined);
  }

  private detach(): Recording | undefined {
    const {current} = this;
    this.current = undefined;
    this.active.set(false);
    return current;
  }

  private async deliver(current: Recording): Promise<Blob> {
    const file = await current.finish();
    this.files.emit(file);
    return file;
  }

  private format(): WavFormat {
    const choice = <T extends number>(name: 'channels' | 'bitDepth', usual: T, other: T): T => {
      const value = Number(this[name]() ?? usual);
      if (value !== usual && value !== other) this.ɵhost.refuse(name, this[name](), `Use ${usual} or ${other}.`);
      return value === other ? other : usual;
    };
    return {
      sampleRate: this.context.sampleRate,
      channels: choice('channels', 2, 1),
      bitDepth: choice('bitDepth', 16, 32),
    };
  }
}
