// `npm run test:fuzz -- [--runs N] [--seed N] FILE…` damages real banks and MIDI files, and reads each copy. Every one
// must give a result or the library's own error, quickly.
import '@angular/compiler';
import {readFileSync} from 'node:fs';
import {setImmediate} from 'node:timers/promises';
import {parseArgs} from 'node:util';
import fc from 'fast-check';
import {AudioBuffer} from 'node-web-audio-api';
import {damaged, unlessRefused} from '../../projects/audio/instrument/damage.fixture';
import {Layer} from '../../projects/audio/instrument/sf2/layer';
import {PresetBank} from '../../projects/audio/instrument/sf2/preset-bank';
import {arrange} from '../../projects/audio/instrument/song/arrange';
import {readSongFile} from '../../projects/audio/instrument/song/parse-midi-file';
import {riffKindOf} from '../../projects/audio/instrument/soundfont/bytes';

const SLOWEST_MS = 2000;

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {runs: {type: 'string', default: '10000'}, seed: {type: 'string', default: '1'}},
});
if (!positionals.length) {
  console.error('Usage: npm run test:fuzz -- [--runs N] [--seed N] FILE…');
  process.exit(2);
}
// With no decoder, a preset of an SF3 is refused once its zones have been worked out.
Object.assign(globalThis, {AudioBuffer, ngDevMode: false});

async function readBank(bytes: Uint8Array): Promise<boolean> {
  const bank = new PresetBank(bytes, 'it');
  const preset =
    bank.presets[bytes.reduce((sum, byte, index) => (index % 97 ? sum : sum + byte), 0) % bank.presets.length];
  const layers = (await bank.load(preset, {signal: new AbortController().signal}))(60, 100).map(
    (patch) => new Layer(patch, {}),
  );
  for (const layer of layers) layer.letGo(0.5);
  return layers.every((layer) => Number.isFinite(layer.duration + layer.speed + layer.placeAt(0.2)));
}

function readSong(bytes: Uint8Array): boolean {
  return arrange(readSongFile(bytes, 'it')).cues.every(({time}) => time >= 0 && time < Infinity);
}

const files = positionals.map((path) => new Uint8Array(readFileSync(path)));
for (const [kind, read] of [
  ['banks', readBank],
  ['songs', readSong],
] as const) {
  const own = files.filter((bytes) => (riffKindOf(bytes) === 'sfbk') === (kind === 'banks'));
  if (!own.length) continue;
  let [refused, slowest] = [0, 0];
  const property = fc.asyncProperty(damaged(own), async (bytes) => {
    // Decoded samples are freed only between tasks.
    await setImmediate();
    const start = performance.now();
    const isSound = await unlessRefused(() => read(bytes as Uint8Array));
    const ms = performance.now() - start;
    slowest = Math.max(slowest, ms);
    if (isSound === undefined) refused++;
    return isSound !== false && ms < SLOWEST_MS;
  });
  const {failed, errorInstance, counterexamplePath} = await fc.check(property, {
    seed: Number(values.seed),
    numRuns: Number(values.runs),
    endOnFailure: true,
  });
  if (failed) throw new Error(`Copy ${counterexamplePath} of the ${kind} failed.`, {cause: errorInstance});
  console.log(`${values.runs} damaged ${kind}: ${refused} refused, the slowest in ${slowest.toFixed(0)} ms.`);
}
console.log(`The process took at most ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB.`);
