import {Cable, prepareTap, type WavFormat} from 'ngx-audio-graph/internal';
import type {RecordingSession} from './recording-session';
import {Take, type TakeListener} from './take';

/** Records every sample. Each stretch between two pauses has a tap of its own, whose end hands over all that it holds. */
export class WavSession implements RecordingSession {
  readonly started: Promise<unknown>;

  private readonly take: Take;
  /** Settles after the last opening or closing of a tap. They take turns, so that the samples stay in order. */
  private queue: Promise<unknown> = Promise.resolve();
  private closeTap?: () => Promise<void>;

  constructor(
    private readonly source: AudioNode,
    private readonly format: WavFormat,
    listener: TakeListener,
  ) {
    this.take = new Take(format, listener);
    this.resume();
    this.started = this.queue;
  }

  pause(): void {
    this.queue = this.queue.then(() => {
      const {closeTap} = this;
      this.closeTap = undefined;
      return closeTap?.();
    });
  }

  resume(): void {
    this.queue = this.queue.then(async () => {
      const open = await prepareTap(this.source.context);
      const tap = open(this.format.channels, (samples) => this.take.add(samples));
      const cable = new Cable().move({from: this.source, to: tap.node});
      this.closeTap = () => tap.close().then(() => cable.unplug());
    });
  }

  async finish(): Promise<Blob> {
    this.pause();
    await this.queue;
    return this.take.file();
  }
}
