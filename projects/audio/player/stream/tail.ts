import type {Seconds} from 'ngx-audio-graph';

/** A tail shorter than this is the error of two clocks. No engine has one longer than that. */
const [SHORTEST, LONGEST]: Seconds[] = [0.1, 1.2];
/** WebKitGTK's sound takes about this long to begin. */
const START_UP: Seconds = 0.1;

/** What is still to be heard of an element that has ended. WebKitGTK runs it a second ahead of its sound. */
export class Tail {
  private start?: {readonly time: Seconds; readonly at: Seconds; readonly rate: number};

  constructor(
    private readonly context: BaseAudioContext,
    private readonly element: HTMLMediaElement,
  ) {}

  /** Call it as the element is told to play from this time. */
  begin(time: Seconds): void {
    this.start = {time, at: this.context.currentTime, rate: this.element.playbackRate};
  }

  /** For an element that has ended at this time, sooner than its sound can have: how much longer that takes. */
  lengthAt(end: Seconds): Seconds {
    const {start} = this;
    if (start?.rate !== this.element.playbackRate) return 0;
    const left = start.at + (end - start.time) / start.rate - this.context.currentTime;
    return left < SHORTEST ? 0 : Math.min(left + START_UP, LONGEST);
  }
}
