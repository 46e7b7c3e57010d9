// Tests on soundfonts from other projects, which are there only when AUDIO_SAMPLES names their folder.
import {itUnless, NO_SAMPLES} from '../../testing/engine.fixture';
import {largestStep} from '../../testing/template.fixture';
import {expectNote, perform} from '../instrument.fixture';
import {INSTRUMENT_NAMES} from '../public-api';
import {parseSoundfont} from './parse-soundfont';

/** Each file with its number of notes. */
const FILES = {
  'gleitz-copy/marimba-mp3.js': 88,
  'midijs/acoustic_grand_piano-mp3.js': 89,
  'midijs/synth_drum-ogg.js': 88,
  'plain-json/acoustic_grand_piano-mp3.js': 89,
  'single-quoted/piano-oct4-ogg.js': 12,
};

const FOLDER = '/samples/soundfonts/';
const read = async (path) => new Uint8Array(await (await fetch(FOLDER + path)).arrayBuffer());

describe('real soundfonts', () => {
  itUnless(NO_SAMPLES, 'have the names that the library lists', async () => {
    const names = async (file) => JSON.parse(new TextDecoder().decode(await read(`names/${file}.json`))).sort();
    expect(await names('musyngkite')).toEqual([...INSTRUMENT_NAMES].sort());
    expect(await names('fluidR3')).toEqual([...INSTRUMENT_NAMES, 'percussion'].sort());
  });

  for (const [path, count] of Object.entries(FILES)) {
    itUnless(NO_SAMPLES, `${path} loads whole, and starts on time and in tune`, async () => {
      expect(parseSoundfont(await read(path), path).size).toBe(count);
      const notes = ['C3', 'f#3', 'C4', 60.5, 'Eb4', 'A4', 69.25, 'D5', 'G5'];
      const score = notes.map((note, index) => ({time: index * 0.6, note, duration: 0.5, release: 0}));
      const audio = await perform(FOLDER + path, (it) => void it.schedule(0, score), {seconds: notes.length * 0.6});
      for (const {time, note} of score) {
        const [first, whole] = [0.02, 0.5].map((length) => audio.slice(time, time + length).peak());
        expect(first).toBeGreaterThan(whole / 3);
        if (!path.includes('drum')) expectNote(audio.slice(time + 0.05, time + 0.45), note, 10);
      }
    });
  }

  itUnless(NO_SAMPLES, 'sustain a looped note without a click', async () => {
    const file = `${FOLDER}midijs/acoustic_grand_piano-mp3.js`;
    for (const note of ['C2', 'C4', 'A5']) {
      const options = {attributes: `loop [notes]="['${note}']"`, seconds: 5};
      const audio = await perform(file, (it) => void it.play(note), options);
      const loudness = Array.from({length: 20}, (_, index) => audio.slice(3 + index / 10, 3.1 + index / 10).level());
      expect(Math.min(...loudness)).toBeGreaterThan(audio.slice(0, 0.2).level() / 4);
      expect(Math.max(...loudness) / Math.min(...loudness)).toBeLessThan(1.5);
      expect(largestStep(audio.slice(3))).toBeLessThan(largestStep(audio.slice(0, 0.3)) / 2);
    }
  });
});
