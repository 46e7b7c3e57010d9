// `npm run bench:profile -- TRIAL COUNT [CONTENDER]` lists the functions in which a trial spends its time.
import type {CDPSession} from 'puppeteer-core';
import type {Contender} from './apps/trials/main';
import {compete} from './arena';

const RUNS = 5;
const [trial, count, contender = 'ngx-audio-graph'] = process.argv.slice(2);
if (!(Number(count) > 0)) {
  console.error('Usage: npm run bench:profile -- (mount | update | bursts | chord) COUNT [CONTENDER]');
  process.exit(2);
}

const selfMs = new Map<string, number>();

async function around(session: CDPSession, run: () => Promise<number>): Promise<number> {
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', {interval: 200});
  await session.send('Profiler.start');
  const cost = await run();
  const {nodes, samples = [], timeDeltas = []} = (await session.send('Profiler.stop')).profile;
  const names = new Map(nodes.map(({id, callFrame}) => [id, callFrame.functionName || '(anonymous)']));
  samples.forEach((id, index) => {
    const name = names.get(id)!;
    selfMs.set(name, (selfMs.get(name) ?? 0) + timeDeltas[index] / 1000 / RUNS);
  });
  return cost;
}

// The build keeps the functions' names.
process.env['NG_BUILD_MANGLE'] = '0';
const [best] = await compete([{contender: contender as Contender, trial, count: Number(count), runs: RUNS, around}], 1);
console.log(`Best of ${RUNS} runs: ${best.toFixed(1)} ms. Each function's own time in a run, setting up included:`);
for (const [name, ms] of [...selfMs].sort(([, a], [, b]) => b - a).slice(0, 30)) {
  console.log(`${ms.toFixed(1).padStart(8)} ms  ${name}`);
}
