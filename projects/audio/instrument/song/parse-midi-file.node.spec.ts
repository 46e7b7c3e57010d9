import fc from 'fast-check';
import {parseMidi} from 'midi-file';
import {damaged, unlessRefused} from '../damage.fixture';
import {parseMidiFile} from '../public-api';
import {arrange} from './arrange';
import {
  bend,
  chunkOf,
  control,
  headerOf,
  meta,
  midiOf,
  note,
  program,
  system,
  tempo,
  trackOf,
} from './midi-file.fixture';
import {readSongFile} from './parse-midi-file';

const parse = (bytes, options) => parseMidiFile(Uint8Array.from(bytes), options);
const round = (value) => +value.toFixed(6);
const notesOf = (bytes) =>
  parse(bytes).tracks.flatMap(({notes}) => notes.map((one) => [round(one.time), round(one.duration), one.note]));
const raw = (...body) => [...headerOf(1), ...chunkOf('MTrk', body)];
const TWO = [note(0, 100, 60), note(100, 100, 62)];
const TWO_NOTES = [
  [0, 0.1, 60],
  [0.1, 0.1, 62],
];

describe('parseMidiFile', () => {
  it('gives tracks, notes and tempos in seconds, and keeps a leading rest', () => {
    const bytes = midiOf([[meta(0, 3, 'Solo '), note(1000, 500, 60, {velocity: 90, channel: 3}), control(4000, 7, 0)]]);
    expect(parseMidiFile(bytes.buffer)).toEqual({
      duration: 1.5,
      tracks: [{name: 'Solo', notes: [{time: 1, note: 60, duration: 0.5, velocity: 90, channel: 3}]}],
      tempos: [{time: 0, bpm: 120}],
      lyrics: [],
    });
  });

  it('applies a tempo from any track, piece by piece', () => {
    const bytes = midiOf([
      [note(0, 1000, 60), note(1500, 500, 62)],
      [tempo(500, 60), tempo(1500, 240)],
    ]);
    expect(notesOf(bytes)).toEqual([
      [0, 1.5, 60],
      [2.5, 0.25, 62],
    ]);
    expect(parse(bytes).tempos).toEqual([
      {time: 0, bpm: 120},
      {time: 0.5, bpm: 60},
      {time: 2.5, bpm: 240},
    ]);
  });

  it('makes two notes of on, on, off, off, with the first ending first', () => {
    expect(notesOf(midiOf([[note(0, 300, 60), note(100, 400, 60)]]))).toEqual([
      [0, 0.3, 60],
      [0.1, 0.4, 60],
    ]);
  });

  it('ends a note at "all notes off", or else with its track', () => {
    const track = [[[0, 0x90, 60, 9]], [[0, 0x91, 62, 9]], control(200, 123, 0), control(700, 7, 1)];
    expect(notesOf(midiOf([track]))).toEqual([
      [0, 0.2, 60],
      [0, 0.7, 62],
    ]);
  });

  it('plays the tracks of format 2 in turn, each at its own tempo', () => {
    expect(notesOf(midiOf([[tempo(0, 60), note(0, 500, 60)], [note(0, 500, 62)]], {format: 2}))).toEqual([
      [0, 1, 60],
      [1, 0.5, 62],
    ]);
  });

  it('times SMPTE files by their frames, whatever the tempo', () => {
    const track = [tempo(0, 60), note(1200, 1200, 60)];
    expect(notesOf(midiOf([track], {division: 0xe728}))).toEqual([[1.2, 1.2, 60]]);
    expect(notesOf(midiOf([track], {division: 0xe328}))).toEqual([[1.001, 1.001, 60]]);
  });

  it('reads lyrics, karaoke words and their encodings', () => {
    const words = (tracks, options) => parse(midiOf(tracks), options).lyrics.map(({time, text}) => `${time}${text}`);
    expect(words([[meta(0, 1, 'Remark'), meta(500, 5, 'caf\xc3\xa9'), meta(1000, 5, 'caf\xe9\r')]])).toEqual([
      '0.5café',
      '1café\n',
    ]);
    const karaoke = [
      [meta(0, 1, '@KMIDI KARAOKE FILE'), meta(0, 1, 'By us')],
      [meta(0, 1, '@TTitle'), meta(0, 1, '\\Ma'), meta(500, 1, '/ry')],
    ];
    expect(words(karaoke)).toEqual(['0\nMa', '0.5\nry']);
    expect(words([[meta(0, 1, 'Remark')]])).toEqual([]);
    expect(words([[meta(0, 5, '\xc9\xbd')]], {encoding: 'gbk'})).toEqual(['0山']);
  });

  const whole = [...midiOf([TWO])];
  const littleEndian = (name, body) => [...chunkOf(name, []).slice(0, 4), body.length, 0, 0, 0, ...body];
  const FORGIVEN = {
    RMID: littleEndian('RIFF', [
      ...Buffer.from('RMID'),
      ...littleEndian('DISP', [1]),
      0,
      ...littleEndian('data', whole),
    ]),
    'an unknown chunk': [...headerOf(1), ...chunkOf('Junk', trackOf([note(0, 1, 1)])), ...trackOf(TWO)],
    'a longer header': [...chunkOf('MThd', [...headerOf(1).slice(8), 0, 0]), ...trackOf(TWO)],
    'a wrong count of tracks': [...headerOf(5), ...trackOf(TWO)],
    'a missing last byte': whole.slice(0, -1),
    'no end of track': raw(...whole.slice(22, -4)),
    'rubbish at the end': [...whole, ...Array(30).fill(0x1a)],
    'a track that claims too much': [...headerOf(2), ...trackOf([TWO[0]]).with(7, 99), ...trackOf([TWO[1]])],
    'a track that claims too little': [
      ...headerOf(2),
      ...trackOf([TWO[0]]).with(7, 3),
      ...trackOf([TWO[1]]).with(7, 0),
    ],
    'a MacBinary header': [...Array(128).fill(0), ...whole],
    'running status across a meta event': raw(0, 0x90, 60, 9, 0, 0xff, 6, 0, 100, 60, 0, 0, 62, 9, 100, 62, 0),
    'clock bytes and a tempo of 0': midiOf([[...TWO, [[0, 0xf8]], [[0, 0xf2, 1, 1]], meta(0, 0x51, [0, 0, 0])]]),
  };
  for (const [what, bytes] of Object.entries(FORGIVEN)) {
    it(`reads a file with ${what}`, () => expect(notesOf(bytes)).toEqual(TWO_NOTES));
  }

  const REFUSED = {
    'it is empty': [],
    'it is an HTML page': Buffer.from('<!doctype html>'),
    'it is not a MIDI file': Buffer.from('RIFF....WAVEfmt '),
    'it is cut short': whole.slice(0, 26),
    'it has no tracks': headerOf(1),
    'it has the unknown format 3': midiOf([TWO], {format: 3}),
    'its ticks have no length': midiOf([TWO], {division: 0}),
    'it has 16 frames a second': midiOf([TWO], {division: 0xf060}),
    'track 1 has data that belongs to no message at byte 23': raw(0, 60, 9),
    'track 1 has a number that is too long': raw(0x81, 0x81, 0x81, 0x81, 0, 0xc0, 0),
    'track 1 has an event that runs past its end': raw(0, 0xff, 1, 0xff, 0xff, 0xff, 0x7f),
  };
  for (const [cause, bytes] of Object.entries(REFUSED)) {
    it(`says that ${cause}`, () => expect(() => parse(bytes)).toThrow(`Cannot load the MIDI file: ${cause}`));
  }

  it('refuses what is past its limits, or is not bytes', () => {
    expect(() => parseMidiFile(new ArrayBuffer(16 * 2 ** 20 + 1))).toThrow('it is over 16 MB');
    const endless = new Uint8Array(2_000_100);
    endless.set([...headerOf(1), ...Buffer.from('MTrk'), 0, 0xff, 0, 0, 0, 0xc0]);
    expect(() => parseMidiFile(endless)).toThrow('it has over a million events');
    expect(() => parse(whole, {encoding: 'klingon'})).toThrow('There is no encoding "klingon".');
    expect(() => parseMidiFile('song.mid')).toThrow('Give it bytes');
  });

  it('finds the notes that another reader does', () => {
    const tick = fc.nat(20_000);
    const event = fc.oneof(
      fc
        .tuple(
          tick,
          fc.nat(900),
          fc.nat(127),
          fc.record({velocity: fc.integer({min: 1, max: 127}), channel: fc.integer({min: 1, max: 16})}),
        )
        .map((args) => note(...args)),
      fc.tuple(tick, fc.nat(119), fc.nat(127)).map((args) => control(...args)),
      fc.tuple(tick, fc.nat(127)).map((args) => program(...args)),
      fc.tuple(tick, fc.array(fc.nat(127))).map((args) => system(...args)),
    );
    const property = fc.property(fc.array(fc.array(event, {maxLength: 30}), {minLength: 1, maxLength: 3}), (tracks) => {
      const bytes = midiOf(tracks);
      const theirs = parseMidi(bytes).tracks.map((events) => {
        let ticks = 0;
        const timed = events.map((one) => ({...one, time: (ticks += one.deltaTime) / 1000}));
        const of = (type) => timed.filter((one) => one.type === type);
        return [
          of('noteOn').map((one) => [one.time, one.noteNumber, one.velocity, one.channel + 1]),
          of('noteOff').map(({time}) => time),
        ];
      });
      const ours = parse(bytes).tracks.map(({notes}) => [
        notes.map((one) => [round(one.time), one.note, one.velocity, one.channel]),
        notes.map((one) => round(one.time + one.duration)).sort((a, b) => a - b),
      ]);
      expect(ours).toEqual(theirs);
    });
    fc.assert(property, {seed: 16, numRuns: 100});
  });

  it('gives a sound song or its own error for any damage', async () => {
    const rich = [
      tempo(0, 90),
      meta(5, 5, 'la'),
      bend(9, 99),
      control(0, 64, 127),
      system(3, [0x41, 0x10, 0x42, 0x12, 0x40, 0x11, 0x15, 1]),
      ...TWO,
    ];
    const property = fc.asyncProperty(
      damaged([midiOf([rich, TWO]), midiOf([TWO, rich], {format: 2}), FORGIVEN.RMID]),
      async (bytes) => {
        const file = await unlessRefused(() => readSongFile(bytes, 'it'));
        const cues = file ? arrange(file).cues.filter((cue) => cue.program) : [];
        return cues.every(
          ({time, end, note}) =>
            time >= 0 && end >= time && end < Infinity && note.note < 128 && time <= file.song.duration,
        );
      },
    );
    await fc.assert(property, {seed: 16, numRuns: 1500});
  });
});
