import {type DirectiveHost, holdRender, outsideZone} from 'ngx-audio-graph/internal';
import {renderSoundEffect} from './render-sound-effect';
import type {Tone} from './tones';

/** How many renders plays may have under way. Further plays share one. */
const MAX_RENDERS = 8;

/** Gets nothing where there is nothing to play. */
type OnBuffer = (buffer?: AudioBuffer) => void;

/** One render of an effect. */
interface RenderJob {
  readonly tones: readonly Tone[];
  /** Missing until the render has begun. It gives nothing after a failure, which has been reported. */
  done?: Promise<AudioBuffer | undefined>;
  buffer?: AudioBuffer;
}

/**
 * Renders an effect ahead, so that `play()` is heard at once and is a voice like any other. A render cannot be
 * cancelled, so while one is under way only the latest change waits for its turn.
 */
export class RenderQueue {
  private next?: RenderJob;
  private running = 0;
  /** The plays that found too many renders under way. They get the effect as it is when one has ended. */
  private readonly waiting: OnBuffer[] = [];

  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
  ) {}

  /** Says what the next play is to sound like. */
  prepare(tones: readonly Tone[] | undefined): void {
    this.next = tones && {tones};
    this.renderIfIdle();
  }

  /** Gives the audio for one play, at once if it is ready. */
  take(onBuffer: OnBuffer): void {
    const {next} = this;
    if (!next || this.host.destroyRef.destroyed) return onBuffer();
    if (!next.done && this.running >= MAX_RENDERS) return void this.waiting.push(onBuffer);
    if (next.buffer) {
      onBuffer(next.buffer);
    } else {
      const used = outsideZone(() => this.render(next).then(onBuffer));
      holdRender(this.context, used);
    }
    const isRandom = next.tones.some((tone) => tone.randomRange);
    if (isRandom && this.running < MAX_RENDERS) this.prepare(next.tones);
  }

  private renderIfIdle(): void {
    if (this.next && !this.running && !this.host.destroyRef.destroyed) void this.render(this.next);
  }

  private render(job: RenderJob): Promise<AudioBuffer | undefined> {
    if (!job.done) holdRender(this.context, (job.done = outsideZone(() => this.attempt(job))));
    return job.done;
  }

  private async attempt(job: RenderJob): Promise<AudioBuffer | undefined> {
    this.running++;
    try {
      job.buffer = await renderSoundEffect(job.tones, {sampleRate: this.context.sampleRate});
    } catch (cause) {
      this.host.fail('cannot make this sound', cause);
    }
    this.running--;
    for (const onBuffer of this.waiting.splice(0)) this.take(onBuffer);
    this.renderIfIdle();
    return job.buffer;
  }
}
