import fc from 'fast-check';
import {recordingSource} from '../shared/source.fixture';
import {MidiDecoder} from './midi-decoder';

function decode(messages: number[][], usesVelocity = true) {
  const source = recordingSource();
  const decoder = new MidiDecoder(source, () => usesVelocity);
  for (const message of messages) decoder.take(message);
  return source.log;
}

const pedal = (...values: number[]) =>
  decode(values.map((value) => [0xb0, 64, value])).filter((line) => !line.startsWith('move'));

describe('MidiDecoder', () => {
  it('names a note by channel and number, whatever its velocity', () => {
    const byte = fc.integer({min: 1, max: 127});
    const property = fc.property(fc.nat(15), byte, byte, (channel, note, velocity) => {
      const name = `note:${channel + 1}:${note}`;
      expect(decode([[0x90 + channel, note, velocity]])).toEqual([`down ${name} ${(velocity / 127).toFixed(2)}`]);
      expect(decode([[0x90 + channel, note, velocity]], false)).toEqual([`down ${name} 1.00`]);
      expect(decode([[0x90 + channel, note, 0]])).toEqual([`up ${name}`]);
      expect(decode([[0x80 + channel, note, velocity]])).toEqual([`up ${name}`]);
    });
    fc.assert(property, {seed: 1});
  });

  it('takes a sweeping pedal as one press', () => {
    expect(pedal(64, 90, 127, 80, 10)).toEqual(['down cc:1:64', 'up cc:1:64']);
  });

  it('takes each message of a switch that never sends a release as a press', () => {
    expect(pedal(127, 127)).toEqual(['down cc:1:64', 'down cc:1:64']);
  });

  it('taps for a program change, and lets go for "all notes off"', () => {
    expect(
      decode([
        [0xc2, 0],
        [0xb0, 123, 0],
      ]),
    ).toEqual(['tap program:3:0', 'releaseAll']);
  });

  it('passes over clocks, pressure, bends, system and cut-off messages', () => {
    expect(
      decode([[], [0xf8], [0xfe], [0xa0, 1, 9], [0xd0, 9], [0xe0, 0, 99], [0xf0, 1, 2, 0xf7], [0x90, 3], [0xc0]]),
    ).toEqual([]);
  });
});
