import {execFileSync} from 'node:child_process';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {buffer} from 'node:stream/consumers';
import {bundle} from '../browser/bundle';
import {launch} from '../browser/launch';
import {serve} from '../browser/serve';

export const RATE = 48_000;
/** FluidSynth sounds this many frames after a message's time, on average. They are cut off. */
const LAG = 168;
export type Stereo = readonly [left: Float32Array, right: Float32Array];

export interface Pair {
  readonly ours: Stereo;
  readonly theirs: Stereo;
}

const floatsOf = (bytes: Uint8Array): Float32Array => new Float32Array(new Uint8Array(bytes).buffer);

function byFluidSynth(bank: string, song: Uint8Array): Stereo {
  const folder = mkdtempSync(join(tmpdir(), 'fluidsynth-'));
  const [input, output] = ['song.mid', 'out.raw'].map((name) => join(folder, name));
  try {
    writeFileSync(input, song);
    const options = `-ni -q -R 0 -C 0 -r ${RATE} -T raw -O float -o synth.dynamic-sample-loading=1`.split(' ');
    // It follows the messages of GS and XG only under the device number that files use.
    execFileSync('fluidsynth', [...options, '-o', 'synth.device-id=16', '-F', output, bank, input], {stdio: 'pipe'});
    const frames = floatsOf(readFileSync(output)).subarray(2 * LAG);
    const side = (first: number): Float32Array =>
      new Float32Array(frames.length / 2).map((_, frame) => frames[2 * frame + first]);
    return [side(0), side(1)];
  } finally {
    rmSync(folder, {recursive: true});
  }
}

async function byLibrary(bank: string, song: Uint8Array, length: number): Promise<Stereo> {
  const files: Record<string, string | Uint8Array> = {
    '/': '<!doctype html><body><script type="module" src="/page.js"></script>',
    '/page.js': await bundle(['test/fluidsynth/page.ts']),
    '/bank': readFileSync(bank),
    '/song': song,
  };
  let heard: Float32Array = new Float32Array();
  const host = await serve(async (request, response) => {
    if (request.method === 'POST') heard = floatsOf(await buffer(request));
    response.setHeader('content-type', request.url === '/' ? 'text/html' : 'text/javascript').end(files[request.url!]);
  });
  const browser = await launch('chromium');
  try {
    const page = await browser.newPage();
    await page.goto(host.url);
    await page.evaluate(`render(${length}, ${RATE})`);
    return [heard.subarray(0, length), heard.subarray(length)];
  } finally {
    await browser.close();
    await host.close();
  }
}

export async function renderBoth(bank: string, song: Uint8Array): Promise<Pair> {
  const theirs = byFluidSynth(bank, song);
  return {ours: await byLibrary(bank, song, theirs[0].length), theirs};
}
