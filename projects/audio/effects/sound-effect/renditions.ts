import {type DirectiveHost, holdRender, outsideZone} from 'ngx-audio-graph/internal';
import {renderSoundEffect} from './render-sound-effect';
import type {Tone} from './tones';

/** How many renders plays may have under way. Further plays share one. */
const MOST_AT_ONCE = 8;

/** Gets nothing where there is nothing to play. */
type Use = (buffer?: AudioBuffer) => void;

/** One render of an effect. */
interface Rendition {
  readonly tones: readonly Tone[];
  /** Missing until the render has begun. It gives nothing after a failure, which has been reported. */
  done?: Promise<AudioBuffer | undefined>;
  buffer?: AudioBuffer;
}

/**
 * Renders an effect ahead, so that `play()` is heard at once and is a voice like any other. A render cannot be
 * cancelled, so while one is under way only the latest change waits for its turn.
 */
export class Renditions {
  private next?: Rendition;
  private underWay = 0;
  /** The plays that found too many renders under way. They get the effect as it is when one has ended. */
  private readonly waiting: Use[] = [];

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
  take(use: Use): void {
    const {next} = this;
    if (!next || this.host.destroyRef.destroyed) return use();
    if (!next.done && this.underWay >= MOST_AT_ONCE) return void this.waiting.push(use);
    if (next.buffer) {
      use(next.buffer);
    } else {
      const used = outsideZone(() => this.render(next).then(use));
      holdRender(this.context, used);
    }
    const isRandom = next.tones.some((tone) => tone.randomRange);
    if (isRandom && this.underWay < MOST_AT_ONCE) this.prepare(next.tones);
  }

  private renderIfIdle(): void {
    if (this.next && !this.underWay && !this.host.destroyRef.destroyed) void this.render(this.next);
  }

  private render(rendition: Rendition): Promise<AudioBuffer | undefined> {
    if (!rendition.done) holdRender(this.context, (rendition.done = outsideZone(() => this.attempt(rendition))));
    return rendition.done;
  }

  private async attempt(rendition: Rendition): Promise<AudioBuffer | undefined> {
    this.underWay++;
    try {
      rendition.buffer = await renderSoundEffect(rendition.tones, {sampleRate: this.context.sampleRate});
    } catch (cause) {
      this.host.fail('cannot make this sound', cause);
    }
    this.underWay--;
    for (const use of this.waiting.splice(0)) this.take(use);
    this.renderIfIdle();
    return rendition.buffer;
  }
}
