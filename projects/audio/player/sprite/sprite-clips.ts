import type {Seconds} from 'ngx-audio-graph';
import {numberWithin, toLimit} from 'ngx-audio-graph/internal';
import {type Clip, parseSprite, type Sprite, type SpriteFormat} from './parse-sprite';

/** The inputs of a sound or a sequence that name its clips. */
export interface SpriteInputs {
  readonly sprite?: object | null;
  readonly spriteFormat?: SpriteFormat | null;
}

/** Finds clips by their names or their bounds. */
export class SpriteClips {
  /** The files that the sprite lists. */
  readonly sources?: string[];
  #sprite?: Sprite;
  /** The length of the audio that it was read for, which may decide its dialect. */
  #duration: Seconds = Infinity;

  /** @throws If the sprite is wrong. */
  constructor(readonly inputs: SpriteInputs = {}) {
    this.#sprite = inputs.sprite ? parseSprite(inputs.sprite, {format: inputs.spriteFormat}) : undefined;
    if (this.#sprite?.sources.length) this.sources = this.#sprite.sources;
  }

  /** The stretch that a name or a range means in a file of this length. @throws If there is none. */
  find(wanted: string | Clip, duration: Seconds): Required<Clip> {
    const clip = typeof wanted === 'string' ? this.#named(wanted, duration) : wanted;
    const start = numberWithin(clip.start ?? 0, 0);
    const end = Math.min(duration, toLimit(clip.end));
    if (start > end || (start && start >= duration)) {
      throw new Error(`It starts at ${start} s, and the audio ends at ${end} s.`);
    }
    return {start, end, loop: !!clip.loop};
  }

  #named(name: string, duration: Seconds): Clip {
    const {sprite, spriteFormat: format} = this.inputs;
    if (!sprite) throw new Error('There is no sprite.');
    if (duration !== this.#duration) this.#sprite = parseSprite(sprite, {format, duration});
    this.#duration = duration;
    const {clips} = this.#sprite!;
    if (!clips.has(name)) throw new Error(`Use one of ${[...clips.keys()].join(', ')}.`);
    return clips.get(name)!;
  }
}
