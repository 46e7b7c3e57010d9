import {once} from 'node:events';
import type {AddressInfo} from 'node:net';
import {setTimeout as sleep} from 'node:timers/promises';
import {type WebSocket, WebSocketServer} from 'ws';
import {TestPeer, TOKEN} from '../e2e/devices/peers';
import {spawnServer} from '../e2e/devices/spawn-server';
import {startApp} from '../e2e/support/app';
import {until} from '../e2e/support/until';
import type {Row} from './row';

const REMOTES = 50;
const WARM_UP = 20;
const PRESSES = 200;
const GAP_MS = 50;
const TARGET_MS = 10;

/** Has the page answer on a second socket as soon as it is handed a tap, so that one clock times the whole trip. */
const acknowledgeTaps = (port: number): string => `{
  const answers = new WebSocket('ws://127.0.0.1:${port}');
  window.WebSocket = class extends WebSocket {
    constructor(url) {
      super(url);
      this.addEventListener('message', ({data}) => data.includes('"type":"tap"') && answers.send(''));
    }
  };
}`;

async function timePresses(remotes: TestPeer[], answers: WebSocket): Promise<number[]> {
  const times: number[] = [];
  for (let press = 0; press < WARM_UP + PRESSES; press++) {
    const answered = once(answers, 'message', {signal: AbortSignal.timeout(10_000)});
    const start = performance.now();
    remotes[press % REMOTES].send({type: 'tap', padId: ['kick', 'snare', 'closed-hat'][press % 3]});
    await answered;
    times.push(performance.now() - start);
    await sleep(GAP_MS);
  }
  return times.slice(WARM_UP).sort((a, b) => a - b);
}

/** The real server in its own process, the real board in Chromium playing each press, and 50 remotes told of each. */
export default async function benchRemote(): Promise<Row[]> {
  const {child, link} = await spawnServer('--token', TOKEN);
  const listener = new WebSocketServer({host: '127.0.0.1', port: 0});
  const app = await startApp();
  try {
    const page = await app.open({url: link.href});
    await page.evaluateOnNewDocument(acknowledgeTaps((listener.address() as AddressInfo).port));
    const [[answers]] = await Promise.all([once(listener, 'connection'), page.reload()]);
    await until('the board', async () => (await fetch(new URL(`api/go${link.search}`, link), {method: 'POST'})).ok);
    const remotes = await Promise.all(Array.from({length: REMOTES}, () => TestPeer.connect(link.href, 'remote')));
    const times = await timePresses(remotes, answers as WebSocket);
    const [median, slow] = [0.5, 0.95].map((share) => times[Math.ceil(share * times.length) - 1]);
    return [
      {
        work: `A remote’s press reaches the board, with ${REMOTES} remotes on loopback, at the 95th percentile`,
        target: `under ${TARGET_MS} ms at the 95th percentile`,
        result: `${slow.toFixed(0)} ms`,
        details: `median ${median.toFixed(0)} ms`,
        met: slow < TARGET_MS,
      },
    ];
  } finally {
    child.kill();
    await app.close();
    listener.close();
  }
}
