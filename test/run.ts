// `npm test -- [--sudo] [script…]`: every suite that this machine can run, then any further scripts, then one total.
import {once} from 'node:events';
import {constants} from 'node:os';
import {parseArgs} from 'node:util';
import {installPrograms} from './browser/install';
import {end, setTreePriority, start} from './browser/processes';
import {type StepResult, totalOf} from './total';

const {values, positionals} = parseArgs({allowPositionals: true, options: {sudo: {type: 'boolean', default: false}}});

const {PRIORITY_NORMAL, PRIORITY_BELOW_NORMAL} = constants.priority;
/**
 * The lanes run side by side. The first two mostly wait for sound that plays in real time, each on a sound server of
 * its own, and the others take the time that they leave. `test:api` and the installs all build into `dist/audio`, so
 * they share a lane.
 */
const LANES = [
  {priority: PRIORITY_NORMAL, steps: ['build', 'test:e2e']},
  {priority: PRIORITY_NORMAL, steps: ['test:browser --only real-time']},
  {
    priority: PRIORITY_BELOW_NORMAL,
    steps: ['test:unit --config test/jest/together.config.js', 'test:docs', 'test:runners'],
  },
  {priority: PRIORITY_BELOW_NORMAL, steps: ['test:browser --only offline', 'test:api', ...positionals]},
];
/** The last resort: the runners end a browser that hangs much sooner. */
const STEP_MINUTES = 30;

// On Windows `npm` is a batch file, which only a shell can start.
const npm = process.env['npm_execpath'];
if (!npm) throw new Error('Run this as `npm test`.');

async function run(name: string, priority: number): Promise<StepResult> {
  console.log(`${name} has started`);
  const started = Date.now();
  const [script, ...args] = name.split(' ');
  const child = start(process.execPath, [npm!, 'run', '--silent', script, '--', ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {...process.env, FORCE_COLOR: '0'},
  });
  setTreePriority(child, priority);
  let output = '';
  for (const stream of [child.stdout!, child.stderr!])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  const limit = setTimeout(async () => {
    output += `${name} was ended after ${STEP_MINUTES} minutes.\n`;
    await end(child);
    for (const stream of child.stdio) stream?.destroy();
  }, STEP_MINUTES * 60_000);
  const [status] = await once(child, 'close');
  clearTimeout(limit);
  console.log(`${output}${name} took ${Math.round((Date.now() - started) / 1000)} s\n`);
  return {name, output, isOk: status === 0};
}

installPrograms(values.sudo);
const results: StepResult[] = [];
await Promise.all(
  LANES.map(async ({priority, steps}) => {
    for (const step of steps) results.push(await run(step, priority));
  }),
);
const {lines, failed} = totalOf(results);
console.log(lines.join('\n'));
process.exitCode = failed ? 1 : 0;
