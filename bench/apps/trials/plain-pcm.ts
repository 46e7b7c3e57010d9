// As it is mostly written by hand: a buffer for each chunk, at the chunk's own rate, each starting as the last ends.
import {runningContext} from './measure';
import {SPEECH_RATE, speechTrials} from './speech-trials';

const LEAD = 0.1;

export const trials = speechTrials(async () => {
  const context = await runningContext();
  const output = context.createGain();
  output.connect(context.destination);
  let time = 0;
  const feed = (chunk: Int16Array): void => {
    const buffer = context.createBuffer(1, chunk.length, SPEECH_RATE);
    buffer.copyToChannel(
      new Float32Array(chunk).map((sample) => sample / 32768),
      0,
    );
    const source = new AudioBufferSourceNode(context, {buffer});
    source.connect(output);
    if (time < context.currentTime) time = context.currentTime + LEAD;
    source.start(time);
    time += buffer.duration;
  };
  return {output, feed};
});
