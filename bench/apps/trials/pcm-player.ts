import PCMPlayer from 'pcm-player';
import {SPEECH_RATE, speechTrials} from './speech-trials';

export const trials = speechTrials(async () => {
  // It then starts as soon as waPcmPlayer does.
  const options = {inputCodec: 'Int16', channels: 1, sampleRate: SPEECH_RATE, flushTime: 100, fftSize: 2048} as const;
  const player = new PCMPlayer(options);
  return {output: (player as unknown as {gainNode: GainNode}).gainNode, feed: (chunk) => player.feed(chunk.buffer)};
});
