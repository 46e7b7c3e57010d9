// `npm run bench -- [--rounds N] [--write] [CASE…]` prints a Markdown table. With `--write`, it runs twice and
// puts both runs into docs/benchmarks.md.
import {execFileSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {cpus} from 'node:os';
import {parseArgs} from 'node:util';
import {findProgram} from '../test/browser/programs';
import {buildDemo} from './builds';
import {effectsRender, effectsSize} from './effects';
import {patterns, stalls, synth, transportSize} from './music';
import {overload} from './overload';
import {isSizeCase, writeResults} from './results-page';
import type {Row} from './row';
import {soundSize, toneSize} from './sizes';
import {songLive, songRender, songSize} from './songs';
import {pcmSize, speech} from './speech';
import {heap, idle, mount, plan, play, render, scale, sequence, update} from './speed';
import {stretch, stretchSize} from './stretch';
import {waveformDraw, waveformHour, waveformOverload, waveformPlay, waveformSize} from './waveform';

async function ofDemo(load: () => Promise<{default(): Promise<Row[]>}>): Promise<Row[]> {
  buildDemo();
  return (await load()).default();
}

const CASES: Record<string, (rounds: number) => Row[] | Promise<Row[]>> = {
  render,
  mount,
  scale,
  update,
  play,
  plan,
  sequence,
  'tone-size': toneSize,
  'sound-size': soundSize,
  idle,
  heap,
  'waveform-size': waveformSize,
  'waveform-draw': waveformDraw,
  'waveform-hour': waveformHour,
  'waveform-overload': waveformOverload,
  'waveform-play': waveformPlay,
  'transport-size': transportSize,
  patterns,
  synth,
  stalls,
  stretch,
  'stretch-size': stretchSize,
  'effects-size': effectsSize,
  'effects-render': effectsRender,
  'song-size': songSize,
  'song-render': songRender,
  'song-live': songLive,
  overload,
  'pcm-size': pcmSize,
  speech,
  board: () => ofDemo(() => import('./board')),
  backup: () => ofDemo(() => import('./backup')),
  'long-track': () => ofDemo(() => import('./long-track')),
  remote: () => ofDemo(() => import('./remote')),
};

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {rounds: {type: 'string', default: '5'}, write: {type: 'boolean'}},
});
const rounds = Number(values.rounds);
const names = positionals.length ? positionals : Object.keys(CASES);
if (!(rounds >= 1) || names.some((name) => !Object.hasOwn(CASES, name))) {
  console.error(`Usage: npm run bench -- [--rounds N] [--write] [CASE…]\nCases: ${Object.keys(CASES).join(', ')}`);
  process.exit(2);
}

const versionOf = (name: string): string =>
  `${name} ${JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version}`;
const browser = /^\D+[\d.]+/.exec(
  execFileSync(findProgram('chromium'), ['--version'], {encoding: 'utf8', stdio: 'pipe'}),
);
const versions = [
  '@angular/core',
  '@ng-web-apis/audio',
  'howler',
  'pcm-player',
  'spessasynth_lib',
  'tone',
  'wavesurfer.js',
].map(versionOf);
const machine = `${cpus().length} cores of ${cpus()[0].model}, ${browser}.\n${versions.join(', ')}.`;

/** A case that fails is reported, and gives nothing. The others go on, since a whole run takes long. */
async function run(name: string): Promise<Row[] | undefined> {
  try {
    const rows = await CASES[name](rounds);
    for (const {work, target, result, details = '', met} of rows)
      console.log(`| ${work} | ${target} | ${result} | ${details} | ${met ? 'yes' : 'no'} |`);
    return rows;
  } catch (error) {
    console.error(`The case ${name} failed:`, error);
    process.exitCode = 1;
    return undefined;
  }
}

console.log(`${machine}\n\n| Work | Target | Result | Details | Met |\n| --- | --- | --- | --- | --- |`);
const firstRuns = new Map<string, Row[] | undefined>();
for (const name of names) firstRuns.set(name, await run(name));

// The second run begins when the first has ended, so that the two show how far a figure moves over time.
for (const [name, first] of values.write ? firstRuns : []) {
  const runs = first && !isSizeCase(name) ? [first, await run(name)] : [first];
  if (runs.every((rows) => !!rows)) await writeResults(machine, Object.keys(CASES), name, runs);
}
