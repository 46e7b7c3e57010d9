import fc from 'fast-check';
import {Debouncer} from './debouncer';
import {recordingSource} from './source.fixture';

describe('Debouncer', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  it('gives one prompt press and one release, however the contact chatters', () => {
    const chatter = fc.array(fc.integer({min: 0, max: 14}), {maxLength: 8});
    const property = fc.property(chatter, chatter, (closing, opening) => {
      const source = recordingSource();
      const debouncer = new Debouncer(source);
      for (const [closed, gaps, log] of [
        [true, closing, ['down a']],
        [false, opening, ['down a', 'up a']],
      ] as const) {
        debouncer.set('a', closed);
        expect(source.log).toEqual(log);
        for (const gap of gaps) {
          for (const state of [!closed, closed]) {
            jest.advanceTimersByTime(gap);
            debouncer.set('a', state);
          }
        }
        jest.advanceTimersByTime(100);
        expect(source.log).toEqual(log);
      }
    });
    fc.assert(property, {seed: 1});
  });

  it('ignores chatter that had to wait for a slow press', () => {
    const source = recordingSource();
    const down = (control: string) => (source.down(control), jest.advanceTimersByTime(50));
    const debouncer = new Debouncer({...source, down});
    for (const closed of [true, false, true]) debouncer.set('a', closed);
    jest.advanceTimersByTime(100);
    expect(source.log).toEqual(['down a']);
  });

  it('still releases after a press that was shorter than the chatter', () => {
    const source = recordingSource();
    const debouncer = new Debouncer(source);
    debouncer.set('a', true);
    debouncer.set('a', false);
    jest.advanceTimersByTime(30);
    expect(source.log).toEqual(['down a', 'up a']);
  });
});
