import {onsetOf, outlineOf} from './sound-outline';

describe('onsetOf', () => {
  it('finds where sound rises out of noise, in either channel and across pieces, and cuts none of it', async () => {
    const right = Float32Array.from({length: 8000}, (_, frame) => (frame < 2500 ? 0.001 : 0.5) * Math.cos(frame));
    const pieces = [right.subarray(0, 1001), right.subarray(1001)].map((samples) => ({
      channels: [new Float32Array(samples.length), samples],
      sampleRate: 8000,
    }));
    const outline = await outlineOf(pieces, 1);
    expect([
      outline.duration,
      onsetOf(outline, 0, null),
      onsetOf(outline, 0.311, null),
      onsetOf(outline, 0.6, 0.9),
    ]).toEqual([1, 0.311, 0.311, 0.6]);
  });

  it('leaves a sound that is all silence', async () => {
    expect(onsetOf(await outlineOf([{channels: [new Float32Array(800)], sampleRate: 8000}], 0.1), 0, null)).toBe(0);
  });
});
