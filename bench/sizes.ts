import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {buildApp} from './builds';
import type {Row} from './row';

const known = new Map<string, number>();

function gzippedKb(app: string): number {
  if (!known.has(app)) {
    const folder = buildApp(`size/${app}`);
    const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
    known.set(app, scripts.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length, 0) / 1000);
  }
  return known.get(app)!;
}

function sizeRow(work: string, limitKb: number, app: string, peers: Record<string, string>): Row[] {
  const added = (name: string): number => gzippedKb(name) - gzippedKb('blank');
  const others = Object.entries(peers).map(([peer, name]) => `${peer} ${added(name).toFixed(1)} kB`);
  return [
    {
      work: `gzipped script that ${work} to a blank app`,
      target: `≤ ${limitKb} kB`,
      result: `${added(app).toFixed(2)} kB (${others.join(', ')})`,
      met: added(app) <= limitKb,
    },
  ];
}

export const toneSize = (): Row[] =>
  sizeRow('oscillator + gain + destination add', 5, 'tone-ours', {
    '@ng-web-apis/audio': 'tone-ng-web-apis',
    'Tone.js': 'tone-tone-js',
  });

export const soundSize = (): Row[] => sizeRow('waSound adds', 9, 'sound-ours', {'howler.js': 'sound-howler'});
