import {IS_WEBKIT_GTK} from '../../testing/engine.fixture';
import {RATE, until, wavOf} from '../../testing/template.fixture';
import {mountPlayer} from '../player.fixture';

/** Each second is a tone of its own, so that the pitch tells the position: 400, 600, 800 Hz and so on. */
export const steps = (seconds) =>
  wavOf(seconds * RATE, (n) => Math.sin((2 * Math.PI * (400 + 200 * Math.floor(n / RATE)) * n) / RATE) / 2);
export const text = async (path) => (await fetch(path)).text();
export const put = async (path, body) => (await fetch(path, {method: 'PUT', body}), path);
export const tone = (hertz) => (audio) => Math.abs(audio.pitch() - hertz) < 5;
export const sounding = (audio) => audio.peak() > 0.01;
export const silence = (audio) => audio.peak() === 0;

/** A rate that saves waiting, but for WebKitGTK. There a fast element's time runs on with no data, and an MP3 may crash. */
export const fast = (rate) => `rate="${IS_WEBKIT_GTK ? 1 : rate}"`;

/** Mounts one `waSound`. `inputs` must say that it streams. */
export function mountStream(live, source, inputs) {
  const template = `<div #sound="Sound" [waSound]="source" ${inputs}></div>`;
  const page = mountPlayer(template, {state: {source}, providers: live.providers});
  return {...page, sound: page.host.ref('sound')};
}

/** An address of the test server whose faults can be switched. The options are those of `faulty-lines.ts`. */
export function lineTo(options) {
  const path = `/line/${Math.random().toString(36).slice(2)}`;
  const count = async (name) => JSON.parse(await text(`${path}/counts`))[name];
  return {
    url: `${path}?${new URLSearchParams(options)}`,
    set: (state) => text(`${path}/${state}`),
    requests: () => count('requests'),
    open: () => count('open'),
    closed: () => until(async () => !(await count('open'))),
  };
}

/** Call it in `describe`. It gives the elements that have been told to play in this test. */
export function usePlayedElements() {
  const elements = new Set();
  const {play} = HTMLMediaElement.prototype;
  beforeEach(() => {
    elements.clear();
    HTMLMediaElement.prototype.play = function () {
      elements.add(this);
      return play.call(this);
    };
  });
  afterEach(() => void (HTMLMediaElement.prototype.play = play));
  return () => [...elements];
}

/** Runs the long timers of some work this many times as fast. @returns Their real delays, in seconds. */
export async function hurried(factor, work) {
  const real = setTimeout;
  const delays = [];
  globalThis.setTimeout = (action, delay) => {
    if (delay >= 500) delays.push(delay / 1000);
    return real(action, delay >= 500 ? delay / factor : delay);
  };
  try {
    await work(delays);
  } finally {
    globalThis.setTimeout = real;
  }
  return delays;
}

export const bytesAt = async (path) => (await fetch(path)).arrayBuffer();

/** Puts the server's MP3 there as four segments. @returns The address of their playlist. */
export async function hlsPlaylist() {
  const bytes = await bytesAt('/buzz.mp3');
  const size = bytes.byteLength / 4;
  const lines = ['#EXTM3U', '#EXT-X-VERSION:3', '#EXT-X-TARGETDURATION:3', '#EXT-X-PLAYLIST-TYPE:VOD'];
  for (let part = 0; part < 4; part++) {
    await put(`/hls/${part}.mp3`, bytes.slice(part * size, (part + 1) * size));
    lines.push('#EXTINF:2.016,', `${part}.mp3`);
  }
  return put('/hls/buzz.m3u8', [...lines, '#EXT-X-ENDLIST', ''].join('\n'));
}
