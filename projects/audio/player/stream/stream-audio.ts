import type {Seconds} from 'ngx-audio-graph';
import type {SegmentPlan, SegmentSource, VoiceAudio} from 'ngx-audio-graph/internal';
import {attach, borrowElement, returnElement} from './media-element';
import {type StreamClip, StreamSource} from './stream-source';

/** A stretch of a file or of live radio, played by one media element that its sources take turns with. */
export class StreamAudio implements VoiceAudio {
  readonly duration: Seconds;
  /** Borrowed when the first source is made, which may be long after the play was asked for. */
  private node?: MediaElementAudioSourceNode;
  private gate?: GainNode;
  /** Those that have not ended, oldest first. */
  private readonly sources = new Set<StreamSource>();
  /** The latest source, while the ones before it fade. */
  private waiting?: StreamSource;
  private detach?: () => void;
  private isClosed = false;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly clip: StreamClip,
  ) {
    this.duration = clip.end - clip.start;
  }

  play(plan: SegmentPlan): SegmentSource {
    if (!this.node) {
      this.node = borrowElement(this.context);
      this.node.mediaElement.preservesPitch = this.clip.preservesPitch;
      this.node.connect((this.gate = this.context.createGain()));
    }
    const source = new StreamSource(this.node.mediaElement, this.gate!, this.clip, plan, (wasDriving, error) => {
      this.sources.delete(source);
      if (wasDriving) this.halt();
      if (this.isClosed && !this.sources.size) this.free();
      plan.onEnd(error);
      this.next();
    });
    const driver = [...this.sources].find((other) => other.driving);
    const continues = driver && plan.seamless && !this.waiting;
    this.sources.add(source);
    if (continues) source.continueFrom(driver);
    else this.waiting = source;
    this.next();
    return source;
  }

  close(): void {
    this.isClosed = true;
    if (!this.sources.size) this.free();
    // A clock that stands still would never end them.
    else if (this.context.state !== 'running') this.sources.forEach((source) => source.end());
  }

  private next(): void {
    const {waiting} = this;
    if (!waiting || this.isClosed || [...this.sources].some((source) => source !== waiting)) return;
    this.waiting = undefined;
    if (this.sources.has(waiting))
      waiting.start(() => (this.detach ??= attach(this.node!.mediaElement, this.clip.media)));
  }

  private halt(): void {
    this.node!.mediaElement.pause();
    // Paused radio would go on downloading, and then resume in the past.
    if (this.clip.fileEnd < Infinity) return;
    this.detach?.();
    this.detach = undefined;
  }

  private free(): void {
    this.detach?.();
    if (this.node) returnElement(this.node);
  }
}
