import {Directive, input, type OnDestroy, type OutputRef, type Signal, signal} from '@angular/core';
import {
  type Seconds,
  ɵGAIN,
  ɵisInert,
  ɵisLive,
  ɵLazyOutput,
  ɵnodeClass,
  type ɵNumberBinding,
  ɵoutsideZone,
  ɵprovideNode,
} from 'ngx-audio-graph';
import {Take} from './take';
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
  providers: [ɵprovideNode(WebAudioRecorder)],
})
export class WebAudioRecorder extends ɵnodeClass<GainNode>(ɵGAIN, {name: 'waRecorder'}) implements OnDestroy {
  /** 1 or 2, for the next recording: 2 by default. */
  readonly channels = input<ɵNumberBinding>();
  /** 16, or 32 for floats, for the next recording: 16 by default. */
  readonly bitDepth = input<ɵNumberBinding>();

  private readonly files = new ɵLazyOutput<Blob>();
  private readonly active = signal(false);
  private readonly length = signal(0);
  private take?: Take;
  private latest?: Take;
  private file?: Promise<Blob>;

  /** The file, after each `stop()`. */
  readonly recorded: OutputRef<Blob> = this.files;
  readonly recording: Signal<boolean> = this.active.asReadonly();
  /** The length of the recording that is running, or else of the last. */
  readonly duration: Signal<Seconds> = this.length.asReadonly();

  constructor() {
    super();
    // Now, so that `start()` misses nothing.
    if (!ɵisInert(this) && ɵisLive(this.context)) void prepareTap(this.context);
  }

  /** Begins a new recording, unless one is running. Resolves when it has begun. */
  async start(): Promise<void> {
    if (ɵisInert(this) || this.ɵhost.destroyRef.destroyed) return;
    if (!ɵisLive(this.context)) {
      throw new Error('waRecorder: an offline context cannot be recorded. Give its render to encodeWav().');
    }
    if (!this.take) {
      const onProgress = (duration: Seconds): unknown => this.latest === take && this.length.set(duration);
      const take: Take = ɵoutsideZone(() => new Take(this, this.format(), onProgress));
      this.take = this.latest = take;
      this.length.set(0);
      this.active.set(true);
      take.started.catch(() => this.take === take && this.detach());
    }
    await this.take.started;
  }

  /** Ends the recording and gives its file. With none running it gives the last file, or an empty one. */
  stop(): Promise<Blob> {
    const take = this.detach();
    if (take) this.file = this.deliver(take);
    return this.file ?? Promise.resolve(wavFile(new Blob(), this.format()));
  }

  ngOnDestroy(): void {
    // The file is kept for a component that calls `stop()` as it is destroyed itself.
    if (this.take) this.stop().catch(() => undefined);
  }

  private detach(): Take | undefined {
    const {take} = this;
    this.take = undefined;
    this.active.set(false);
    return take;
  }

  private async deliver(take: Take): Promise<Blob> {
    const file = await take.finish();
    if (!this.ɵhost.destroyRef.destroyed) this.files.emit(file);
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
