import {expectSamples, one, OUT, RATE, render} from '../../testing/template.fixture';
import {signalThrough, sine} from '../effects.fixture';
import {WebAudioLfo} from '../public-api';

describe('waTremolo', () => {
  it('dips by depth, speed times a second, and never rises above its parent', async () => {
    const audio = await signalThrough('waTremolo speed="20" depth="0.8"', () => 1);
    expectSamples(audio, (time) => 1 - (0.8 * (1 - sine(20, time))) / 2, 1e-3);
  });
});

describe('waChorus', () => {
  it('delays a mono signal by 15 ms and up to 4 ms more or less, in opposite ways on the two sides', async () => {
    // A ramp of the time itself shows the delay.
    const sound = new AudioBuffer({length: RATE / 5, sampleRate: RATE});
    sound.copyToChannel(
      Float32Array.from({length: sound.length}, (_, frame) => frame / RATE),
      0,
    );
    const audio = await signalThrough('waChorus speed="10" depth="0.75" mix="1"', () => 0, {
      seconds: 0.2,
      channels: 2,
      state: {sound},
    });
    const delay = (time, side) => 0.015 + (side ? -0.003 : 0.003) * sine(10, time);
    expectSamples(audio.slice(0.1), (time, _, side) => 0.1 + time - delay(time, side), 2e-5);
  });
});

describe('waPhaser', () => {
  /** What four stages around `centre`, mixed half and half with the dry signal, leave of a tone. */
  const response = (frequency, centre) => {
    const warp = (hertz) => Math.tan((Math.PI * hertz) / RATE);
    return Math.abs(Math.cos(4 * Math.atan(warp(frequency) / warp(centre))));
  };

  it('has two notches around 800 Hz', async () => {
    for (const frequency of [332, 800, 1200, 1923]) {
      const audio = await signalThrough('waPhaser depth="0"', (time) => sine(frequency, time));
      expect(audio.slice(0.05).peak()).toBeCloseTo(response(frequency, 800), 2);
    }
  });

  it('moves them by depth × two octaves either way', async () => {
    const audio = await signalThrough('waPhaser speed="2" depth="0.5"', (time) => sine(960, time), {seconds: 0.4});
    expect(audio.slice(0.122, 0.128).peak()).toBeCloseTo(response(960, 1600), 1);
    expect(audio.slice(0.372, 0.378).peak()).toBeCloseTo(response(960, 400), 1);
  });
});

describe('waLfo', () => {
  const imports = [WebAudioLfo];
  const lfo = (attributes, options) => render(`<i waLfo ${attributes}>${OUT}</i>`, {imports, ...options});

  it('moves a param between min and max, and takes nothing from its parent', async () => {
    const template = one(`<i #level="AudioNode" waGainNode gain="0">${OUT}</i>
      <i waLfo frequency="20" min="2" max="6"><i [waOutput]="level.gain"></i></i>`);
    expectSamples(await render(template, {imports}), (time) => 4 + 2 * sine(20, time), 2e-3);
  });

  it('keeps to both ends with every type', async () => {
    const eighths = {triangle: [0.75, 0.75, 0.25, 0.25], square: [1, 1, 0, 0], sawtooth: [0.625, 0.875, 0.125, 0.375]};
    for (const [type, values] of Object.entries(eighths)) {
      const audio = await lfo(`frequency="10" type="${type}"`);
      values.forEach((value, index) => expect(audio.at((2 * index + 1) / 80)).toBeCloseTo(value, 2));
      expect([Math.min(...audio.samples) >= 0, audio.peak() <= 1]).toEqual([true, true]);
    }
  });

  it('automates an end', async () => {
    const audio = await lfo(`frequency="20" max="0" [max]="1 | waAudioParam: 0.1 : 'linear'"`);
    expectSamples(audio, (time) => (10 * time * (1 + sine(20, time))) / 2, 1e-3);
  });

  it('refuses a wrong type or frequency, and runs on', async () => {
    const errors = [];
    expectSamples(await lfo('frequency="-1" type="round"', {errors}), (time) => (1 + sine(1, time)) / 2, 1e-3);
    expect(errors).toEqual([
      'waLfo: [frequency] cannot be "-1". Use a number from 0 to 1000.',
      'waLfo: [type] cannot be "round". Use sine, triangle, square or sawtooth.',
    ]);
  });
});
