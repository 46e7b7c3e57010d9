import {Cable, prepareTap, type SampleTap, type WavFormat} from 'ngx-audio-graph/internal';
import {Take, type TakeListener} from './take';

/** One recording, from its start to its file. */
export class RecordingSession {
  /** Resolves when samples are being kept. */
  readonly started: Promise<unknown>;

  private readonly cable = new Cable();
  private readonly tap: Promise<SampleTap>;
  private readonly take: Take;

  constructor(source: AudioNode, format: WavFormat, listener: TakeListener) {
    this.take = new Take(format, listener);
    this.started = this.tap = prepareTap(source.context).then((open) => {
      const tap = open(format.channels, (samples) => this.take.add(samples));
      this.cable.move({from: source, to: tap.node});
      return tap;
    });
  }

  async finish(): Promise<Blob> {
    await (await this.tap).close();
    this.cable.unplug();
    return this.take.file();
  }
}
