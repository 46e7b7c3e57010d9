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

/**
 * What `waMidiFile` adds to the first load of an app with `waInstrument`, and the three chunks for banks and songs
 * that load on demand.
 *
 * Where the bytes go: the layers of a note are 5.2 kB, and the reader of banks and the player of songs about 3 kB
 * each, all on demand. As one chunk they would be about 1 kB less, but an app with no song would load the player.
 * Shorter names for their own members would save another 0.2 kB.
 */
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

/**
 * From the bytes of `mozart_diesirae.mid` (3,449 notes) and FluidR3Mono_GM.sf3 to the end of a stereo render of 106 s.
 * SpessaSynth has its effects off, and linear interpolation as Chromium does. Five silent seconds fail the run.
 *
 * Where the time goes: five sixths is the browser's own rendering of a source and one gain for each note, most of them
 * in their release. The filters are shared. For a tenth of the time the render waits while the next nodes are made,
 * and the rest is loading.
 */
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

/** That song in real time. A note is late unless a source was started for its sample before the clock came to it. */
export async function songLive(): Promise<Row[]> {
  checkFiles();
  const [late] = await compete([{contender: 'waMidiFile', trial: 'lateNotes', count: 0, runs: 1}], 1, FILES);
  return [{work: `late notes when ${SONG} plays live`, target: 'none', result: `${late} of 3,449`, met: !late}];
}
