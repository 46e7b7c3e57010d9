import fc from 'fast-check';
import {MidiReader} from './midi-reader';

describe('MidiReader', () => {
  const message = fc
    .tuple(fc.constantFrom(0x80, 0x90, 0xb0, 0xc0, 0xd0, 0xe0), fc.integer({min: 1, max: 2}), fc.nat(127), fc.nat(127))
    .map(([kind, channel, ...data]) => ({kind, channel, data: kind === 0xc0 || kind === 0xd0 ? [data[0]] : data}));

  it('finds the messages in a stream with running status, clocks and system messages, however it is cut', () => {
    const item = fc.record({
      message,
      short: fc.boolean(),
      before: fc.constantFrom([], [], [0xf0, 1, 2, 0xf7], [0xf2, 3, 4]),
    });
    const check = (items, clockEvery, cutEvery) => {
      let running;
      const bytes = items
        .flatMap(({message: {kind, channel, data}, short, before}) => {
          const status = kind + channel - 1;
          const head = short && status === running && !before.length ? [] : [status];
          running = status;
          return [...before, ...head, ...data];
        })
        .flatMap((byte, index) => (index % clockEvery ? [byte] : [0xf8, byte]));
      const reader = new MidiReader();
      const found = [];
      while (bytes.length) found.push(...reader.read(bytes.splice(0, cutEvery)));
      expect(found).toEqual(items.map((one) => one.message));
    };
    const every = fc.integer({min: 1, max: 9});
    fc.assert(fc.property(fc.array(item, {maxLength: 30}), every, every, check), {seed: 4, numRuns: 300});
  });

  it('makes only whole messages of any numbers', () => {
    const numbers = fc.array(fc.oneof(fc.nat(255), fc.nat(127), fc.double()), {maxLength: 30});
    const isData = (byte) => Number.isInteger(byte) && byte >= 0 && byte < 128;
    const check = (bytes) =>
      [...new MidiReader().read(bytes)].every(
        ({kind, channel, data}) =>
          kind === 0xff || (channel >= 1 && channel <= 16 && data.length && data.every(isData)),
      );
    fc.assert(fc.property(numbers, check), {seed: 4, numRuns: 500});
  });
});
