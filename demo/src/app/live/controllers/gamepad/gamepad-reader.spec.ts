import {recordingSource} from '../shared/source.fixture';
import {gamepadName, GamepadReader} from './gamepad-reader';

function sweep(...values: number[]) {
  const source = recordingSource();
  const reader = new GamepadReader(source);
  for (const value of values) {
    reader.read({buttons: [], axes: [value]});
    jest.advanceTimersByTime(50);
  }
  return source.log;
}

const edges = (log: string[]) => log.filter((line) => !line.startsWith('move'));

describe('GamepadReader', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  it('ignores a stick that drifts', () => {
    expect(sweep(0.05, -0.1, 0.2)).toEqual([]);
  });

  it('presses once for a stick that wavers on the edge', () => {
    expect(edges(sweep(0, -0.65, -0.55, -0.65, -0.1))).toEqual(['down axis:1-', 'up axis:1-']);
  });

  it('measures a pedal from the end where it rests', () => {
    expect(edges(sweep(-1, -1, 1, -1))).toEqual(['down axis:1+', 'up axis:1+']);
  });

  it.each([1, -1, 0.55, -0.7])('presses nothing when a stick that was first read at %d is let go', (held) => {
    expect(edges(sweep(held, held, held / 2, -held / 5, 0, 0))).toEqual([]);
  });

  it('presses both ways with a stick that was held when first read', () => {
    const atRest = Array(12).fill(0);
    expect(edges(sweep(1, ...atRest, 1, 0, -1, 0))).toEqual([
      'down axis:1+',
      'up axis:1+',
      'down axis:1-',
      'up axis:1-',
    ]);
  });

  it('presses with a pedal that was down when first read', () => {
    const atRest = Array(12).fill(-1);
    const log = edges(sweep(1, ...atRest, 1, -1));
    expect(log.filter((line) => line.endsWith('+'))).toEqual(['down axis:1+', 'up axis:1+']);
  });

  it('gives a gamepad one name in Chromium and Firefox', () => {
    expect(gamepadName({id: 'Pro Pad (STANDARD GAMEPAD Vendor: 057e Product: 2009)'})).toBe('Pro Pad');
    expect(gamepadName({id: '057e-2009-Pro Pad'})).toBe('Pro Pad');
  });
});
