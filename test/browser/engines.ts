// Opens a page in any of the three engines, for tests that need no more of a browser than that.
import {launch} from './launch';
import {signalTree, within} from './processes';
import {locate, type Program, THIS_MACHINE} from './programs';
import {startSoundServer} from './sound-server';
import {launchWebKit} from './webkit';

export const ENGINES = ['chromium', 'firefox', 'webkit'] as const;
export type Engine = (typeof ENGINES)[number];

const CLOSE_MS = 10_000;

/** The programs without which an engine cannot run specs that render offline, or those that listen in real time. */
export function needsOf(engine: Engine, isRealTime: boolean, {platform} = THIS_MACHINE): Program[] {
  // Chromium runs a live context with no device at all. On macOS and Windows, the computer's own device serves.
  const needsDevice = isRealTime && engine !== 'chromium' && platform === 'linux';
  return [engine, ...(engine === 'webkit' ? ['xvfb' as const] : []), ...(needsDevice ? ['pulseaudio' as const] : [])];
}

export interface Window {
  goto(url: string): Promise<unknown>;
  /** Ends the browser, even if it hangs. */
  close(): Promise<void>;
}

export async function openWindow(engine: Engine): Promise<Window> {
  if (engine === 'webkit') {
    const soundServer = locate('pulseaudio') ? await startSoundServer() : undefined;
    const webkit = await launchWebKit({soundServer});
    return {goto: webkit.goto, close: () => webkit.close().finally(soundServer?.stop)};
  }
  const browser = await launch(engine);
  return {
    goto: async (url) => (await browser.newPage()).goto(url, {timeout: 0}),
    async close() {
      await within(CLOSE_MS, browser.close());
      const child = browser.process()!;
      if (child.exitCode === null && !child.signalCode) signalTree(child, 'SIGKILL');
    },
  };
}
