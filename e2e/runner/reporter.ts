// A reporter for Node's test runner that passes each result to the process that started it.
import type {TestEvent} from 'node:test/reporters';
import type {Outcome} from '../../test/browser/outcomes';

export type Result = Omit<Outcome, 'file'> & {seconds: number};

/** Node 20 reports the tests that `--grep` leaves out as skipped, for this reason. */
const FILTERED_OUT = 'test name does not match pattern';

export default async function report(events: AsyncIterable<TestEvent>) {
  const titles: string[] = [];
  for await (const event of events) {
    if (event.type === 'test:start') titles.splice(event.data.nesting, Infinity, event.data.name);
    if (event.type === 'test:diagnostic' && event.data.message.startsWith('Error:')) {
      send({title: 'an uncaught error', error: event.data.message, isMishap: true, seconds: 0});
    }
    if (event.type !== 'test:pass' && event.type !== 'test:fail') continue;

    const {name, nesting, details, skip} = event.data;
    if (skip === FILTERED_OUT) continue;
    const result = {title: [...titles.slice(0, nesting), name].join(' › '), seconds: details.duration_ms / 1000};
    const isSuite = details.type === 'suite';
    if (typeof skip === 'string') {
      send({...result, title: `${result.title} (skipped: ${skip})`, isSkipped: true});
    } else if (skip) {
      send({...result, error: 'It is skipped with no reason. Give `skip` one as its value.'});
    } else if (!('error' in details)) {
      if (!isSuite) send(result);
    } else if (!isSuite || details.error.failureType !== 'subtestsFailed') {
      const {cause, message} = details.error;
      send({...result, error: cause?.stack ?? message, isMishap: isSuite});
    }
  }
}

function send(result: Result) {
  process.send!(result);
}
