import {mount, offline, serving, sleep, slowFile, until} from '../../testing/template.fixture';
import {expectNote, imports} from '../instrument.fixture';
import {oneZone, sine} from '../sf2/sf2.fixture';
import {note} from './midi-file.fixture';
import {songOf} from './play-song.fixture';

describe('a song that is loading', () => {
  const [LOW, HIGH] = [69, 72].map((key) => songOf(note(0, 900, key)));
  const [PLAIN, SHARP] = [0, 1].map((coarse) => oneZone(sine(), {coarse}));

  function show(files, beside = '') {
    const [requests, {provider, heard}] = [[], offline()];
    const shown = mount(`<i #song="MidiFile" [waMidiFile]="file" [soundfont]="bank"></i>${beside}`, {
      imports,
      state: {file: 'a.mid', bank: 'a.sf2'},
      providers: [provider, serving(files, requests)],
    });
    return {...shown, song: shown.host.ref('song'), requests, heard: async () => (await heard()).slice(0.02)};
  }

  it('has its contents before its bank, and then plays from where it was sought', async () => {
    const bank = slowFile(PLAIN);
    const {song, heard} = show({'a.mid': songOf(note(0, 900, 69), note(1000, 1000, 72)), 'a.sf2': bank});
    song.seek(1.2);
    song.play();
    await until(() => song.contents());
    expect([song.status(), song.duration(), song.position(), song.notes()]).toEqual(['loading', 2, 1.2, []]);
    bank.send();
    await song.load();
    expectNote(await heard(), 72);
  });

  it('ends up with the latest file and bank, whichever comes last', async () => {
    const [file, bank] = [slowFile(LOW), slowFile(PLAIN)];
    const {song, set, heard, errors} = show({'a.mid': file, 'a.sf2': bank, 'b.mid': HIGH, 'b.sf2': SHARP});
    const first = song.load();
    set({file: 'b.mid', bank: 'b.sf2'});
    await song.load();
    file.send();
    bank.send();
    await first;
    song.play();
    expectNote(await heard(), 73);
    expect(errors).toEqual([]);
  });

  it('shares one download of a bank with the next song and with an instrument', async () => {
    const {song, set, requests} = show({'a.mid': LOW, 'b.mid': HIGH, 'a.sf2': PLAIN}, '<i waInstrument="a.sf2"></i>');
    await song.load();
    set({file: 'b.mid'});
    await song.load();
    expect(requests.sort()).toEqual(['a.mid', 'a.sf2', 'b.mid']);
  });

  it('stays silent when it was stopped or paused meanwhile', async () => {
    for (const call of ['stop', 'pause']) {
      const {song, heard} = show({'a.mid': LOW, 'a.sf2': PLAIN});
      song.play();
      song[call]();
      await song.load();
      expect((await heard()).peak()).toBe(0);
    }
  });

  it('gives up a play when it fails, and tries again with the next', async () => {
    const files = {'a.mid': LOW};
    const {song, heard, errors} = show(files);
    song.play();
    await until(() => errors.length);
    expect([song.status(), song.playing()]).toEqual(['error', false]);
    files['a.sf2'] = PLAIN;
    song.play();
    await until(() => song.status() === 'loaded');
    expectNote(await heard(), 69);
    expect(errors).toEqual(['waMidiFile: Cannot load a.sf2: the server answered 404.']);
  });

  it('gives up its downloads when it is destroyed, and reports nothing', async () => {
    const signals = [];
    const endless = ({signal}) =>
      new Promise((_, reject) => signals.push(signal) && signal.addEventListener('abort', () => reject(signal.reason)));
    const {song, fixture, errors} = show({'a.mid': endless, 'a.sf2': endless});
    song.play();
    const loading = song.load();
    fixture.destroy();
    await loading;
    await sleep();
    expect([...signals.map(({aborted}) => aborted), ...errors]).toEqual([true, true]);
  });

  it('refuses a file that says it is too large, without waiting for it', async () => {
    const huge = () => ({
      ok: true,
      headers: new Map([['content-length', 17e6]]),
      arrayBuffer: () => new Promise(() => {}),
    });
    const {errors} = show({'a.mid': huge, 'a.sf2': PLAIN});
    await until(() => errors.length);
    expect(errors).toEqual(['waMidiFile: Cannot load a.mid: it is over 16 MB.']);
  });

  it('names the cause when the two files are mixed up, or are no files', async () => {
    const problemWith = async (inputs) => {
      const {set, errors} = show({'a.mid': LOW, 'a.sf2': PLAIN});
      set(inputs);
      await until(() => errors.length);
      return errors.join();
    };
    expect(await problemWith({file: 'a.sf2'})).toBe('waMidiFile: Cannot load a.sf2: it is not a MIDI file.');
    expect(await problemWith({bank: 'a.mid'})).toBe(
      'waMidiFile: Cannot load a.mid: it is not an SF2, SF3 or MIDI.js soundfont.',
    );
    expect(await problemWith({file: 5})).toContain('Give it bytes');
    expect(await problemWith({bank: 5})).toContain('Give it a name, a soundfont file or a map of notes.');
    expect(await problemWith({bank: 'violin'})).toContain('MusyngKite');
  });
});
