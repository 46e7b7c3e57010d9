import fc from 'fast-check';
import {midiToFrequency, midiToNote, noteToMidi} from '../public-api';
import {parseNote} from './notes';

describe('notes', () => {
  it('reads names in either case, with sharps or flats, and numbers', () => {
    const known = {C4: 60, a4: 69, 'f#3': 54, Bb2: 46, bb2: 46, b2: 47, BB2: 46, Cs4: 61, 'E♭4': 63, 'F♯4': 66};
    const edges = {Cb4: 59, 'B#3': 60, Dbb4: 60, 'F##4': 67, 'C-1': 0, G9: 127, ' A0 ': 21, '60': 60, '60.5': 60.5};
    for (const [name, midi] of Object.entries({...known, ...edges}))
      expect([name, noteToMidi(name)]).toEqual([name, midi]);
    expect(noteToMidi(60.5)).toBe(60.5);
  });

  it('refuses what is not a note', () => {
    for (const wrong of ['', 'C', 'H4', 'C#b4', 'Cb-1', 'A9', 'C44', '1e1', -1, 128, NaN, null, [60]]) {
      expect(() => noteToMidi(wrong)).toThrow(/is not a note. Use a name such as C4/);
    }
  });

  it('names the nearest note', () => {
    expect([0, 60, 61, 60.4, 70, 127.9].map((midi) => midiToNote(midi))).toEqual([
      'C-1',
      'C4',
      'Db4',
      'C4',
      'Bb4',
      'G9',
    ]);
    expect(midiToNote(61, {sharps: true})).toBe('C#4');
  });

  it('gives frequencies', () => {
    expect([midiToFrequency(69), midiToFrequency(57), midiToFrequency(81, 432)]).toEqual([440, 220, 864]);
    expect(midiToFrequency(60)).toBeCloseTo(261.626, 3);
  });

  it('reads back every name that it writes', () => {
    for (let midi = 0; midi < 128; midi++) {
      for (const name of [midiToNote(midi), midiToNote(midi, {sharps: true})]) {
        expect([name, name.toLowerCase(), name.toUpperCase()].map(noteToMidi)).toEqual([midi, midi, midi]);
      }
    }
  });

  it('reads any text as a MIDI number or as nothing', () => {
    const text = fc.oneof(fc.string(), fc.string({unit: fc.constantFrom(...'abCGh#s-.0149 '), maxLength: 5}));
    const check = (name) => [parseNote(name)].every((midi) => midi === undefined || (midi >= 0 && midi < 128));
    fc.assert(fc.property(text, check), {seed: 4, numRuns: 2000});
  });
});
