import {type DirectiveHost, holdRender, outsideZone} from 'ngx-audio-graph/internal';
import {renderSoundEffect} from './render-sound-effect';
import type {Tone} from './tones';

/** How many different renders of a random effect may be under way. Further plays share the last. */
const MOST_AT_ONCE = 8;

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

  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
  ) {}

  /** Says what the next play is to sound like. */
  prepare(tones: readonly Tone[] | undefined): void {
    this.next = tones && {tones};
    this.renderIfIdle();
  }

  /** Gives the audio for one play, at once if it is ready. Call it only after `prepare` had tones. */
  take(use: (buffer?: AudioBuffer) => void): void {
    const next = this.next!;
    if (next.buffer) use(next.buffer);
    else
      holdRender(
        this.context,
        outsideZone(() => this.render(next).then(use)),
      );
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
    this.renderIfIdle();
    return rendition.buffer;
  }
}
