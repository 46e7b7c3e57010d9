import fc from 'fast-check';
import {parseSeconds} from './parse-seconds';

describe('parseSeconds', () => {
  it('reads times as people type them, and nothing else', () => {
    const read = ['2.5', ' 2,5 s', '.5', '90', '1:02.5', '1:00:02'];
    expect(read.map(parseSeconds)).toEqual([2.5, 2.5, 0.5, 90, 62.5, 3602]);
    for (const text of ['', '-1', '1e3', '1:75', '1:2:3:4', '1.2.3', 'soon']) expect(parseSeconds(text)).toBeNaN();
  });

  it('reads back any time in minutes and seconds', () => {
    const property = fc.property(fc.nat(999), fc.nat(59_999), (minutes, milliseconds) => {
      const seconds = milliseconds / 1000;
      expect(parseSeconds(`${minutes}:${seconds.toFixed(3).padStart(6, '0')}`)).toBeCloseTo(60 * minutes + seconds, 6);
    });
    fc.assert(property, {seed: 14});
  });
});
