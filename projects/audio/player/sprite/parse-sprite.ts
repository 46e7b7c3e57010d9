import type {Seconds} from 'ngx-audio-graph';

/** What a pair of numbers means: howler's start and duration in milliseconds, or musquito's start and end in seconds. */
export type SpriteFormat = 'howler' | 'musquito';

/** A stretch of a file. */
export interface Clip {
  readonly start?: Seconds;
  readonly end?: Seconds;
  readonly loop?: boolean;
}

export interface Sprite {
  /** The audio files that the definition lists, as alternatives. */
  readonly sources: string[];
  readonly clips: Map<string, Required<Clip>>;
}

type Fields = Record<string, unknown>;

/** Encoders pad a file, and definitions round up: a clip that ends within this of the file's end still fits. */
const SLACK: Seconds = 0.1;

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && !!value;
}

/** A clip that happens to be named `sprite` holds numbers, which a map of clips does not. */
function isMap(value: unknown): value is Fields {
  return isObject(value) && Object.values(value).every((clip) => typeof clip !== 'number');
}

/**
 * Reads a sprite definition of audiosprite, \@pixi/sound, howler, SoundJS or musquito, whole or just its map of clips.
 * Throws if it has no clips, or one that makes no sense.
 *
 * @param options.duration The audio's length. It helps to tell the two kinds of pairs apart, and clips end there.
 * @example
 * parseSprite({sprite: {beep: [0, 250, false]}}).clips.get('beep'); // {start: 0, end: 0.25, loop: false}
 */
export function parseSprite(
  definition: object,
  {format, duration = Infinity}: {format?: SpriteFormat | null; duration?: Seconds} = {},
): Sprite {
  if (format && format !== 'howler' && format !== 'musquito') throw new Error('Use the format howler or musquito.');
  const listOf = (value: unknown): unknown => (value as {data?: Fields} | null)?.data?.['audioSprite'];
  const root: unknown = (Array.isArray(definition) && definition.find(listOf)) || definition;
  if (!isObject(root)) throw new Error(ngDevMode ? 'A sprite is an object: parse its JSON first.' : 'Use an object.');
  const map = [root['spritemap'], root['sprites'], root['sprite'], listOf(root), root['audioSprite']].find(isMap);
  const files = map && (root['resources'] ?? root['urls'] ?? root['src'] ?? root['url']);
  const sources = (isObject(files) ? Object.values(files) : [files]).filter((file) => typeof file === 'string');

  const entries = Object.entries(map ?? root);
  const isHowler = ([, clip]: [string, unknown]): boolean =>
    Array.isArray(clip) && (clip.length > 2 || clip[1] <= clip[0] || clip[1] > duration + SLACK);
  const pairsAreHowlers = format ? format === 'howler' : entries.some(isHowler);

  const clips: Sprite['clips'] = new Map();
  for (const [key, clip] of entries) {
    const fields = isObject(clip) ? clip : {};
    const name = `${fields['id'] ?? key}`;
    const first = fields[0] ?? fields['startTime'] ?? fields['start'];
    const second = fields[1] ?? fields['end'] ?? fields['duration'];
    const inMilliseconds = 'startTime' in fields || (Array.isArray(clip) && pairsAreHowlers);
    const [a, b] = [first, second].map((number) => (typeof number === 'number' ? number : NaN));
    const [start, end] = inMilliseconds
      ? [a / 1000, (a + b) / 1000]
      : [a, Array.isArray(clip) || 'end' in fields ? b : a + b];
    if (!(start >= 0 && end >= start && start < Infinity)) {
      throw new Error(`The clip "${name}" needs a start, and an end after it.`);
    }
    clips.set(name, {start, end: Math.max(start, Math.min(end, duration)), loop: !!(fields[2] ?? fields['loop'])});
  }
  if (!clips.size) throw new Error('The sprite has no clips.');
  return {sources, clips};
}
