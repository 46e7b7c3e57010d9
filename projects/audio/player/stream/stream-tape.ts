import type {Seconds} from 'ngx-audio-graph';
import type {Cue, Run, Tape} from '../voice/tape';
import {attach, borrowElement, returnElement} from './media-element';
import {type StreamClip, StreamRun} from './stream-run';

/** A stretch of a file or of live radio, played by one media element that its runs take turns with. */
export class StreamTape implements Tape {
  readonly duration: Seconds;
  private readonly node: MediaElementAudioSourceNode;
  private readonly gate: GainNode;
  /** Those that have not ended, oldest first. */
  private readonly runs = new Set<StreamRun>();
  /** The latest run, while the ones before it fade. */
  private waiting?: StreamRun;
  private detach?: () => void;
  private isClosed = false;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly clip: StreamClip,
  ) {
    this.duration = clip.end - clip.start;
    this.node = borrowElement(context);
    this.node.mediaElement.preservesPitch = clip.preservesPitch;
    this.node.connect((this.gate = context.createGain()));
  }

  run(cue: Cue): Run {
    const run = new StreamRun(this.node.mediaElement, this.gate, this.clip, cue, (wasDriving, error) => {
      this.runs.delete(run);
      if (wasDriving) this.halt();
      if (this.isClosed && !this.runs.size) this.free();
      cue.onEnd(error);
      this.next();
    });
    const driver = [...this.runs].find((other) => other.driving);
    const continues = driver && cue.seamless && !this.waiting;
    this.runs.add(run);
    if (continues) run.continueFrom(driver);
    else this.waiting = run;
    this.next();
    return run;
  }

  close(): void {
    this.isClosed = true;
    if (!this.runs.size) this.free();
    // A clock that stands still would never end them.
    else if (this.context.state !== 'running') this.runs.forEach((run) => run.end());
  }

  private next(): void {
    const {waiting} = this;
    if (!waiting || this.isClosed || [...this.runs].some((run) => run !== waiting)) return;
    this.waiting = undefined;
    if (this.runs.has(waiting)) waiting.start(() => (this.detach ??= attach(this.node.mediaElement, this.clip.media)));
  }

  private halt(): void {
    this.node.mediaElement.pause();
    // Paused radio would go on downloading, and then resume in the past.
    if (this.clip.fileEnd < Infinity) return;
    this.detach?.();
    this.detach = undefined;
  }

  private free(): void {
    this.detach?.();
    returnElement(this.node);
  }
}
