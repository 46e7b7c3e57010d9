// The trial of a chain of effects, which each contender builds in its own way.
import {RATE} from './measure';

export const EFFECTS_SECONDS = 30;

/** A loud stereo chord, as long as the render. */
export function chord(): AudioBuffer {
  const buffer = new AudioBuffer({length: EFFECTS_SECONDS * RATE, numberOfChannels: 2, sampleRate: RATE});
  [220, 330].forEach((frequency, channel) => {
    const samples = buffer.getChannelData(channel);
    for (let frame = 0; frame < samples.length; frame++)
      samples[frame] = 0.5 * Math.sin((2 * Math.PI * frequency * frame) / RATE);
  });
  return buffer;
}

/** Times the building of a chain, the loading of its worklets and its render, and checks that it sounds to the end. */
export async function timeChain(render: () => Promise<AudioBuffer>): Promise<number> {
  const start = performance.now();
  const buffer = await render();
  const ms = performance.now() - start;
  if (
    !buffer
      .getChannelData(1)
      .subarray(-RATE)
      .some((sample) => Math.abs(sample) > 0.01)
  )
    throw new Error('The chain is silent.');
  return ms;
}
