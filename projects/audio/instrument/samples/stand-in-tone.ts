import {midiToFrequency} from '../notes/notes';
import type {Sample} from './sample';

/** About as loud as a note of a soundfont. */
const LEVEL = 0.12;
const [FRAMES, CYCLES, SAMPLE_RATE] = [4800, 40, 48000];

let tone: Sample | undefined;

/** A sine that loops for ever. */
export function standInTone(): Sample {
  if (tone) return tone;
  const buffer = new AudioBuffer({length: FRAMES, sampleRate: SAMPLE_RATE});
  const wave = Float32Array.from(
    {length: FRAMES},
    (_, frame) => LEVEL * Math.sin((2 * Math.PI * CYCLES * frame) / FRAMES),
  );
  buffer.copyToChannel(wave, 0);
  const note = 12 * Math.log2(CYCLES / buffer.duration / midiToFrequency(0));
  return (tone = {buffer, note, start: 0, loop: [0, buffer.duration]});
}
