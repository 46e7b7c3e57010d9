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

/** Reads a sprite's definition, and finds its audio among the files that came with it. */
export async function planSprite(json: Entry, others: readonly Entry[]): Promise<SpritePlan> {
  if (json.size > LARGEST_DEFINITION) throw new Error('It is too large to be the definition of a sprite.');
  const definition = Object(await readJson(await json.read(), 'It')) as object;
  const named = parseSprite(definition).sources.map((url) => url.split('?')[0]);

  const near = others.filter(({path}) => path.startsWith(folderOf(json.path)));
  const stems = new Set(near.map(({path}) => stemOf(path)));
  const stem = [...named.map(stemOf), stemOf(json.path)].find((candidate) => stems.has(candidate));
  const audio = near.filter(({path}) => (stem === undefined ? stems.size === 1 : stemOf(path) === stem));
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
