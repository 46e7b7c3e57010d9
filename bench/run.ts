// `npm run bench -- [--rounds N] [--write | CASE…]` prints a Markdown table. docs/benchmarks.md has the method.
import {execFileSync} from 'node:child_process';
import {readFileSync, writeFileSync} from 'node:fs';
import {cpus} from 'node:os';
import {parseArgs} from 'node:util';
import {format, resolveConfig} from 'prettier';
import {findProgram} from '../test/browser/programs';
import {buildDemo} from './builds';
import type {Row} from './row';
import {soundSize, toneSize} from './sizes';
import {heap, idle, mount, plan, play, render, scale, sequence, update} from './speed';
import {waveformDraw, waveformPlay, waveformSize} from './waveform';

async function ofDemo(module: string): Promise<Row[]> {
  buildDemo();
  return (await import(module)).default();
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
  'waveform-play': waveformPlay,
  board: () => ofDemo('./board'),
  backup: () => ofDemo('./backup'),
  remote: () => ofDemo('./remote'),
};

const PAGE = 'docs/benchmarks.md';

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {rounds: {type: 'string', default: '5'}, write: {type: 'boolean'}},
});
const rounds = Number(values.rounds);
const names = positionals.length ? positionals : Object.keys(CASES);
if (!(rounds >= 1) || names.some((name) => !Object.hasOwn(CASES, name)) || (values.write && positionals.length)) {
  console.error(`Usage: npm run bench -- [--rounds N] [--write | CASE…]\nCases: ${Object.keys(CASES).join(', ')}`);
  process.exit(2);
}

let results = '';
function print(line: string): void {
  console.log(line);
  results += `${line}\n`;
}

const versionOf = (name: string): string =>
  `${name} ${JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version}`;
const browser = /^\D+[\d.]+/.exec(
  execFileSync(findProgram('chromium'), ['--version'], {encoding: 'utf8', stdio: 'pipe'}),
);
print(
  `${cpus().length} cores of ${cpus()[0].model}, ${browser}, best of ${rounds} ${rounds > 1 ? 'rounds' : 'round'}.`,
);
print(`${['@angular/core', '@ng-web-apis/audio', 'howler', 'tone', 'wavesurfer.js'].map(versionOf).join(', ')}.\n`);
print('| Work | Target | Result | Met |\n| --- | --- | --- | --- |');
for (const name of names) {
  for (const {work, target, result, met} of await CASES[name](rounds)) {
    print(`| ${work} | ${target} | ${result} | ${met ? 'yes' : 'no'} |`);
  }
}

if (values.write) {
  const page = readFileSync(PAGE, 'utf8').replace(/(?<=^## Results\n)[\s\S]*?(?=^## )/m, () => `\n${results}\n`);
  writeFileSync(PAGE, await format(page, {...(await resolveConfig(PAGE)), filepath: PAGE}));
}
