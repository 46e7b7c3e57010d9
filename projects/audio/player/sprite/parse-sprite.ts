import type {Seconds} from 'ngx-audio-graph';

/**
 * What a pair of numbers in a sprite means: howler's start and duration in milliseconds, or musquito's start and end in
 * seconds.
 *
 * With no format given, the pairs are read as musquito's. They are all read as howler's if any pair has a third
 * element, or as musquito's would not end after it starts, or would end more than 0.1 s beyond the file.
 */
export type SpriteFormat = 'howler' | 'musquito';

/** A stretch of a file. */
export interface Clip {
  /** Counted from the start of the file. @defaultValue 0 */
  readonly start?: Seconds;
  /** Counted from the start of the file, and cut off at its end. @defaultValue The end of the file */
  readonly end?: Seconds;
  /** Makes a sound loop this clip, even if the sound's `loop` is off. A sequence ignores it. @defaultValue false */
  readonly loop?: boolean;
}

/** A sprite definition as `parseSprite` has read it. */
export interface Sprite {
  /** The audio files that the definition lists, as alternatives. */
  readonly sources: string[];
  /** The clips by their names, in seconds. */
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
 * Reads a sprite definition, whole or just its map of clips, as the `sprite` input of `waSound` does.
 *
 * | Made for      | Files         | Clips                                           | Unit |
 * | ------------- | ------------- | ----------------------------------------------- | ---- |
 * | audiosprite   | `resources`   | `spritemap: {name: {start, end, loop}}`         | s    |
 * | \@pixi/sound  | `url`         | `sprites: {name: {start, end, loop}}`           | s    |
 * | howler.js     | `src`, `urls` | `sprite: {name: [start, duration, loop]}`       | ms   |
 * | SoundJS       | `src`         | `data.audioSprite: [{id, startTime, duration}]` | ms   |
 * | musquito      | `src`, `url`  | `sprite: {name: [start, end]}`                  | s    |
 *
 * @throws If it has no clips, or a clip that lacks a start or ends before it.
 * @example
 * parseSprite({sprite: {beep: [0, 250, false]}}).clips.get('beep'); // {start: 0, end: 0.25, loop: false}
 */
export function parseSprite(
  definition: object,
  {
    format,
    duration = Infinity,
  }: {
    /** What pairs of numbers mean. @defaultValue A guess, as `SpriteFormat` describes */
    format?: SpriteFormat | null;
    /** The audio's length. It helps to tell the two kinds of pairs apart, and clips end there. */
    duration?: Seconds;
  } = {},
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
