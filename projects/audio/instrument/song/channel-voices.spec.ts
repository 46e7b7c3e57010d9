import {expectSamples} from '../../testing/template.fixture';
import {perform} from '../instrument.fixture';
import {parseMidiFile} from '../public-api';
import {centsOfHertz, FLAT, FULL, sf2Of, sine, timecents} from '../sf2/sf2.fixture';
import {bend, control, note} from './midi-file.fixture';
import {levels, playSong, songOf} from './play-song.fixture';

describe("the filters of a song's notes", () => {
  const cutoff = centsOfHertz(1200);
  const bankOf = (sample, zones) =>
    sf2Of({samples: [sample], instruments: [zones.map((zone) => ({loop: 1, cutoff, ...zone, sample: 0}))]});
  const KEYS = [84, 86, 88, 89, 91, 93];
  const CHORD = songOf(...KEYS.map((key, index) => note(20 * index, 120, key)));
  const slow = {attack: timecents(0.05), release: timecents(0.5)};

  const CASES = {
    'are alike': [{}],
    'are more than a channel shares': KEYS.map((key, index) => ({keys: [key, key], cutoff: cutoff + 300 * index})),
    'differ between the layers of a note': [{}, {cutoff: cutoff + 1200}],
    'are on only one layer of a note': [{}, {cutoff: 13500}],
    'are on notes in mono and in stereo': [{keys: [0, 87]}, {keys: [88, 127], pan: -300}],
    'are held open by their envelope': [{envelopeToCutoff: 1200, modRelease: 8000}],
    'close in their release': [{envelopeToCutoff: 1200, modRelease: timecents(0.2)}],
    'follow an LFO': [{modLfoToCutoff: 600}],
    resonate: [{resonance: 120}],
  };
  for (const [name, zones] of Object.entries(CASES)) {
    it(`sound as on an instrument where they ${name}`, async () => {
      const bank = bankOf(
        sine(),
        zones.map((zone) => ({...slow, ...zone})),
      );
      const options = {seconds: 0.3, channels: 2};
      const song = await playSong(CHORD, {state: {bank}, ...options});
      const notes = await perform(bank, (it) => void it.schedule(0, parseMidiFile(CHORD).tracks[0].notes), options);
      expect(notes.level()).toBeGreaterThan(FULL / 4);
      for (const side of [0, 1]) expectSamples(song.channel(side), notes.channel(side), FULL / 25);
    });
  }

  it('stand still where they would drift by less than a quarter tone', async () => {
    const dropBy = async (envelopeToCutoff) => {
      const bank = bankOf(sine(), [{envelopeToCutoff, modDecay: timecents(0.1), modSustain: 1000}]);
      const audio = await playSong(songOf(note(0, 200, 105)), {state: {bank}, seconds: 0.2});
      return 20 * Math.log10(audio.slice(0.005, 0.015).level() / audio.slice(0.15, 0.16).level());
    };
    expect(await dropBy(45)).toBeCloseTo(0, 1);
    expect(await dropBy(100)).toBeCloseTo(0.9, 1);
  });

  it('close in a sample that lasts longer because its pitch is lowered', async () => {
    // A tenth of a second of 4,400 Hz, which would be over before its filter falls to 110 Hz.
    const frames = Array.from({length: 4400}, (_, frame) => 0.5 * Math.sin((2 * Math.PI * frame) / 10));
    const closing = {modHold: timecents(0.11), modDecay: timecents(0.05), modSustain: 1000};
    const zone = {loop: 0, cutoff: centsOfHertz(110), envelopeToCutoff: 7200, ...closing};
    const twoOctavesDown = [control(0, 101, 0), control(0, 100, 0), control(0, 6, 24), bend(0, -8192)];
    for (const [envelopeToPitch, events] of [
      [0, twoOctavesDown],
      [-4800, []],
    ]) {
      const bank = bankOf(sine(100, {frames}), [{...zone, envelopeToPitch}]);
      const audio = await playSong(songOf(...events, note(0, 300, 69)), {state: {bank}, seconds: 0.22});
      expect(audio.slice(0.05, 0.1).peak() / FULL).toBeCloseTo(1, 1);
      expect(audio.slice(0.19, 0.2).peak() / FULL).toBeCloseTo(0, 1);
    }
  });

  it("count together towards a channel's 64 notes", async () => {
    const bank = bankOf(FLAT, [{keys: [0, 59]}, {keys: [60, 127], cutoff: 13500}]);
    const file = songOf(...Array.from({length: 80}, (_, index) => note(index, 200, 20 + index)));
    expect(levels(await playSong(file, {state: {bank}, seconds: 0.15}), 0.14)[0]).toBeCloseTo(64, 0);
  });
});

describe("the envelopes of a song's notes", () => {
  const stages = {attack: timecents(0.02), hold: timecents(0.01), decay: timecents(0.5), release: timecents(0.1)};
  /** Each has the zones of an instrument, and its gain. */
  const CASES = {
    'have every stage': [[{...stages, delay: timecents(0.01), sustain: 100}]],
    'are as short as can be': [[{}]],
    'die away while held': [[{...stages, decay: timecents(0.05), sustain: 1000}]],
    'are very soft': [[{...stages, attenuation: 1440}], 10 ** (-57.6 / 20)],
    'are panned and have a tremolo': [[{...stages, pan: 300, tremolo: 30}]],
    'come after a filter that resonates': [[{...stages, cutoff: centsOfHertz(1200), resonance: 60}]],
    'differ between the layers of a note': [[stages, {release: timecents(0.05)}]],
    'end each other': [[{...stages, exclusive: 1}]],
  };
  const NOTES = songOf(note(0, 100, 60), note(33, 10, 60), note(71, 80, 60));
  for (const [name, [zones, gain = 1]] of Object.entries(CASES)) {
    it(`are as on an instrument where they ${name}`, async () => {
      const bank = sf2Of({samples: [FLAT], instruments: [zones.map((zone) => ({loop: 1, ...zone, sample: 0}))]});
      const options = {seconds: 0.25, channels: 2};
      const song = await playSong(NOTES, {state: {bank}, ...options});
      const notes = await perform(bank, (it) => void it.schedule(0, parseMidiFile(NOTES).tracks[0].notes), options);
      expect(notes.peak()).toBeGreaterThan((gain * FULL) / 2);
      expectSamples(song, notes, (gain * FULL) / 1000);
    });
  }
});
