import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {BANK_URL, PROCESSOR_URL, SONG_URL} from './apps/trials/song-trials';
import {compete} from './arena';
import {kilobytes, type Row, timeRow} from './row';
import {addedKb, CEILINGS, songKb} from './sizes';

const SONG = 'mozart_diesirae.mid';
const SECONDS = 106;
const FILES = {
  [SONG_URL]: join(process.env['AUDIO_SAMPLES'] ?? '', 'midi', SONG),
  // Where Debian's fluidr3mono-gm-soundfont puts it.
  [BANK_URL]: process.env['SOUNDFONT'] ?? '/usr/share/sounds/sf3/FluidR3Mono_GM.sf3',
  [PROCESSOR_URL]: 'node_modules/spessasynth_lib/dist/spessasynth_processor.min.js',
};

function checkFiles(): void {
  const missing = Object.values(FILES).filter((path) => !existsSync(path));
  if (missing.length) throw new Error(`Cannot find ${missing.join(' or ')}. Set AUDIO_SAMPLES and SOUNDFONT.`);
}

export function songSize(): Row[] {
  const {first, lazy} = songKb();
  return [
    {
      work: 'SF2 and MIDI files, added to an instrument',
      target: `≤ ${CEILINGS.song} kB`,
      result: kilobytes(first + lazy),
      details: `${kilobytes(lazy)} of that on demand; waInstrument ${kilobytes(addedKb('instrument'))}`,
      met: first + lazy <= CEILINGS.song,
    },
  ];
}

export async function songRender(rounds: number): Promise<Row[]> {
  checkFiles();
  const entries = (['waMidiFile', 'SpessaSynth'] as const).map((contender) => ({
    contender,
    trial: 'renderSong',
    count: SECONDS,
    runs: 1,
  }));
  const [ours, theirs] = await compete(entries, rounds, FILES);
  return [timeRow(`load and render ${SONG} offline`, 1, ours, {SpessaSynth: theirs})];
}

export async function songLive(): Promise<Row[]> {
  checkFiles();
  const [late] = await compete([{contender: 'waMidiFile', trial: 'lateNotes', count: 0, runs: 1}], 1, FILES);
  return [{work: `late notes when ${SONG} plays live`, target: 'none', result: `${late} of 3,449`, met: !late}];
}
