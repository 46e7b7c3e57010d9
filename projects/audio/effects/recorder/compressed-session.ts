import type {Seconds} from 'ngx-audio-graph';
import {Cable, listen} from 'ngx-audio-graph/internal';
import type {RecordingSession} from './recording-session';
import {MAX_BYTES, type TakeListener} from './take';

const TYPES = ['audio/webm;codecs=opus', 'audio/mp4', 'audio/ogg;codecs=opus'];
/** How often the browser hands over data, and the duration is told. */
const SLICE_MS = 250;

/** The first type that this browser can record, if any. */
export function compressedType(): string | undefined {
  return TYPES.find((type) => globalThis.MediaRecorder?.isTypeSupported(type));
}

/** Records through the browser's `MediaRecorder`. */
export class CompressedSession implements RecordingSession {
  readonly started: Promise<unknown> = Promise.resolve();
  readonly startTime: Seconds;

  private readonly cable = new Cable();
  private readonly recorder: MediaRecorder;
  private readonly file: Promise<Blob>;
  private readonly chunks: Blob[] = [];
  private bytes = 0;
  /** The length up to the last pause. */
  private earlier: Seconds = 0;
  /** When it last started or resumed, while it runs. */
  private since?: Seconds;

  constructor(
    private readonly source: AudioNode,
    channels: number,
    mimeType: string,
    private readonly listener: TakeListener,
  ) {
    const {context} = source;
    const sink = new MediaStreamAudioDestinationNode(context as AudioContext, {channelCount: channels});
    const recorder = (this.recorder = new MediaRecorder(sink.stream, {mimeType}));
    recorder.start(SLICE_MS);
    this.cable.move({from: source, to: sink});
    this.startTime = this.since = context.currentTime;

    listen<BlobEvent>(recorder, 'dataavailable', ({data}) => this.add(data));
    listen<ErrorEvent>(recorder, 'error', ({error}) =>
      this.giveUp('the browser’s MediaRecorder failed', error?.message ?? 'Record a WAV file.'),
    );
    this.file = new Promise((resolve) =>
      listen(recorder, 'stop', () => {
        this.cable.unplug();
        for (const track of sink.stream.getTracks()) track.stop();
        resolve(new Blob(this.chunks, {type: mimeType}));
      }),
    );
  }

  pause(): void {
    this.stopClock();
    // WebKitGTK lets sound into the file during a pause.
    this.cable.unplug();
    if (this.recorder.state === 'recording') this.recorder.pause();
  }

  resume(): void {
    this.since = this.source.context.currentTime;
    this.cable.move({});
    if (this.recorder.state === 'paused') this.recorder.resume();
  }

  finish(): Promise<Blob> {
    this.stopClock();
    if (this.recorder.state !== 'inactive') this.recorder.stop();
    return this.file;
  }

  private get duration(): Seconds {
    return this.earlier + (this.since === undefined ? 0 : this.source.context.currentTime - this.since);
  }

  private stopClock(): void {
    this.earlier = this.duration;
    this.since = undefined;
    this.listener.onProgress(this.earlier);
  }

  private add(chunk: Blob): void {
    this.chunks.push(chunk);
    this.bytes += chunk.size;
    this.listener.onProgress(this.duration);
    if (this.bytes > MAX_BYTES && this.recorder.state !== 'inactive') {
      this.giveUp(`it has reached the limit of ${MAX_BYTES / 1e6} MB`, 'Record in several takes.');
    }
  }

  private giveUp(reason: string, fix: string): void {
    this.listener.onFull(`stopped after ${Math.floor(this.duration)} s and kept the take, because ${reason}`, fix);
  }
}
