import {serving} from '../../testing/template.fixture';
import {expectNote, perform, sineOf, soundfontOf} from '../instrument.fixture';
import {parseMidiFile, provideNameToUrl} from '../public-api';
import {FLAT, FULL, oneZone, timecents} from '../sf2/sf2.fixture';
import {bend, control, meta, midiOf, note, program, system} from './midi-file.fixture';
import {BANK, levels, playSong, songOf} from './play-song.fixture';

/** Checks the pitch in each tenth of a second. */
const expectNotes = (audio, ...notes) =>
  notes.forEach((key, index) => expectNote(audio.slice(index / 10 + 0.03, index / 10 + 0.09), key));

const registered = (tick, number, value) =>
  [control(tick, 101, 0), control(tick, 100, number), control(tick, 6, value)].flat();
const gsDrums = (tick, part) => system(tick, [0x41, 0x10, 0x42, 0x12, 0x40, 0x10 + part, 0x15, 1, 0x1a - part]);
const RESETS = {
  gm: [0x7e, 0x7f, 9, 1],
  gm2: [0x7e, 0x7f, 9, 3],
  gs: [0x41, 0x10, 0x42, 0x12, 0x40, 0, 0x7f, 0, 0x41],
  xg: [0x43, 0x10, 0x4c, 0, 0, 0x7e, 0],
};

describe('waMidiFile', () => {
  it('plays each note on its sample, after a leading rest, from a URL, a Blob or bytes', async () => {
    const file = songOf(note(100, 100, 60), note(300, 100, 60, {velocity: 64}));
    const providers = [serving({'a.mid': file, 'gm.sf2': BANK})];
    for (const source of ['a.mid', await new Response(file).blob(), file.buffer]) {
      const audio = await playSong(source, {
        providers,
        state: {bank: 'gm.sf2'},
        act: (song) => song.play({when: 0.05}),
      });
      expect(audio.samples.findIndex((sample) => sample > 1e-4)).toBe(7201);
      expect(levels(audio, 0.2, 0.3, 0.4, 0.49)).toEqual([1, 0, 0.25, 0]);
    }
  });

  it('has notes that fit `schedule`', async () => {
    const {tracks} = parseMidiFile(songOf(note(0, 90, 69), note(100, 90, 72)));
    expectNotes(
      await perform({A4: sineOf('A4')}, (it) => void it.schedule(0, tracks[0].notes), {
        seconds: 0.2,
        attributes: 'release="0"',
      }),
      69,
      72,
    );
  });

  it('follows programs and banks, and falls back on the first bank', async () => {
    const changes = [[program(0, 1)], [program(100, 2)], [control(200, 0, 8)], [program(300, 2)], [program(400, 1)]];
    const file = songOf(...changes.flatMap((change, index) => [...change, note(100 * index, 95, 69)]));
    expectNotes(await playSong(file), 69, 71, 71, 72, 69);
  });

  it('has drums on channel 10 and where the song asks for them, and transposes all else', async () => {
    const file = songOf(
      note(0, 95, 60, {channel: 10}),
      program(100, 8, 10),
      note(100, 95, 60, {channel: 10}),
      program(0, 1),
      note(200, 95, 60),
      gsDrums(300, 1),
      note(300, 95, 60),
    );
    expectNotes(await playSong(file, {attributes: 'transpose="5"'}), 72, 73, 65, 72);
  });

  it('chooses drums, melody and banks as XG and General MIDI 2 do', async () => {
    const choose = (tick, channel, bank, number) =>
      [control(tick, 0, bank, channel), program(tick, number, channel)].flat();
    const file = songOf(
      system(0, RESETS.xg),
      system(0, [0x43, 0x10, 0x4c, 8, 10, 7, 2]),
      program(0, 8, 11),
      choose(0, 1, 126, 0),
      program(0, 8, 10),
      choose(300, 10, 0, 2),
      control(0, 32, 8, 2),
      choose(0, 2, 0, 2),
      system(500, RESETS.gm2),
      choose(500, 1, 120, 0),
      choose(500, 10, 121, 1),
      choose(500, 2, 127, 2),
      ...[11, 1, 10, 10, 2, 1, 10, 2].map((channel, index) => note(100 * index, 95, 60, {channel})),
    );
    expectNotes(await playSong(file, {seconds: 0.8}), 73, 72, 73, 62, 63, 72, 60, 62);
  });

  it('goes back to its first programs, pedals and controls at a reset, and after a seek past one', async () => {
    for (const reset of Object.values(RESETS)) {
      const before = [gsDrums(0, 1), control(0, 64, 127), control(0, 11, 64), note(0, 400, 62)];
      const after = [note(200, 50, 60), program(300, 1), note(300, 100, 69)];
      const file = songOf(...before, registered(0, 2, 70), system(100, reset), ...after);
      const audio = await playSong(file, {seconds: 0.4});
      expectNotes(audio, 80);
      expect(levels(audio, 0.11, 0.22, 0.29)).toEqual([0, 0.62, 0]);
      expectNote(audio.slice(0.32), 69);
      const entered = await playSong(file, {seconds: 0.1, act: (song) => (song.seek(0.15), song.play())});
      expect(levels(entered, 0.03, 0.07)).toEqual([0, 0.62]);
    }
  });

  it('cuts the releases at a reset and at all-sound-off', async () => {
    const state = {bank: oneZone(FLAT, {release: timecents(20)})};
    for (const cut of [system(100, RESETS.gs), control(100, 120, 0)]) {
      const audio = await playSong(songOf(control(0, 7, 20), note(0, 50, 60), cut), {state, seconds: 0.2});
      expect(levels(audio, 0.09)).toEqual([0.02]);
      expect(audio.slice(0.1).peak()).toBeLessThan(1e-6);
    }
  });

  it('follows coarse and fine tuning, within a note too, and adds the wheel', async () => {
    const file = songOf(
      program(0, 1),
      registered(0, 2, 68),
      note(0, 95, 60),
      registered(100, 2, 52),
      note(100, 300, 81),
      registered(200, 1, 96),
      bend(300, 8191),
    );
    expectNotes(await playSong(file), 64, 69, 69.5, 71.5);
    expectNotes(await playSong(songOf(program(0, 1), registered(0, 2, 76), note(0, 95, 60))), 72);
  });

  it('follows volume, expression and pan within a note', async () => {
    const file = midiOf([
      [note(0, 500, 60), control(100, 7, 127), control(200, 11, 64), control(300, 10, 127), control(400, 121, 0)],
    ]);
    const audio = await playSong(file, {channels: 2});
    expect(levels(audio.channel(0), 0.05, 0.15, 0.25, 0.35, 0.45)).toEqual([0.62, 1, 0.25, 0, 0]);
    expect(levels(audio.channel(1), 0.05, 0.15, 0.25, 0.35, 0.45)).toEqual([0.62, 1, 0.25, 0.36, 1.41]);
  });

  it('follows the controls that come after its last key is up', async () => {
    const fading = songOf(control(0, 64, 127), note(50, 100, 60), control(250, 11, 64), control(400, 64, 0));
    expect(levels(await playSong(fading), 0.2, 0.3, 0.45)).toEqual([1, 0.25, 0]);
    expect(levels(await playSong(fading, {attributes: 'loop'}), 0.2, 0.3, 0.42, 0.48)).toEqual([1, 0.25, 0, 1]);
  });

  it('turns a loop at the end of its longest track, which is then its duration', async () => {
    const file = midiOf([[control(0, 7, 127), note(0, 50, 60)], [meta(200, 1, 'end')]]);
    let duration;
    const audio = await playSong(file, {
      attributes: 'loop',
      act: (song) => (song.play(), (duration = song.duration())),
    });
    expect(levels(audio, 0.03, 0.08, 0.199, 0.203, 0.399, 0.403)).toEqual([1, 0, 0, 1, 0, 1]);
    expect(duration).toBeCloseTo(0.2);
  });

  it('holds notes with the pedal, and lets one ring on whose key is struck again', async () => {
    const file = songOf(
      control(0, 64, 127),
      note(0, 50, 60),
      note(100, 50, 62),
      note(200, 50, 62, {velocity: 64}),
      control(400, 64, 0),
    );
    expect(levels(await playSong(file), 0.08, 0.18, 0.35, 0.45)).toEqual([1, 2, 2.25, 0]);
  });

  it('holds by the sostenuto pedal only the notes whose keys were down', async () => {
    const file = songOf(note(0, 100, 60), control(50, 66, 127), note(150, 50, 62), control(300, 66, 0));
    expect(levels(await playSong(file), 0.12, 0.18, 0.28, 0.35)).toEqual([1, 2, 1, 0]);
  });

  it('lets the oldest note go once the pedal holds 128', async () => {
    const silent = Array.from({length: 128}, (_, index) => note(50 + index, 1, 0));
    const file = songOf(control(0, 64, 127), note(0, 10, 60), ...silent, control(400, 64, 0));
    const state = {bank: oneZone(FLAT, {keys: [60, 60]})};
    expect(levels(await playSong(file, {state}), 0.17, 0.22)).toEqual([1, 0]);
  });

  it('bends by the range that the song sets, and has vibrato from the wheel', async () => {
    const other = [control(300, 99, 1), control(300, 98, 8), control(300, 6, 64)];
    const file = songOf(
      program(0, 1),
      note(0, 400, 69),
      bend(100, 8191),
      registered(200, 0, 12),
      ...other,
      bend(300, -4096),
    );
    expectNotes(await playSong(file), 69, 71, 81, 63);
    const wheel = await playSong(songOf(program(0, 1), note(0, 500, 81), control(300, 1, 127)));
    expectNote(wheel.slice(0.115, 0.135), 81);
    expectNote(wheel.slice(0.365, 0.385), 80.5, 5);
  });

  it('changes its rate and not its pitch', async () => {
    expectNotes(
      await playSong(songOf(program(0, 1), note(0, 190, 69), note(200, 190, 72)), {attributes: 'rate="2"'}),
      69,
      72,
    );
  });

  it('mutes channels', async () => {
    const file = songOf(note(0, 100, 60), note(0, 200, 60, {channel: 2}));
    expect(levels(await playSong(file, {attributes: '[mutedChannels]="[2]"'}), 0.05, 0.15)).toEqual([1, 0]);
  });

  it('seeks into held notes, with the program and the controls of that moment', async () => {
    const file = songOf(
      program(10, 2),
      control(20, 64, 127),
      note(30, 10, 69),
      bend(5000, 8191),
      control(6000, 11, 64),
      bend(9100, 0),
      control(9200, 64, 0),
      note(9900, 10, 60),
    );
    const audio = await playSong(file, {act: (song) => (song.seek(9), song.play())});
    expectNotes(audio, 73, 71);
    expect(audio.slice(0.02, 0.19).peak() / FULL).toBeCloseTo(0.25, 1);
    expect(audio.slice(0.25).peak()).toBe(0);
  });

  it('loops with each note once a round, at the same level, and with its controls as at the start', async () => {
    const file = midiOf([[control(0, 64, 127), note(0, 50, 60), control(100, 7, 127), note(150, 50, 62)]]);
    const audio = await playSong(file, {
      attributes: 'loop',
      seconds: 0.8,
      act: (song) => (song.seek(0.1), song.play()),
    });
    for (const start of [0.1, 0.3, 0.5])
      expect(levels(audio, start + 0.05, start + 0.13, start + 0.18)).toEqual([0.62, 1, 2]);
  });

  it('plays by itself with `autoplay`, through a bus, and stops when told', async () => {
    const around = (own) => `<i waBus volume="0.5">${own}</i>`;
    const file = songOf(note(0, 300, 60), note(350, 100, 60));
    const audio = await playSong(file, {attributes: 'autoplay volume="0.5"', around, act: (song) => song.stop(0.2)});
    expect(levels(audio, 0.1, 0.25, 0.4)).toEqual([0.25, 0, 0]);
  });

  it('fetches only the programs of a MIDI.js set that the song uses', async () => {
    const requests = [];
    const files = {'Mine/violin.mp3': soundfontOf({A4: 'A4'}), 'Mine/percussion.mp3': soundfontOf({C2: 'C5'})};
    const providers = [serving(files, requests), provideNameToUrl((name, set, format) => `${set}/${name}.${format}`)];
    const file = songOf(program(0, 7), program(0, 40), bend(0, 8191), note(0, 10, 67), note(600, 1, 36, {channel: 10}));
    const audio = await playSong(file, {state: {bank: 'Mine'}, providers, seconds: 0.7});
    expectNotes(audio, 69);
    expectNote(audio.slice(0.62), 72);
    expect(requests.sort()).toEqual(['Mine/percussion.mp3', 'Mine/violin.mp3']);
  });

  it('plays all but the drums on a map of notes', async () => {
    const file = songOf(program(0, 9), note(0, 100, 72), note(0, 100, 50, {channel: 10}));
    expectNotes(await playSong(file, {state: {bank: {A4: sineOf('A4')}}}), 72);
  });

  it('tells its length, position and lyric once it has loaded', async () => {
    let seen;
    const act = (song) => {
      song.seek(1.5);
      seen = [song.status(), song.progress(), song.duration(), song.position(), song.lyric(), song.notes()];
    };
    await playSong(songOf(meta(1000, 5, 'la'), meta(2000, 5, 'di'), note(0, 3000, 60)), {act});
    expect(seen).toEqual(['loaded', 1, 3, 1.5, {time: 1, text: 'la'}, []]);
  });

  it('reports a bad file or soundfont by name, and waits for one that is null', async () => {
    const heard = async (file, bank) => {
      const errors = [];
      let status;
      const audio = await playSong(file, {
        state: {bank},
        errors,
        providers: [serving({'a.mid': 'words'})],
        act: (song) => (status = song.status()),
      });
      return [status, audio.peak(), ...errors];
    };
    expect(await heard('a.mid', BANK)).toEqual(['error', 0, 'waMidiFile: Cannot load a.mid: it is not a MIDI file.']);
    expect(await heard(songOf(), 'gm.sf2')).toEqual([
      'error',
      0,
      'waMidiFile: Cannot load gm.sf2: the server answered 404.',
    ]);
    expect(await heard(songOf(), null)).toEqual(['idle', 0]);
  });

  it('refuses wrong inputs, and plays as without them', async () => {
    const errors = [];
    const attributes = 'rate="0" transpose="up" [mutedChannels]="[0]"';
    expectNotes(
      await playSong(songOf(program(0, 1), note(0, 95, 69), note(100, 95, 72)), {attributes, errors}),
      69,
      72,
    );
    expect(errors).toEqual([
      'waMidiFile: [mutedChannels] cannot be [0]. Use a list of channels from 1 to 16.',
      'waMidiFile: [rate] cannot be "0". Use a number from 0.0625 to 16.',
      'waMidiFile: [transpose] cannot be "up". Use a finite number.',
    ]);
  });
});
