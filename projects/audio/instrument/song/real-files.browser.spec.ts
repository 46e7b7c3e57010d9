// Tests on banks and songs from other projects, which are there only when AUDIO_SAMPLES names their folder.
import {itUnless, NO_SAMPLES} from '../../testing/engine.fixture';
import {render} from '../../testing/template.fixture';
import {expectNote, imports, perform} from '../instrument.fixture';
import {parseMidiFile, provideNameToUrl} from '../public-api';

/** Each with its number of presets, and a note that its first one has. */
const BANKS = {
  'FluidR3_GM-004-epiano.sf3': [1, 60],
  'MuseScore_General-128-drums.sf3': [1, 38],
  'TestSoundFont.sf2': [2, 38],
  'VintageDreamsWaves-v2.sf2': [136, 60],
  'VintageDreamsWaves-v2.sf3': [136, 60],
  'florestan-subset.sf2': [17, 60],
  'sf_spec_test.sf2': [7, 60],
};

/** Each with its number of notes and its length, or why it is refused. */
const SONGS = {
  'test-c-major-scale.mid': [8, 4],
  'test-non-midi-track.mid': [8, 4],
  'test-corrupt-file-missing-byte.mid': [8, 4],
  'test-running-status-metaevent.mid': [8, 4],
  'derived-no-end-of-track.mid': [8, 4],
  'derived-rmid.rmi': [8, 4],
  'derived-smpte-25fps-40.mid': [8, 0.77],
  'test-2-tracks-type-1.mid': [16, 4.5],
  'test-2-tracks-type-2.mid': [16, 9],
  'music21-test11-tempo-changes.mid': [48, 10.59],
  'bach_846.mid': [1284, 225.56],
  'mozart_diesirae.mid': [3449, 104.52],
  'Marset-Hellin.mid': [983, 96],
  'test-empty.mid': [0, 0],
  'MIDIBadHeaderSMTPE.mid': 'it has 16 frames a second, which SMPTE time has not.',
  'test-not-a-midi-file.mid': 'it is not a MIDI file.',
  'MIDIOkFormat0.mid': [4, 2],
  'Negra_Sombra.kar': [788, 255.87],
  'music21-test19-lyrics-gbk.mid': [34, 17.5],
  'sf_spec_test.mid': [284, 300.42],
  'test-all-gm-percussion.mid': [183, 137.25],
  'test-control-40-damper.mid': [8, 6.5],
  'test-karaoke-kar.mid': [29, 10.6],
  'test-note-on-velocity.mid': [9, 4.5],
  'test-rpn-00-00-pitch-bend-range.mid': [5, 29.5],
  'test-smpte-offset.mid': [8, 4],
  'test-sysex-gs-40-1x-15-drum-part-change.mid': [8, 5],
};

const read = async (name) => (await fetch(`/samples/midi/${name}`)).arrayBuffer();

describe('real banks and songs', () => {
  for (const [name, [count, note]] of Object.entries(BANKS)) {
    itUnless(NO_SAMPLES, `${name} loads and sounds`, async () => {
      let presets;
      const play = (it) => void ((presets = it.presets()), it.play(note));
      expect((await perform(`/samples/sf2/${name}`, play, {seconds: 0.3})).peak()).toBeGreaterThan(0.002);
      expect(presets.length).toBe(count);
    });
  }

  itUnless(NO_SAMPLES, 'have their notes and lengths, or a clear refusal', async () => {
    const found = {};
    for (const name in SONGS) {
      try {
        const {tracks, duration} = parseMidiFile(await read(name));
        found[name] = [tracks.flatMap(({notes}) => notes).length, +duration.toFixed(2)];
      } catch ({message}) {
        found[name] = message.split(': ')[1];
      }
    }
    expect(found).toEqual(SONGS);
  });

  itUnless(NO_SAMPLES, 'have their words', async () => {
    const words = async (name, options) =>
      parseMidiFile(await read(name), options)
        .lyrics.map(({text}) => text)
        .join('');
    expect(await words('Negra_Sombra.kar')).toContain(
      '\nCando penso que te fuches,\nnegra sombra que me asombras,\nó pé',
    );
    expect(await words('music21-test19-lyrics-gbk.mid', {encoding: 'gbk'})).toContain('明山涌水');
  });

  itUnless(NO_SAMPLES, 'play on a MIDI.js set, in tune', async () => {
    const providers = [provideNameToUrl((name, set, format) => `/samples/soundfonts/${set}/${name}-${format}.js`)];
    const audio = await render(
      '<i waMidiFile="/samples/midi/test-c-major-scale.mid" soundfont="midijs" transpose="9" autoplay></i>',
      {imports, providers, seconds: 1},
    );
    expectNote(audio.slice(0.1, 0.4), 69, 15);
    expectNote(audio.slice(0.75, 0.95), 71, 15);
  });

  itUnless(NO_SAMPLES, 'play together', async () => {
    const audio = await render(
      '<i #song="MidiFile" waMidiFile="/samples/midi/test-c-major-scale.mid" soundfont="/samples/sf2/FluidR3_GM-004-epiano.sf3" rate="2" autoplay></i>',
      {imports, seconds: 2},
    );
    for (let time = 0; time < 2; time += 0.25) expect(audio.slice(time, time + 0.1).level()).toBeGreaterThan(0.005);
  });
});
