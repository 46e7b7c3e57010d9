import {mkdirSync, writeFileSync} from 'node:fs';
import {oneZone, sine} from '../projects/audio/instrument/sf2/sf2.fixture';
import {midiOf, note} from '../projects/audio/instrument/song/midi-file.fixture';
import {BANK_URL, SONG_URL} from './apps/trials/song-trials';
import {compete} from './arena';
import {rounded, type Row} from './row';

const LONGEST_MS = 200;
const FOLDER = 'dist/bench/overload';

/** Ten seconds of notes of 0.1 s, over 16 channels, and a bank to play them on. */
function songFiles(notesASecond: number): Record<string, string> {
  const notes = Array.from({length: 10 * notesASecond}, (_, index) =>
    note(Math.floor((index * 1000) / notesASecond), 100, 30 + (index % 61), {channel: (index % 16) + 1, velocity: 20}),
  );
  const paths = {[SONG_URL]: `${FOLDER}/${SONG_URL}`, [BANK_URL]: `${FOLDER}/bank.sf2`};
  mkdirSync(FOLDER, {recursive: true});
  writeFileSync(paths[SONG_URL], midiOf([notes]));
  writeFileSync(paths[BANK_URL], new Uint8Array(oneZone(sine())));
  return paths;
}

/**
 * The longest that a timer waits in the 5 s after the play or the seek, as for `waveform-overload`. The songs have
 * notes of 0.1 s over 16 channels.
 */
export async function overload(rounds: number): Promise<Row[]> {
  const row = async (work: string, trial: string, count: number, files = {}): Promise<Row> => {
    const [ms] = await compete([{contender: 'overload', trial, count, runs: 1}], rounds, files);
    return {
      work: `the longest task ${work}`,
      target: `≤ ${LONGEST_MS} ms`,
      result: `${rounded(ms, 1)} ms`,
      met: ms <= LONGEST_MS,
    };
  };
  return [
    await row('with two patterns of 1/256 at 1,000 bpm', 'patterns', 2),
    await row('when a transport with a pattern seeks to its last position', 'farSeek', 1_000_000),
    await row('with a song of 9,600 notes a second', 'song', 0, songFiles(9600)),
    await row('with a song of 1,000 notes a second', 'song', 0, songFiles(1000)),
    await row('with 100 seeks in one task, of a song of 200 notes a second', 'song', 100, songFiles(200)),
  ];
}
