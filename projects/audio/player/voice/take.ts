import {type AudioParamAutomation, type Seconds, ɵautomate, ɵTimeline} from 'ngx-audio-graph';
import {DECLICK, followProduct, line} from './levels';
import type {Run} from './tape';

/** A panner adds the far channel to the near one, which would double a centred sound and clip it. */
function trimFor(pan: number): number {
  return 1 / (1 + Math.sin((Math.abs(pan) * Math.PI) / 2));
}

/**
 * One run of a voice with its own gain and pan. A pause or a seek fades it out and leaves it behind, so that the next
 * take can overlap it.
 */
export class Take {
  readonly gain: GainNode;
  readonly panner?: StereoPannerNode;
  run!: Run;
  /** From when it fades out, and when it is silent. */
  closesAt: Seconds = Infinity;
  silentAt: Seconds = Infinity;
  private readonly opening: ɵTimeline;
  private readonly trim: ɵTimeline;
  private readonly closing = new ɵTimeline(1);

  /** @param smooth Whether it starts in mid-wave, and so needs a ramp. */
  constructor(
    output: AudioNode,
    readonly startsAt: Seconds,
    readonly smooth: boolean,
    pan: number,
  ) {
    const {context} = output;
    this.gain = context.createGain();
    this.opening = new ɵTimeline(smooth ? 0 : 1);
    if (smooth) {
      this.gain.gain.value = 0;
      this.opening.replace(startsAt, line(1), 0);
    }
    this.trim = new ɵTimeline(trimFor(pan));
    // In stereo first: a panner would lower a mono signal by 3 dB even in the centre.
    if (pan) this.panner = new StereoPannerNode(context, {pan, channelCountMode: 'explicit'});
    (this.panner ? this.gain.connect(this.panner) : this.gain).connect(output);
  }

  shape(levels: readonly ɵTimeline[], time: Seconds): void {
    followProduct(this.gain, [...levels, this.trim, this.opening, this.closing], time);
  }

  setPan(pan: number, time: Seconds): void {
    if (!this.panner) return;
    const {context} = this.gain;
    const duration = time > this.startsAt ? DECLICK : 0;
    ɵautomate(context, this.panner.pan, line(pan, duration), time);
    this.trim.replace(time, line(trimFor(pan), duration), context.currentTime);
  }

  /** Plans the end, in place of one that has not begun by `soon`. Call `shape` after it. */
  close(soon: Seconds, time: Seconds, ramp: AudioParamAutomation): void {
    // One that never starts leaves no blip.
    const duration = time > this.startsAt ? ramp.duration : 0;
    if (this.closesAt > soon) this.closing.replace(soon, [], 0);
    else if (time + duration >= this.silentAt) return;
    this.closing.replace(time, [{...ramp, duration}], 0);
    this.closesAt = this.closesAt > soon ? time : this.closesAt;
    this.run.stop((this.silentAt = time + duration));
  }

  free(): void {
    this.gain.disconnect();
    this.panner?.disconnect();
  }
}
