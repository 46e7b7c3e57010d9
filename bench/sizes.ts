import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {buildApp} from './builds';
import type {Row} from './row';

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

function sizeRow(work: string, limitKb: number, app: string, peers: Record<string, string>): Row[] {
  const {lazy} = gzippedKb(app);
  const others = Object.entries(peers).map(([peer, name]) => `${peer} ${addedKb(name).toFixed(1)} kB`);
  return [
    {
      work: `gzipped script that ${work} to a blank app`,
      target: `≤ ${limitKb} kB`,
      result: `${addedKb(app).toFixed(2)} kB${lazy ? `, and ${lazy.toFixed(1)} kB on demand` : ''} (${others.join(', ')})`,
      met: addedKb(app) <= limitKb,
    },
  ];
}

export const toneSize = (): Row[] =>
  sizeRow('oscillator + gain + destination add', CEILINGS.tone, 'tone-ours', {
    '@ng-web-apis/audio': 'tone-ng-web-apis',
    'Tone.js': 'tone-tone-js',
  });

export const soundSize = (): Row[] =>
  sizeRow('waSound adds', CEILINGS.sound, 'sound-ours', {'howler.js': 'sound-howler'});
