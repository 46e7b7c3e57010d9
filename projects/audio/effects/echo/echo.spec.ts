import {bufferOf, expectSamples, RATE} from '../../testing/template.fixture';
import {area, through} from '../effects.fixture';

const tone = (frequency, seconds) =>
  bufferOf(seconds * RATE, (frame) => Math.sin((2 * Math.PI * frequency * frame) / RATE));

describe('waEcho', () => {
  it('repeats after delayTime, each time by feedback', async () => {
    const audio = await through('waEcho delayTime="0.05" feedback="0.5" mix="0.4"', {seconds: 0.2});
    expect(audio.at(0)).toBeCloseTo(0.6, 5);
    expect(audio.slice(0.001, 0.049).peak()).toBeLessThan(1e-6);
    expect(audio.at(0.05)).toBeCloseTo(0.4, 2);
    // Chromium adds a block of 128 samples to each turn of a loop.
    expect(area(audio.slice(0.099, 0.104))).toBeCloseTo(0.2, 3);
    expect(area(audio.slice(0.149, 0.157))).toBeCloseTo(0.1, 3);
  });

  it('echoes with no inputs at all', async () => {
    const audio = await through('waEcho', {seconds: 0.7});
    expect([0, 0.29, 0.59].map((time) => +area(audio.slice(time, time + 0.03)).toFixed(3))).toEqual([0.65, 0.35, 0.14]);
  });

  it('is not there at a mix of 0', async () => {
    expectSamples(await through('waEcho delayTime="0.01" mix="0"'), (_, frame) => +!frame, 0);
  });

  it('dulls each repeat more than the last', async () => {
    const repeats = async (frequency) => {
      const audio = await through('waEcho delayTime="0.1" feedback="1" filter="1000" mix="1"', {
        state: {sound: tone(frequency, 0.06)},
        seconds: 0.3,
      });
      return [0.12, 0.22].map((time) => audio.slice(time, time + 0.03).level() * Math.SQRT2);
    };
    for (const level of await repeats(100)) expect(level).toBeCloseTo(1, 2);
    const [first, second] = await repeats(1000);
    expect(first).toBeCloseTo(Math.SQRT1_2, 2);
    expect(second).toBeCloseTo(0.5, 2);
  });

  it('keeps ringing when a stereo sound follows a mono one', async () => {
    const audio = await through('waEcho delayTime="0.08" feedback="0" mix="1"', {
      state: {stereo: bufferOf(128, () => 0, 2), late: false},
      beside: `@if (late) {
        <ng-container waAudioBufferSourceNode [buffer]="stereo" autoplay><ng-container [waOutput]="effect" /></ng-container>
      }`,
      at: [{time: 0.04, set: {late: true}}],
    });
    expect(area(audio.slice(0.079, 0.081))).toBeCloseTo(1, 3);
  });

  it('refuses a feedback that would grow and a delay that it cannot hold, and plays on', async () => {
    const errors = [];
    const audio = await through('waEcho delayTime="9" feedback="1.5"', {errors, seconds: 0.7});
    expect(errors).toEqual([
      'waEcho: [delayTime] cannot be "9". Use a number from 0 to 5.',
      'waEcho: [feedback] cannot be "1.5". Use a number from -1 to 1.',
    ]);
    expect(area(audio.slice(0.59, 0.62))).toBeCloseTo(0.14, 3);
  });
});
