import fc from 'fast-check';
import {waveformOf} from '../../model/board/waveform';
import {aiffFile, RATE, sine, wavFile} from './audio-files.fixture';
import {encodingOf} from './encoding';
import {labelFrom} from './labels';
import {levellingGain} from './loudness';
import {toPlainWav} from './plain-wav';

const audioOf = (samples: Float32Array<ArrayBuffer>) => ({
  length: samples.length,
  numberOfChannels: 1,
  sampleRate: RATE,
  getChannelData: () => samples,
});
const TONE = sine(440, 0.05);

describe('encodings', () => {
  it('are told from the bytes', () => {
    const files = [
      wavFile(TONE),
      wavFile(TONE, {tag: 0x31}),
      wavFile(TONE, {tag: 0x11}),
      wavFile(TONE, {container: 'RIFX'}),
      aiffFile(TONE),
    ];
    expect([...files, new TextEncoder().encode('<html>')].map(encodingOf)).toEqual([
      {name: 'WAV (16-bit PCM)'},
      {name: 'WAV (GSM 6.10)'},
      {name: 'WAV (IMA ADPCM)', convertWith: 'wav'},
      {name: 'RIFX WAV (16-bit PCM)', convertWith: 'wav'},
      {name: 'AIFF', convertWith: 'aiff'},
      undefined,
    ]);
  });

  for (const container of ['RIFX', 'RF64']) {
    it(`${container} is rewritten as a WAV of the same samples`, () => {
      const plain = Buffer.from(toPlainWav(wavFile(TONE, {container})));
      const expected = Buffer.from(wavFile(TONE));
      const formatAndData = (wav: Buffer) => wav.subarray(wav.indexOf('fmt '), wav.indexOf('JUNK'));
      expect(plain.toString('latin1', 0, 4)).toBe('RIFF');
      expect(formatAndData(plain)).toEqual(formatAndData(expected));
    });
  }

  it('are read from a damaged or cut header without an exception', () => {
    const file = fc.constantFrom('RIFF', 'RIFX', 'RF64').map((container) => wavFile(TONE, {container}));
    const property = fc.property(
      file,
      fc.integer({min: 12, max: 99}),
      fc.nat(255),
      fc.integer({min: 12, max: 120}),
      (bytes, at, value, length) => {
        bytes[at] = value;
        expect(encodingOf(bytes.slice(0, length))?.name).toContain('WAV');
        expect(toPlainWav(bytes.slice(0, length))).toHaveLength(length);
      },
    );
    fc.assert(property, {seed: 5, numRuns: 500});
  });
});

describe('levellingGain', () => {
  it('brings quiet and loud sounds to one level', () => {
    const [quiet, loud] = [0.05, 0.9].map((level) => level * levellingGain(audioOf(sine(1000, 1, level))));
    expect(quiet).toBeCloseTo(loud, 2);
    expect(20 * Math.log10(loud / Math.SQRT2)).toBeCloseTo(-16, 0);
  });

  it('is not swayed by silence around a sound', () => {
    const padded = new Float32Array(10 * RATE);
    padded.set(sine(1000, 1), 4 * RATE);
    expect(levellingGain(audioOf(padded))).toBeCloseTo(levellingGain(audioOf(sine(1000, 1))), 2);
  });

  it('never clips a peak, raises noise without end, or divides by silence', () => {
    const click = new Float32Array(RATE).fill(0.5, 10, 11);
    expect(
      [click, sine(1000, 1, 1e-4), new Float32Array(RATE)].map((samples) => levellingGain(audioOf(samples))),
    ).toEqual([2, 8, 1]);
  });
});

describe('waveformOf', () => {
  it('outlines the trimmed stretch', () => {
    const audio = audioOf(new Float32Array(4800).fill(0.5, 2400));
    expect(waveformOf(audio)).toBe('0'.repeat(24) + 'z'.repeat(24));
    expect(waveformOf(audio, 0.3, 9)).toBe('z'.repeat(48));
    expect(waveformOf(audio, 9)).toBe('0'.repeat(48));
  });
});

describe('labelFrom', () => {
  for (const [path, label] of [
    ['kit/03_air-horn.wav', 'Air horn'],
    ['01 - Hi-hat open.MP3', 'Hi-hat open'],
    ['808 kick.wav', '808 kick'],
    ['12345__crowd_cheer.flac', 'Crowd cheer'],
    ['007.wav', '007'],
    ['___.wav', '___'],
    ['<img src=x>.wav', '<img src=x>'],
  ]) {
    it(`makes “${label}” of ${path}`, () => expect(labelFrom(path)).toBe(label));
  }
});
