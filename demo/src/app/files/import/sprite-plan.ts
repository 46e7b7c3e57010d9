import {parseSprite} from 'ngx-audio-graph/player';
import {colorAt} from '../../model/board/colors';
import {createPad} from '../../model/board/create';
import type {FileSound, Pad} from '../../model/board/schema';
import {shouldStream} from '../../model/board/streaming';
import {readJson} from '../archive/text';
import {baseName, type Entry, folderOf, stemOf} from '../zip/entry';
import {labelFrom} from './labels';

const LARGEST_DEFINITION = 8 * 1024 * 1024;

export interface SpritePlan {
  definition: object;
  /** The same audio in several encodings, to be tried in turn. */
  audio: Entry[];
}

/** The keys under which the dialects list their clips. */
const SPRITE_KEYS = /"(spritemap|sprites?|audioSprite)":[[{]/;

/** The names of the audio files that a definition lists. */
function sourcesOf(definition: object): string[] {
  try {
    return parseSprite(definition).sources.map((url) => url.split('?')[0]);
  } catch (cause) {
    if (SPRITE_KEYS.test(JSON.stringify(definition))) throw cause;
    throw new Error('It is neither a sprite nor a board.', {cause});
  }
}

/** Those of the files that lie in the fewest folders. */
function topmost(files: readonly Entry[]): Entry[] {
  const depthOf = ({path}: Entry): number => path.split('/').length;
  const least = Math.min(...files.map(depthOf));
  return files.filter((file) => depthOf(file) === least);
}

/** Reads a sprite's definition, and finds its audio among the sounds that came with it: beside it, or else below. */
export async function planSprite(
  json: Entry,
  sounds: readonly Entry[],
  definitions: readonly Entry[],
): Promise<SpritePlan> {
  if (json.size > LARGEST_DEFINITION) throw new Error('It is too large to be the definition of a sprite.');
  const definition = Object(await readJson(await json.read(), 'It')) as object;
  const named = sourcesOf(definition);

  const folder = folderOf(json.path);
  const defined = new Set(definitions.map(({path}) => path));
  const hasOwnDefinition = ({path}: Entry): boolean => defined.has(`${folderOf(path)}${stemOf(path)}.json`);
  const near = sounds.filter(
    (sound) => folderOf(sound.path) === folder || (sound.path.startsWith(folder) && !hasOwnDefinition(sound)),
  );
  const stems = new Set(near.map(({path}) => stemOf(path)));
  const topStems = new Set(topmost(near).map(({path}) => stemOf(path)));
  const wanted = [...named.map(stemOf), stemOf(json.path), ...(topStems.size === 1 ? topStems : [])];
  const stem = wanted.find((candidate) => stems.has(candidate));
  const audio = topmost(near.filter(({path}) => stemOf(path) === stem));
  if (!audio.length) {
    throw new Error(`Add it together with its audio${named.length ? `, ${baseName(named[0])}` : ' file'}.`);
  }
  return {definition, audio};
}

/** A pad for each clip, all trimmed from one stored file. */
export function spritePads({definition}: SpritePlan, sound: FileSound): Pad[] {
  const {clips} = parseSprite(definition, {duration: sound.duration || undefined});
  const stream = sound.duration ? shouldStream(sound, {sprite: true}) : sound.stream;
  return Array.from(clips, ([name, {start, end, loop}], index) =>
    createPad({
      label: labelFrom(`${name.replaceAll('/', ' ')}.clip`),
      color: colorAt(index),
      loop,
      retrigger: loop ? 'stop' : 'restart',
      sounds: [{...sound, stream, start, end}],
    }),
  );
}
