import type {Seconds} from 'ngx-audio-graph';
import {
  DECLICK,
  planAlarm,
  positionAt,
  type SegmentPlan,
  type SegmentSource,
  soon,
  type VoiceAudio,
} from 'ngx-audio-graph/internal';

/** Lets one voice stand for whatever is played into a node, so that it pauses, fades and stops all that as one. */
export class FeedAudio implements VoiceAudio {
  readonly duration: Seconds = Infinity;
  private latest?: SegmentSource;

  /** @param onRate Told the rate of each segment, which is for those who feed the node to keep. */
  constructor(
    private readonly feed: AudioNode,
    private readonly onRate: (rate: number) => void,
  ) {}

  beforeSeek(): void {
    throw new Error("Use the playlist's own seek().");
  }

  play(plan: SegmentPlan): SegmentSource {
    const {feed} = this;
    let cancelEnd: (() => void) | undefined;
    let isOver = false;
    const end = (): void => {
      isOver = true;
      feed.disconnect(plan.output);
      plan.onEnd();
    };
    feed.connect(plan.output);
    this.onRate(plan.rate);
    return (this.latest = {
      at: (time) => positionAt(plan, time),
      stop(time) {
        cancelEnd?.();
        if (!isOver) cancelEnd = planAlarm(feed.context, time, end);
      },
    });
  }

  close(): void {
    this.latest?.stop(soon(this.feed.context) + DECLICK);
  }
}
