import fc from 'fast-check';
import {Framer} from '../capture/framer';
import {cut, fitSine, sine} from '../pcm.fixture';
import {ChunkDecoder} from './chunk-decoder';
import {Resampler} from './resampler';
import {SampleQueue} from './sample-queue';

const RATES = [8000, 11025, 16000, 22050, 24000, 32000, 44100, 48000, 96000];
const SEEDED = {seed: 23, numRuns: 60};
const lengths = fc.array(fc.integer({min: 1, max: 300}), {minLength: 1, maxLength: 8});

function resampled(samples, from, to) {
  const queue = new SampleQueue(1);
  queue.push(samples);
  const resampler = new Resampler(queue, from / to);
  return resampler.read(0, resampler.reach, Math.min(1500, resampler.countFrom(resampler.reach, false)));
}

describe('the decoder of chunks', () => {
  const decode = (format, ...bytes) => [...new ChunkDecoder(format).decode(Uint8Array.from(bytes))];

  it('gives the values of G.711', () => {
    const whole = (samples) => samples.map((sample) => sample * 32768 + 0);
    expect(whole(decode('mulaw', 0xff, 0xfe, 0x7e, 0xef, 0x80, 0x00))).toEqual([0, 8, -8, 132, 32124, -32124]);
    expect(whole(decode('alaw', 0xd5, 0x55, 0xd4, 0xc5, 0xaa, 0x2a))).toEqual([8, -8, 24, 264, 32256, -32256]);
  });

  it('reads little-endian numbers, and silences those that are not finite', () => {
    expect(decode('int16', 0, 0x40, 0, 0x80)).toEqual([0.5, -1]);
    expect(decode('float32', 0, 0, 0, 0x3f, 0, 0, 0xc0, 0x7f, 0, 0, 0x80, 0x7f)).toEqual([0.5, 0, 0]);
  });

  it('gives the same samples wherever the bytes are cut, and however each piece comes', () => {
    const WAYS = [
      (bytes) => bytes.buffer,
      (bytes) => Uint8Array.of(9, ...bytes, 9).subarray(1, -1),
      (bytes) => new DataView(bytes.buffer),
      (bytes) => btoa(String.fromCharCode(...bytes)),
      (bytes) => btoa(String.fromCharCode(...bytes)).replace(/[+/=]/g, (sign) => ({'+': '-', '/': '_'})[sign] ?? ''),
    ];
    const formats = fc.constantFrom('int16', 'float32', 'mulaw', 'alaw');
    const sizes = fc.array(fc.integer({min: 1, max: 9}), {minLength: 1});
    fc.assert(
      fc.property(formats, fc.uint8Array({maxLength: 200, size: 'max'}), sizes, (format, bytes, pieces) => {
        const decoder = new ChunkDecoder(format);
        const found = cut(bytes, ...pieces).flatMap((piece, at) => [...decoder.decode(WAYS[at % 5](piece))]);
        expect(found).toEqual(decode(format, ...bytes));
      }),
      SEEDED,
    );
  });
});

describe('the resampler', () => {
  it('keeps a low and a high tone 70 dB pure and at their level, between any two usual rates', () => {
    const wrong = RATES.flatMap((from) =>
      RATES.flatMap((to) =>
        [440, 0.4 * Math.min(from, to)].flatMap((frequency) => {
          const {level, purity} = fitSine(resampled(sine(frequency, from, 6000), from, to), frequency, to);
          return purity > 70 && Math.abs(level - 0.5) < 0.001 ? [] : [{from, to, frequency, level, purity}];
        }),
      ),
    );
    expect(wrong).toEqual([]);
  });

  it('keeps what the lower rate cannot hold 70 dB down', () => {
    for (const from of [44100, 48000]) {
      for (const to of [8000, 16000, 24000]) {
        for (const frequency of [to / 2 + 50, to * 0.6, 20000]) {
          const peak = Math.max(...resampled(sine(frequency, from, 4000, 1), from, to).map(Math.abs));
          expect(20 * Math.log10(peak)).toBeLessThan(-70);
        }
      }
    }
  });
});

describe('the frames of a capture', () => {
  it('are the same however the signal is cut, and hold all of it', () => {
    const channels = [sine(500, 48000, 3000), sine(900, 48000, 3000)];
    const framesOf = (sampleRate, length, sizes) => {
      const frames = [];
      const framer = new Framer(48000, {sampleRate, channels: 2, length}, (frame) => frames.push([...frame]));
      const [left, right] = channels.map((samples) => cut(samples, ...sizes));
      left.forEach((samples, at) => framer.add([samples, right[at]]));
      framer.flush();
      return frames;
    };
    fc.assert(
      fc.property(fc.constantFrom(...RATES), fc.integer({min: 8, max: 400}), lengths, (rate, length, sizes) => {
        const frames = framesOf(rate, length, sizes);
        expect(frames.map((frame) => frame.length)).toEqual(Array(Math.ceil(rate / 16 / length)).fill(2 * length));
        expect(frames.join()).toBe(framesOf(rate, length, [3000]).join());
      }),
      {...SEEDED, numRuns: 15},
    );
  });
});

describe('the queue of samples', () => {
  it('holds no more after an hour than after a minute', () => {
    const queue = new SampleQueue(1);
    const chunk = new Float32Array(160);
    let largest = 0;
    for (let count = 0; count < 3600 * 50; count++) {
      queue.push(chunk);
      queue.forgetBefore(queue.end - 8000);
      largest = Math.max(largest, queue.samples.length);
    }
    expect([queue.end, largest]).toEqual([3600 * 8000, 2 * 8000 + 160]);
  });
});
