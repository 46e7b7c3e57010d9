import type {Seconds} from 'ngx-audio-graph';
import {Cable, prepareTap, type WavFormat} from 'ngx-audio-graph/internal';
import type {RecordingSession} from './recording-session';
import {Take, type TakeListener} from './take';

/** Records every sample. Each stretch between two pauses has a tap of its own, whose end hands over all that it holds. */
export class WavSession implements RecordingSession {
  readonly started: Promise<unknown>;
  startTime?: Seconds;

  private readonly take: Take;
  /** Settles after the last opening or closing of a tap. They take turns, so that the samples stay in order. */
  private queue: Promise<unknown>;
  private closeTap?: () => Promise<void>;

  constructor(
    private readonly source: AudioNode,
    private readonly format: WavFormat,
    private readonly listener: TakeListener,
  ) {
    this.take = new Take(format, listener);
    this.started = this.queue = this.openTap();
  }

  pause(): void {
    this.queue = this.queue.then(() => {
      const {closeTap} = this;
      this.closeTap = undefined;
      return closeTap?.();
    });
  }

  resume(): void {
    this.queue = this.queue
      .then(() => this.openTap())
      .catch((cause: Error) => this.listener.onFull('could not resume, and kept the take', cause.message));
  }

  async finish(): Promise<Blob> {
    this.pause();
    await this.queue;
    return this.take.file();
  }

  private async openTap(): Promise<void> {
    const isFirst = this.startTime === undefined;
    const open = await prepareTap(this.source.context);
    const tap = open(this.format.channels, (samples, startTime) => {
      if (isFirst) this.startTime = startTime;
      this.take.add(samples);
    });
    const cable = new Cable().move({from: this.source, to: tap.node});
    this.closeTap = () => tap.close().then(() => cable.unplug());
  }
}
