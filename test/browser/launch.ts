import puppeteer, {type Browser} from 'puppeteer-core';
import {setTreePriority} from './processes';
import {findProgram, locate} from './programs';
import {type SoundServer, startSoundServer} from './sound-server';

export type BrowserName = 'chromium' | 'firefox';
/** The browsers that Puppeteer drives and that this machine has. The runners name those that it lacks. */
export const BROWSERS = (['chromium', 'firefox'] satisfies BrowserName[]).filter((name) => locate(name));

export interface LaunchOptions {
  /** Whether a context runs without a gesture. */
  autoplay?: boolean;
  /** The output devices. By default the browser gets one of its own, or without PulseAudio the computer's. */
  soundServer?: SoundServer;
  args?: string[];
}

const QUIET_CHROMIUM = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** Opens a headless browser with a clean profile. Its microphone is the browser's own fake device. */
export async function launch(
  name: BrowserName,
  {autoplay = true, soundServer, args = []}: LaunchOptions = {},
): Promise<Browser> {
  const server = soundServer ?? (locate('pulseaudio') ? await startSoundServer() : undefined);
  const common = {
    executablePath: findProgram(name),
    env: {...process.env, ...server?.env},
    timeout: 90_000,
    protocolTimeout: 600_000,
  };
  const browser = await puppeteer.launch(
    name === 'firefox'
      ? {
          ...common,
          browser: 'firefox',
          args,
          extraPrefsFirefox: {
            'media.autoplay.default': autoplay ? 0 : 1,
            'media.autoplay.block-webaudio': !autoplay,
            'media.navigator.streams.fake': true,
            'media.navigator.permission.disabled': true,
            'media.cubeb.sandbox': false,
          },
        }
      : {
          ...common,
          ignoreDefaultArgs: server ? ['--mute-audio'] : [],
          args: [
            ...QUIET_CHROMIUM,
            ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
            `--autoplay-policy=${autoplay ? 'no-user-gesture-required' : 'document-user-activation-required'}`,
            '--use-fake-ui-for-media-stream',
            // The fake microphone would hide a given server's real devices.
            ...(soundServer ? [] : ['--use-fake-device-for-media-stream']),
            ...args,
          ],
        },
  );
  setTreePriority(browser.process()!);
  if (server && !soundServer) browser.once('disconnected', server.stop);
  return browser;
}
