import fc from 'fast-check';
import {waveformOf} from '../../model/board/waveform';
import {aiffFile, RATE, sine, wavFile} from '../import/audio-files.fixture';
import {asHeard} from './as-heard';
import {encodingOf} from './encoding';
import {Loudness} from './loudness';
import {toPlainWav} from './plain-wav';

const audioOf = (samples: Float32Array<ArrayBuffer>) => ({
  length: samples.length,
  numberOfChannels: 1,
  sampleRate: RATE,
  getChannelData: () => samples,
});
function levellingGain(...channels: Float32Array[]) {
  const loudness = new Loudness(RATE);
  loudness.add(asHeard(channels));
  return loudness.levellingGain();
}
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
    const [quiet, loud] = [0.05, 0.9].map((level) => level * levellingGain(sine(1000, 1, level)));
    expect(quiet).toBeCloseTo(loud, 2);
    expect(20 * Math.log10(loud / Math.SQRT2)).toBeCloseTo(-16, 0);
  });

  it('is not swayed by silence around a sound', () => {
    const padded = new Float32Array(10 * RATE);
    padded.set(sine(1000, 1), 4 * RATE);
    expect(levellingGain(padded)).toBeCloseTo(levellingGain(sine(1000, 1)), 2);
  });

  it('is the same however the sound is cut into pieces', () => {
    const sound = sine(300, 1.3).map((sample, index) => (sample * index) / RATE);
    const property = fc.property(fc.integer({min: 1, max: 3000}), (length) => {
      const loudness = new Loudness(RATE);
      for (let at = 0; at < sound.length; at += length) loudness.add([sound.subarray(at, at + length)]);
      expect([loudness.levellingGain(), loudness.duration]).toEqual([levellingGain(sound), 1.3]);
    });
    fc.assert(property, {seed: 5, numRuns: 20});
  });

  for (const count of [4, 6]) {
    it(`measures ${count} channels as Web Audio plays them on two speakers`, async () => {
      const channels = Array.from({length: count}, (_, channel) =>
        sine(300 + 200 * channel, 0.5, 0.05 * (channel + 1)),
      );
      const context = new OfflineAudioContext(2, RATE / 2, RATE);
      const buffer = context.createBuffer(count, RATE / 2, RATE);
      channels.forEach((samples, channel) => buffer.copyToChannel(samples, channel));
      const source = new AudioBufferSourceNode(context, {buffer});
      source.connect(context.destination);
      source.start();
      const heard = await context.startRendering();
      expect(levellingGain(...channels)).toBeCloseTo(
        levellingGain(heard.getChannelData(0), heard.getChannelData(1)),
        2,
      );
    });
  }

  it('never clips a peak, raises noise without end, or divides by silence', () => {
    const click = new Float32Array(RATE).fill(0.5, 10, 11);
    expect([click, sine(1000, 1, 1e-4), new Float32Array(RATE)].map((samples) => levellingGain(samples))).toEqual([
      2, 8, 1,
    ]);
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
