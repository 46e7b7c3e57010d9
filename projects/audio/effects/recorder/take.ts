import type {Seconds} from 'ngx-audio-graph';
import {wavFile, type WavFormat} from 'ngx-audio-graph/internal';
import {interleave} from './wav';

/**
 * Chromium may have as little as 500 MB for all the Blobs of all its pages. This leaves some to the others.
 * It is 34 minutes of 16-bit stereo at 48 kHz.
 */
export const MAX_BYTES = 400e6;

export interface TakeListener {
  onProgress(duration: Seconds): void;
  /** Called once, when the take will hold no more. */
  onFull(problem: string, fix: string): void;
}

/** The samples of one recording. It ends at its limit, or before the first chunk that the browser has lost. */
export class Take {
  /** Blobs, because a browser may move those to disk. */
  private readonly chunks: Blob[] = [];
  /** Settles when every chunk so far has been read back. */
  private checked: Promise<unknown> = Promise.resolve();
  private bytes = 0;
  private isFull = false;

  constructor(
    private readonly format: WavFormat,
    private readonly listener: TakeListener,
    private readonly maxBytes = MAX_BYTES,
  ) {}

  add(samples: readonly Float32Array[]): void {
    if (this.isFull) return;
    const data = interleave(samples, this.format.bitDepth);
    if (this.bytes + data.byteLength > this.maxBytes) {
      return this.close(`it has reached the limit of ${this.maxBytes / 1e6} MB`, 'Record in several takes.');
    }
    const chunk = new Blob([data]);
    const index = this.chunks.push(chunk) - 1;
    this.resize(chunk.size);
    // A Blob for which there was no room looks like any other, and would make the whole file unreadable.
    this.checked = this.checked.then(() => chunk.arrayBuffer()).catch(() => this.loseFrom(index));
  }

  async file(): Promise<Blob> {
    await this.checked;
    return wavFile(new Blob(this.chunks), this.format);
  }

  private get duration(): Seconds {
    const {channels, bitDepth, sampleRate} = this.format;
    return this.bytes / ((channels * bitDepth) / 8) / sampleRate;
  }

  private resize(bytes: number): void {
    this.bytes += bytes;
    this.listener.onProgress(this.duration);
  }

  private loseFrom(index: number): void {
    for (const {size} of this.chunks.splice(index)) this.resize(-size);
    this.close('the browser can store no more', 'Save earlier takes, and let go of their Blobs and object URLs.');
  }

  private close(reason: string, fix: string): void {
    if (this.isFull) return;
    this.isFull = true;
    this.listener.onFull(`stopped after ${Math.floor(this.duration)} s and kept the take, because ${reason}`, fix);
  }
}
