import fc from 'fast-check';
import {peaksOf} from 'ngx-audio-graph/visuals';
import {bufferOf, RATE} from '../../testing/template.fixture';
import {peaksOfClips} from './peaks-of-clips';

const samplesOf = (...channels) => ({
  length: channels[0].length,
  numberOfChannels: channels.length,
  sampleRate: 1,
  getChannelData: (channel) => Float32Array.from(channels[channel]),
});

describe('peaksOf', () => {
  it('gives the largest magnitude of each slice over all channels, and no more than 1', () => {
    const audio = samplesOf([0, 0.25, 0, 0, 3, 0, NaN, 0.5], [0, 0, -0.75, 0.5, 0, 0, 0, 0]);
    expect([...peaksOf(audio, {count: 4})]).toEqual([0.25, 0.75, 1, 0.5]);
    expect(peaksOf(audio).length).toBe(1000);
  });

  it('takes a stretch in seconds, as far as there is audio', () => {
    const audio = bufferOf(RATE, (frame) => Math.floor((4 * frame) / RATE) / 4);
    expect([...peaksOf(audio, {count: 2, start: 0.25, end: 0.75})]).toEqual([0.25, 0.5]);
    expect([...peaksOf(audio, {count: 2, start: 0.5, end: 9})]).toEqual([0.5, 0.75]);
    expect([...peaksOf(audio, {count: 2, start: 9})]).toEqual([0, 0]);
    expect([...peaksOf(audio, {count: 2, start: 0.6, end: 0.5})]).toEqual([0, 0]);
  });

  it('leaves no gaps where there are more slices than samples', () => {
    expect([...peaksOf(samplesOf([0.25, -0.5]), {count: 4})]).toEqual([0.25, 0.25, 0.5, 0.5]);
  });

  it('finds a click of one sample wherever it is, in the slice of its time', () => {
    const sizes = fc.integer({min: 1, max: 300});
    fc.assert(
      fc.property(sizes, sizes, fc.nat(), (length, count, place) => {
        const at = place % length;
        const peaks = peaksOf(samplesOf(Array.from({length}, (_, frame) => -(frame === at))), {count});
        const slice = peaks.indexOf(1);
        expect(slice).toBeGreaterThanOrEqual(Math.max(0, Math.floor((at * count) / length)));
        expect(slice).toBeLessThanOrEqual(((at + 1) * count) / length);
      }),
      {seed: 1},
    );
  });

  it('names what is wrong', () => {
    expect(() => peaksOf('kick.wav')).toThrow(/give it an AudioBuffer/);
    for (const count of [0, 1.5, NaN]) expect(() => peaksOf(samplesOf([0]), {count})).toThrow(/count cannot be/);
    expect(() => peaksOf(samplesOf([0]), {start: -1})).toThrow(/cannot take -1/);
  });
});

describe('the peaks of clips', () => {
  const buffer = bufferOf(RATE, (frame) => (frame < RATE / 2 ? 0.5 : 1));
  const clip = (at, start, end, volume = 1) => ({buffer, at, start, end, volume});

  it('has each at its place and volume, the louder where they overlap, and silence between', async () => {
    const clips = [clip(0, 0, 0.5), clip(1, 0.5, 1, 0.25), clip(1.25, 0.25, 1)];
    const peaks = await peaksOfClips(clips, new AbortController().signal);
    const at = (time) => peaks[Math.floor((time / 2) * peaks.length)];
    expect([0, 0.4999, 0.51, 0.99, 1.1, 1.3, 1.6, 1.9999].map(at)).toEqual([0.5, 0.5, 0, 0, 0.25, 0.5, 1, 1]);
  });

  it('is shared by equal clips, outlives one caller, and is forgotten after the last', async () => {
    const callers = [0, 1, 2].map(() => new AbortController());
    const ask = (caller, volume) => peaksOfClips([clip(0, 0, 1, volume)], callers[caller].signal);
    const first = await ask(0, 0.5);
    expect([(await ask(1, 0.5)) === first, (await ask(1, 0.25)).at(-1)]).toEqual([true, 0.25]);
    callers[0].abort();
    expect((await ask(1, 0.5)) === first).toBe(true);
    callers[1].abort();
    expect((await ask(2, 0.5)) === first).toBe(false);
  });

  it('has one budget of time in a task, however many sounds wait', async () => {
    // A fake clock, on which each read of a sound's samples costs 5 ms. A timer marks the end of each task.
    let now = -1000;
    const reads = [0];
    const getChannelData = () => {
      now += 5;
      if (!reads[reads.length - 1]++) setTimeout(() => reads.push(0));
      return Float32Array.of(0.5);
    };
    const sound = () => ({...clip(0, 0, 1), buffer: {numberOfChannels: 1, sampleRate: 1, getChannelData}});
    performance.now = () => now;
    try {
      const all = await Promise.all(
        Array.from({length: 30}, () => peaksOfClips([sound()], new AbortController().signal)),
      );
      expect([all.every((peaks) => peaks[0] === 0.5), Math.max(...reads)]).toEqual([true, 3]);
    } finally {
      delete performance.now;
    }
  });

  it('gives up when it is aborted', async () => {
    const controller = new AbortController();
    const work = peaksOfClips([clip(0, 0, 1)], controller.signal);
    controller.abort(new Error('replaced'));
    await expect(work).rejects.toThrow('replaced');
  });
});
