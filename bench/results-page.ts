import {readFileSync, writeFileSync} from 'node:fs';
import {format, resolveConfig} from 'prettier';
import type {Row} from './row';

const PAGE = 'docs/benchmarks.md';
const RESULTS = /(?<=^## Results\n)[\s\S]*?(?=^## )/m;

/**
 * Puts the rows of the case that ran into the page, and keeps those of the others.
 * @param cases The names of all cases, in the table's order.
 */
export async function writeResults(machine: string, cases: string[], ran: string, fresh: Row[]): Promise<void> {
  const page = readFileSync(PAGE, 'utf8');
  const lines = RESULTS.exec(page)![0].split('\n');
  const rows = cases.flatMap((name) =>
    name === ran
      ? fresh.map(({work, result}) => `| \`${name}\` | ${work} | ${result} |`)
      : lines.filter((line) => line.startsWith(`| \`${name}\` `)),
  );
  const table = ['| Case | Work | Result |', '| --- | --- | --- |', ...rows].join('\n');
  const text = page.replace(RESULTS, () => `\n${machine}\n\n${table}\n\n`);
  writeFileSync(PAGE, await format(text, {...(await resolveConfig(PAGE)), filepath: PAGE}));
}
