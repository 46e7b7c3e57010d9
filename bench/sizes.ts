import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {buildApp} from './builds';
import {kilobytes, type Row} from './row';

interface Size {
  /** What the page loads at its start, and what it loads only if it comes to need it. */
  first: number;
  lazy: number;
}

/** In kB of gzipped script. A test fails past each. */
export const CEILINGS = {tone: 14.5, sound: 25, song: 16, soundboard: 200};

const known = new Map<string, Size>();

function gzippedKb(app: string): Size {
  if (!known.has(app)) {
    const folder = buildApp(`size/${app}`);
    // The page names its script, and preloads all that this imports.
    const page = readFileSync(join(folder, 'index.html'), 'utf8');
    const size = {first: 0, lazy: 0};
    for (const name of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
      size[page.includes(name) ? 'first' : 'lazy'] += gzipSync(readFileSync(join(folder, name))).length / 1000;
    }
    known.set(app, size);
  }
  return known.get(app)!;
}

/** What an app's first load has more than another's. */
export function addedKb(app: string, to = 'blank'): number {
  return gzippedKb(app).first - gzippedKb(to).first;
}

/** What SF2 and MIDI files add to an app with an instrument. */
export function songKb(): Size {
  const [alone, both] = ['instrument', 'instrument-and-song'].map(gzippedKb);
  // Any app that loads sounds has the chunk for short Ogg files.
  const folder = buildApp('size/instrument-and-song');
  const ogg = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name)))
    .find((bytes) => bytes.includes('setBigInt64'))!;
  return {first: both.first - alone.first, lazy: both.lazy - gzipSync(ogg).length / 1000};
}

/** @param peers The app that does the same with each other library, by that library's name. */
function sizeRow(what: string, limitKb: number, app: string, peers: Record<string, string>, to = 'blank'): Row {
  const added = addedKb(app, to);
  const others = Object.entries(peers).map(([peer, name]) => `${peer} ${kilobytes(addedKb(name, to))}`);
  return {
    work: `${what}, added to a ${to === 'blank' ? 'blank' : 'typical'} app`,
    target: `≤ ${limitKb} kB`,
    result: kilobytes(added),
    details: `${others.join(', ')}; ours has ${kilobytes(gzippedKb(app).lazy)} more on demand`,
    met: added <= limitKb,
  };
}

/**
 * Where the bytes go: before gzip, a quarter is Angular's own code, which the peer needs too. The largest part of ours
 * is sources that restart, with their automation: 1.7 kB gzipped. It cannot load on demand, since `start()` must sound
 * in its own task.
 */
export function toneSize(): Row[] {
  const [what, peer] = ['an oscillator, a gain and a destination', '@ng-web-apis/audio'];
  return [
    sizeRow(what, CEILINGS.tone, 'tone-ours', {[peer]: 'tone-ng-web-apis', 'Tone.js': 'tone-tone-js'}),
    sizeRow(what, CEILINGS.tone, 'typical/tone-ours', {[peer]: 'typical/tone-ng-web-apis'}, 'typical/blank'),
  ];
}

/**
 * Where the bytes go: the largest part is the voice with its limits and levels, which every play needs. Then come
 * Angular's own code, the loader, automation and the scheduler. Sprites and long curves are 0.7 kB together. The code
 * for streams and for short Ogg files loads on demand.
 */
export function soundSize(): Row[] {
  return [
    sizeRow('waSound', CEILINGS.sound, 'sound-ours', {'howler.js': 'sound-howler'}),
    sizeRow('waSound', CEILINGS.sound, 'typical/sound-ours', {'howler.js': 'typical/sound-howler'}, 'typical/blank'),
  ];
}
