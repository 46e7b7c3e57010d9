import type {Seconds} from 'ngx-audio-graph';
import {Cable} from 'ngx-audio-graph/internal';
import {prepareTap, type Tap} from './tap';
import {interleave, wavFile, type WavFormat} from './wav';

/** One recording, from its start to its file. */
export class Recording {
  /** Resolves when samples are being kept. */
  readonly started: Promise<unknown>;

  private readonly cable = new Cable();
  private readonly tap: Promise<Tap>;
  /** Blobs, because a browser may move those to disk. */
  private readonly chunks: Blob[] = [];
  private frames = 0;

  constructor(
    source: AudioNode,
    private readonly format: WavFormat,
    onProgress: (duration: Seconds) => void,
  ) {
    this.started = this.tap = prepareTap(source.context).then((open) => {
      const tap = open(format.channels, (samples) => {
        this.chunks.push(new Blob([interleave(samples, format.bitDepth)]));
        onProgress((this.frames += samples[0].length) / format.sampleRate);
      });
      this.cable.move({from: source, to: tap.node});
      return tap;
    });
  }

  async finish(): Promise<Blob> {
    await (await this.tap).close();
    this.cable.unplug();
    return wavFile(new Blob(this.chunks), this.format);
  }
}
