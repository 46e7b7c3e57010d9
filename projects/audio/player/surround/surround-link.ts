import {type MixDown, mixDown, needsMixDown} from './mix-down';

/** The most channels that have a mix-down. */
const MOST_CHANNELS = 8;

/**
 * Connects a source that does not say how many channels it has: a media element. It counts them in the signal, and
 * puts a mix-down in between where some would be lost.
 */
export class SurroundLink {
  private mix?: MixDown;
  private channels = 0;
  private counter?: {readonly input: AudioNode; readonly sum: AnalyserNode};

  /** @param player The node from which the signal goes on into the app's graph. */
  constructor(
    private readonly source: AudioNode,
    private readonly output: AudioNode,
    private readonly player: AudioNode,
  ) {
    source.connect(output);
  }

  /** Call it now and then, while the source plays. The first call only starts the count. */
  count(): void {
    const sum = new Float32Array(1);
    (this.counter ??= this.createCounter()).sum.getFloatTimeDomainData(sum);
    // Firefox has one channel whenever no samples come.
    if (sum[0] > this.channels) this.route(sum[0]);
  }

  stopCounting(): void {
    if (this.counter) this.source.disconnect(this.counter.input);
    this.counter = undefined;
  }

  private route(channels: number): void {
    const {source, output} = this;
    this.channels = channels;
    // Rewiring could drop a block, so the usual file is left alone.
    if (!needsMixDown(channels, this.player)) return;
    source.disconnect(this.mix?.input ?? output);
    this.mix?.disconnect();
    this.mix = mixDown(channels, output);
    source.connect(this.mix.input);
  }

  /** A flat curve turns each channel that exists into 1, silent or not, so that their sum is their number. */
  private createCounter(): NonNullable<SurroundLink['counter']> {
    const {context} = this.source;
    const input = new WaveShaperNode(context, {curve: [1, 1]});
    const splitter = this.source.connect(input).connect(context.createChannelSplitter(MOST_CHANNELS));
    const sum = new AnalyserNode(context, {fftSize: 32});
    for (let channel = 0; channel < MOST_CHANNELS; channel++) splitter.connect(sum, channel);
    return {input, sum};
  }
}
