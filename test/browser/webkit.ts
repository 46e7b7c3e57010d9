// WebKitGTK, driven by plain WebDriver calls: Puppeteer does not speak to it.
import type {ChildProcess} from 'node:child_process';
import {once} from 'node:events';
import {until} from '../../e2e/support/until';
import {end, start} from './processes';
import {findProgram} from './programs';
import {serve} from './serve';
import type {SoundServer} from './sound-server';

/** The driver may never answer a call. */
const CALL_MS = 90_000;

export type WebKit = Awaited<ReturnType<typeof launchWebKit>>;

/** WebKitGTK has no headless mode, so it gets a screen that nobody sees. */
async function startScreen(started: ChildProcess[]) {
  const xvfb = start(findProgram('xvfb'), ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  started.push(xvfb);
  const [number] = await once(xvfb.stdout!, 'data', {signal: AbortSignal.timeout(CALL_MS)});
  return `:${parseInt(number)}`;
}

async function startDriver(started: ChildProcess[], soundServer?: SoundServer) {
  const screen = {DISPLAY: await startScreen(started), GDK_BACKEND: 'x11', WEBKIT_DISABLE_COMPOSITING_MODE: '1'};
  const free = await serve(() => {});
  await free.close();
  const driver = start(findProgram('webkit'), ['--host=127.0.0.1', `--port=${new URL(free.url).port}`], {
    stdio: 'ignore',
    env: {...process.env, ...screen, ...soundServer?.env},
  });
  started.push(driver);
  await until('WebKit’s driver', () => call('GET', `${free.url}status`).catch(() => false), CALL_MS);
  return free.url;
}

async function call(method: string, url: string, body?: object) {
  const response = await fetch(url, {method, body: JSON.stringify(body), signal: AbortSignal.timeout(CALL_MS)}).catch(
    (cause) => Promise.reject(new Error(`WebKit’s driver did not answer ${method} ${url}: ${cause.message}`)),
  );
  const {value} = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

/** Opens one window, in a private session. Without `autoplay`, WebKit's own rules on gestures hold. */
export async function launchWebKit({autoplay = true, soundServer}: {autoplay?: boolean; soundServer?: SoundServer}) {
  const started: ChildProcess[] = [];
  async function close() {
    for (const child of started.splice(0).reverse()) await end(child);
  }

  let session: string;
  try {
    const driver = await startDriver(started, soundServer);
    const args = ['--automation', `--autoplay-policy=${autoplay ? 'allow' : 'deny'}`];
    const capabilities = {alwaysMatch: {'webkitgtk:browserOptions': {args}}};
    session = `${driver}session/${(await call('POST', `${driver}session`, {capabilities})).sessionId}`;
  } catch (error) {
    await close();
    throw error;
  }
  const post = (command: string, body: object) => call('POST', `${session}/${command}`, body);

  return {
    goto: (url: string) => post('url', {url}),
    /** The value of an expression in the page, awaited. */
    evaluate: (expression: string) => post('execute/sync', {script: `return ${expression}`, args: []}),
    /** A real press of the mouse, which counts as a gesture. */
    async click(selector: string) {
      const element = await post('element', {using: 'css selector', value: selector});
      const actions = [
        {type: 'pointerMove', origin: element, x: 0, y: 0},
        {type: 'pointerDown', button: 0},
        {type: 'pointerUp', button: 0},
      ];
      await post('actions', {actions: [{type: 'pointer', id: 'mouse', actions}]});
    },
    /** A real press of a key: a character, or one of WebDriver's codes. */
    async press(value: string) {
      const actions = ['keyDown', 'keyUp'].map((type) => ({type, value}));
      await post('actions', {actions: [{type: 'key', id: 'keyboard', actions}]});
    },
    close,
  };
}
