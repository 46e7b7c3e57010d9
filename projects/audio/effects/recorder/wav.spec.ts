import {RenderedAudio} from 'ngx-audio-graph/testing';
import {bufferOf, expectSamples, RATE} from '../../testing/template.fixture';
import {encodeWav} from '../public-api';

const decode = async (file) =>
  RenderedAudio.from(await new OfflineAudioContext(1, 1, RATE).decodeAudioData(await file.arrayBuffer()));

describe('encodeWav', () => {
  const sample = (frame, channel) => 0.9 * Math.sin(frame / (7 + channel));

  it('writes a file that decodes to the same samples', async () => {
    for (const channels of [1, 2]) {
      const buffer = bufferOf(1001, sample, channels);
      const file = encodeWav(buffer);
      expect([file.type, file.size]).toEqual(['audio/wav', 44 + 2002 * channels]);
      expectSamples(await decode(file), RenderedAudio.from(buffer), 5e-5);
      expectSamples(await decode(encodeWav(buffer, {bitDepth: 32})), RenderedAudio.from(buffer), 0);
    }
  });

  it('clips what is too loud for 16 bits instead of wrapping it round', async () => {
    const values = [2, 1, -1, -2, NaN];
    const file = encodeWav(bufferOf(5, (frame) => values[frame]));
    expect([...new Int16Array(await file.slice(44).arrayBuffer())]).toEqual([32767, 32767, -32768, -32768, 0]);
  });

  it('refuses another depth', () => {
    expect(() => encodeWav(bufferOf(1, sample), {bitDepth: 24})).toThrow('bitDepth cannot be 24. Use 16 or 32.');
  });
});
