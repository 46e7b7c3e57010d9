import fc from 'fast-check';
import {TimeQueue} from './time-queue';

describe('a time queue', () => {
  it('always has the earliest first', () => {
    fc.assert(
      fc.property(fc.array(fc.option(fc.nat(50), {freq: 3}), {size: 'medium'}), (steps) => {
        const queue = new TimeQueue();
        const sorted = [];
        for (const time of steps) {
          if (time !== null) {
            queue.add({time});
            sorted.push(time);
            sorted.sort((a, b) => a - b);
          } else if (sorted.shift() !== undefined) {
            queue.removeFirst();
          }
          expect(queue.first?.time).toBe(sorted[0]);
        }
      }),
      {seed: 5},
    );
  });
});
