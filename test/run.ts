// `npm test -- [--all] [--sudo]`: the quick suites, with `--all` the rest too, and one total.
import {once} from 'node:events';
import {constants} from 'node:os';
import {createInterface} from 'node:readline';
import {parseArgs} from 'node:util';
import {installPrograms} from './browser/install';
import {end, setTreePriority, start} from './browser/processes';
import {type Program, PROGRAMS} from './browser/programs';
import {type StepResult, totalOf} from './total';

/** Scripts of package.json that run one after another. Lanes run side by side. */
interface Lane {
  /** A lane that listens to sound in real time goes before those that only compute. */
  priority: number;
  steps: string[];
}

const {PRIORITY_NORMAL, PRIORITY_BELOW_NORMAL} = constants.priority;

const QUICK_PROGRAMS: Program[] = ['chromium', 'pulseaudio', 'parec'];
const QUICK: Lane[] = [
  {priority: PRIORITY_NORMAL, steps: ['build', 'test:e2e --only quick']},
  {priority: PRIORITY_BELOW_NORMAL, steps: ['test:unit --config test/jest/together.config.js']},
  {priority: PRIORITY_BELOW_NORMAL, steps: ['test:browser --only offline --browser chromium']},
];
/** Each quick lane goes on with more. The two that are added mostly wait for sound, and so start at once. */
const ALL: Lane[] = [
  continued(QUICK[0], 'test:e2e --only rest', 'test:site'),
  continued(QUICK[1], 'test:docs', 'test:runners', 'check'),
  // The last three share a lane because they read or write the built library.
  continued(
    QUICK[2],
    'test:browser --only offline --browser firefox --browser webkit',
    'test:api',
    'test:size',
    'test:install:tarball',
  ),
  {priority: PRIORITY_NORMAL, steps: ['test:browser --only real-time --browser chromium --browser firefox']},
  {priority: PRIORITY_NORMAL, steps: ['test:browser --only real-time --browser webkit']},
];
/** The last resort: the runners end a browser that hangs much sooner. */
const STEP_MINUTES = 30;

// On Windows `npm` is a batch file, which only a shell can start.
const npm = process.env['npm_execpath'];
if (!npm) throw new Error('Run this as `npm test`.');

function continued(lane: Lane, ...steps: string[]): Lane {
  return {...lane, steps: [...lane.steps, ...steps]};
}

async function run(name: string, priority: number): Promise<StepResult> {
  const started = Date.now();
  const [script, ...args] = name.split(' ');
  const print = (line: string) => console.log(`[${script}] ${line}`);
  print(`Started: ${name}`);
  const child = start(process.execPath, [npm!, 'run', '--silent', script, '--', ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {...process.env, FORCE_COLOR: '0'},
  });
  setTreePriority(child, priority);
  let output = '';
  for (const input of [child.stdout!, child.stderr!]) {
    createInterface({input}).on('line', (line) => {
      output += `${line}\n`;
      print(line);
    });
  }
  const limit = setTimeout(async () => {
    print(`Ended after ${STEP_MINUTES} minutes: ${name}`);
    await end(child);
    for (const stream of child.stdio) stream?.destroy();
  }, STEP_MINUTES * 60_000);
  const [status] = await once(child, 'close');
  clearTimeout(limit);
  print(`${status === 0 ? 'Passed' : 'Failed'} in ${Math.round((Date.now() - started) / 1000)} s: ${name}`);
  return {name, output, isOk: status === 0};
}

async function runLanes(lanes: Lane[]): Promise<StepResult[]> {
  const results: StepResult[] = [];
  await Promise.all(
    lanes.map(async ({priority, steps}) => {
      for (const step of steps) results.push(await run(step, priority));
    }),
  );
  return results;
}

const {values} = parseArgs({options: {all: {type: 'boolean'}, sudo: {type: 'boolean', default: false}}});
installPrograms(values.all ? (Object.keys(PROGRAMS) as Program[]) : QUICK_PROGRAMS, values.sudo);
const results = await runLanes(values.all ? ALL : QUICK);
const {lines, failed} = totalOf(results);
console.log(`\n${lines.join('\n')}`);
process.exitCode = failed ? 1 : 0;
