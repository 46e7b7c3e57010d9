import {holdRender, outsideZone} from 'ngx-audio-graph/internal';

/** A Subject may get its chunks only once the render runs, and the two would wait for each other for good. */
const OBSERVABLE_TIMEOUT_MS = 2000;

/** Makes an offline render wait for a source. */
export class RenderHold {
  #release?: () => void;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    context: BaseAudioContext,
    private readonly isObservable: boolean,
  ) {
    holdRender(context, new Promise<void>((resolve) => (this.#release = resolve)));
    this.extend();
  }

  /** Call it at each chunk. */
  extend(): void {
    if (!this.isObservable || !this.#release) return;
    clearTimeout(this.#timer);
    this.#timer = outsideZone(() => setTimeout(() => this.#giveUp(), OBSERVABLE_TIMEOUT_MS));
  }

  release(): void {
    clearTimeout(this.#timer);
    this.#release?.();
    this.#release = undefined;
  }

  #giveUp(): void {
    if (ngDevMode) {
      console.warn(
        'waPcmPlayer: The render goes on without an Observable that has neither sent a chunk for 2 s nor completed. ' +
          'Complete it, or use a stream or an iterable, which a render waits for.',
      );
    }
    this.release();
  }
}
