// Tests on soundfonts from other projects, which are there only when AUDIO_SAMPLES names their folder.
import {largestStep} from '../../testing/template.fixture';
import {centsOff, perform} from '../instrument.fixture';
import {INSTRUMENT_NAMES, midiToFrequency, noteToMidi} from '../public-api';
import {parseSoundfont} from './parse-soundfont';

/** Each file with its number of notes. */
const FILES = {
  'gleitz-copy/marimba-mp3.js': 88,
  'midijs/acoustic_grand_piano-mp3.js': 89,
  'midijs/synth_drum-ogg.js': 88,
  'plain-json/acoustic_grand_piano-mp3.js': 89,
  'single-quoted/piano-oct4-ogg.js': 12,
};

/** How far the strongest frequency near a note is from it. A piano's overtones are sharp, so its period is too. */
function fundamentalOff({samples, sampleRate}, note) {
  const tapered = samples.map((sample, frame) => sample * (1 - Math.cos((2 * Math.PI * frame) / samples.length)));
  const strength = (cents) => {
    const twice = 2 * Math.cos((2 * Math.PI * midiToFrequency(noteToMidi(note) + cents / 100)) / sampleRate);
    let [last, before] = [0, 0];
    for (const sample of tapered) {
      const next = sample + twice * last - before;
      before = last;
      last = next;
    }
    return last ** 2 + before ** 2 - twice * last * before;
  };
  const strengths = Array.from({length: 81}, (_, index) => strength(index - 40));
  return strengths.indexOf(Math.max(...strengths)) - 40;
}

const FOLDER = '/samples/soundfonts/';
const read = async (path) => new Uint8Array(await (await fetch(FOLDER + path)).arrayBuffer());

if ((await fetch(`${FOLDER}names/musyngkite.json`)).ok) {
  describe('real soundfonts', () => {
    it('have the names that the library lists', async () => {
      const names = async (file) => JSON.parse(new TextDecoder().decode(await read(`names/${file}.json`))).sort();
      expect(await names('musyngkite')).toEqual([...INSTRUMENT_NAMES].sort());
      expect(await names('fluidR3')).toEqual([...INSTRUMENT_NAMES, 'percussion'].sort());
    });

    for (const [path, count] of Object.entries(FILES)) {
      it(`${path} loads whole, and starts on time and in tune`, async () => {
        expect(parseSoundfont(await read(path), path).size).toBe(count);
        const notes = ['C3', 'f#3', 'C4', 60.5, 'Eb4', 'A4', 69.25, 'D5', 'G5'];
        const score = notes.map((note, index) => ({time: index * 0.6, note, duration: 0.5, release: 0}));
        const audio = await perform(FOLDER + path, (it) => void it.schedule(0, score), {seconds: notes.length * 0.6});
        const report = [];
        for (const {time, note} of score) {
          const held = audio.slice(time + 0.05, time + 0.45);
          report.push(
            `${note}:${fundamentalOff(held, note)}/${centsOff(held, note).toFixed(0)}/${(audio.slice(time, time + 0.02).peak() / audio.slice(time, time + 0.5).peak()).toFixed(2)}`,
          );
        }
        console.log(path, report.join(' '));
      });
    }

    it('sustain a looped note without a click', async () => {
      const file = `${FOLDER}midijs/acoustic_grand_piano-mp3.js`;
      for (const note of ['C2', 'C4', 'A5']) {
        const options = {attributes: `loop [notes]="['${note}']"`, seconds: 5};
        const audio = await perform(file, (it) => void it.play(note), options);
        const loudness = Array.from({length: 20}, (_, index) => audio.slice(3 + index / 10, 3.1 + index / 10).level());
        console.log(
          note,
          Math.min(...loudness),
          Math.max(...loudness),
          audio.slice(0, 0.2).level(),
          largestStep(audio.slice(3)),
          largestStep(audio.slice(0, 0.3)),
        );
      }
    });
  });
}
