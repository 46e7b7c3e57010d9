// `npm run bench -- [--rounds N] [case…]` prints a Markdown table. docs/benchmarks.md has the method.
import {cpus} from 'node:os';
import {parseArgs} from 'node:util';
import {buildDemo} from './builds';
import type {Row} from './row';
import {soundSize, toneSize} from './sizes';
import {heap, idle, mount, play, render, scale, update} from './speed';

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
  'tone-size': toneSize,
  'sound-size': soundSize,
  idle,
  heap,
  board: () => ofDemo('./board'),
  remote: () => ofDemo('./remote'),
};

const {values, positionals} = parseArgs({allowPositionals: true, options: {rounds: {type: 'string', default: '5'}}});
const rounds = Number(values.rounds);
const names = positionals.length ? positionals : Object.keys(CASES);
if (!(rounds >= 1) || names.some((name) => !Object.hasOwn(CASES, name))) {
  console.error(`Usage: npm run bench -- [--rounds N] [${Object.keys(CASES).join(' | ')}]…`);
  process.exit(2);
}

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}, best of ${rounds} rounds\n`);
console.log('| Work | Target | Result | Met |\n| --- | --- | --- | --- |');
for (const name of names) {
  for (const {work, target, result, met} of await CASES[name](rounds)) {
    console.log(`| ${work} | ${target} | ${result} | ${met ? 'yes' : 'no'} |`);
  }
}
