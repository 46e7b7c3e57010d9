import WaveSurfer from 'wavesurfer.js';
import {ROW_HEIGHT, waveformTrials} from './waveform-trials';

/** With bars of the size that wa-waveform has. */
async function drawn(url: string, height: number): Promise<WaveSurfer> {
  const container = document.body.appendChild(document.createElement('div'));
  const wave = WaveSurfer.create({container, url, height, barWidth: 2, barGap: 1});
  await new Promise<unknown>((resolve) => wave.once('ready', resolve));
  return wave;
}

export const trials = waveformTrials({
  async draw(url) {
    const wave = await drawn(url, 64);
    return () => wave.destroy();
  },
  async playOneOf(count, url) {
    const [first] = await Promise.all(Array.from({length: count}, () => drawn(url, ROW_HEIGHT)));
    await first.play();
    return () => first.getCurrentTime();
  },
});
