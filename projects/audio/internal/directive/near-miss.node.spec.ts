import fc from 'fast-check';
import {nearMiss} from './near-miss';

const INPUTS = ['frequency', 'detune', 'gain', 'type', 'Q', 'channelCount', 'channelCountMode'];

describe('nearMiss', () => {
  it('finds a name after any one slip behind its first letter', () => {
    const slips = [
      (name, at) => name.slice(0, at) + name.slice(at + 1),
      (name, at) => `${name.slice(0, at)}x${name.slice(at)}`,
      (name, at) => `${name.slice(0, at)}x${name.slice(at + 1)}`,
      (name, at) => name.slice(0, at) + name.charAt(at + 1) + name[at] + name.slice(at + 2),
    ];
    const names = fc.constantFrom(...INPUTS.filter((name) => name.length > 1));
    const finds = (name, slip, place) => nearMiss(slip(name, 1 + (place % (name.length - 1))), INPUTS) === name;
    fc.assert(fc.property(names, fc.constantFrom(...slips), fc.nat(), finds), {seed: 1});
  });

  it('finds none for other words', () => {
    const words = ['main', 'r', 'id', 'style', 'data-gain', 'aria-type', 'frame', 'channel', ''];
    expect(words.filter((word) => nearMiss(word, INPUTS))).toEqual([]);
  });
});
