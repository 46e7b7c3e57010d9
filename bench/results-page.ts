import {readFileSync, writeFileSync} from 'node:fs';
import {format, resolveConfig} from 'prettier';
import type {Row} from './row';

const PAGE = 'docs/benchmarks.md';
const MACHINE = /(?<=^## Speed and memory\n\n)[^|]*/m;
const SPEED_HEADER = '| Case | Work | First run | Second run | In the first run |\n| --- | --- | --- | --- | --- |';
const SIZE_HEADER = '| Case | Gzipped script | Size | Beside it |\n| --- | --- | --- | --- |';

/** A build has the same size each time, so such a case runs once, and has a table of its own. */
export const isSizeCase = (name: string): boolean => name.endsWith('-size');

const tableUnder = (heading: string): RegExp => new RegExp(`(?<=^## ${heading}\\n[^|]*)(\\|.*\\n)+`, 'm');

/**
 * Puts the rows of the case that ran into the page, and keeps those of the others.
 * @param cases The names of all cases, in the tables' order.
 * @param runs The rows of each run of that case.
 */
export async function writeResults(machine: string, cases: string[], ran: string, runs: Row[][]): Promise<void> {
  const page = readFileSync(PAGE, 'utf8');
  const [table, header] = isSizeCase(ran)
    ? [tableUnder('Size'), SIZE_HEADER]
    : [tableUnder('Speed and memory'), SPEED_HEADER];
  const kept = table.exec(page)![0].split('\n');
  const fresh = runs[0].map(({work, details = ''}, row) => [work, ...runs.map((run) => run[row].result), details]);
  const lines = cases.flatMap((name) =>
    name === ran
      ? fresh.map((cells) => `| \`${name}\` | ${cells.join(' | ')} |`)
      : kept.filter((line) => line.startsWith(`| \`${name}\` `)),
  );
  const text = page.replace(table, () => `${header}\n${lines.join('\n')}\n`).replace(MACHINE, () => `${machine}\n\n`);
  writeFileSync(PAGE, await format(text, {...(await resolveConfig(PAGE)), filepath: PAGE}));
}
