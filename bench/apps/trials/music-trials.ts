// The trials of musical time, which each contender plays in its own way.
import {RATE, runningContext, sleep, type Trials} from './measure';

export interface Band {
  /** Starts `count` patterns of sixteenths, each of a sound of its own, and leaves them running. */
  patterns(output: AudioNode, clip: AudioBuffer, count: number, bpm: number, steps: readonly boolean[]): Promise<void>;
  /** A synth of one triangle wave and an envelope. @returns What plays a MIDI note for `NOTE_SECONDS`. */
  synth(output: AudioNode, hasTemplate: boolean): Promise<(note: number, when: number) => void>;
}

export const ENVELOPE = {attack: 0.005, decay: 0.01, sustain: 0.5, release: 0.02};
export const NOTE_SECONDS = 0.03;
export const STALL_MS = 400;
/** Sixteenths a second, at the 120 bpm of the stalls. */
export const STEPS_A_SECOND = 8;
const CHORD = 8;

const ONSET_FINDER = `registerProcessor('onsets', class extends AudioWorkletProcessor {
  process([[samples = []]]) {
    samples.forEach((sample, index) => sample > 0.5 && this.port.postMessage(currentFrame + index));
    return true;
  }
})`;

function clipOf(length: number, level: number): AudioBuffer {
  const clip = new AudioBuffer({length, sampleRate: RATE});
  clip.getChannelData(0).fill(level);
  return clip;
}

/** An output, and a check that something has reached it. It looks back 0.68 s. */
async function heardOutput(): Promise<[AudioNode, () => void]> {
  const context = await runningContext();
  const analyser = new AnalyserNode(context, {fftSize: 32_768});
  analyser.connect(context.destination);
  const check = (): void => {
    const samples = new Float32Array(analyser.fftSize);
    analyser.getFloatTimeDomainData(samples);
    if (!samples.some(Boolean)) throw new Error('Nothing was heard.');
  };
  return [analyser, check];
}

export function musicTrials(band: Band): Trials {
  async function notes(count: number, hasTemplate: boolean): Promise<number> {
    const [output, check] = await heardOutput();
    const play = await band.synth(output, hasTemplate);
    for (let played = 0; played < count; played += CHORD) {
      const when = output.context.currentTime + 0.05;
      for (let index = 0; index < CHORD; index++) play(48 + 3 * index + ((played / CHORD) % 3), when);
      await sleep(60);
    }
    await sleep(300);
    check();
    return 0;
  }

  return {
    async patterns(count) {
      const [output, check] = await heardOutput();
      await band.patterns(output, clipOf(RATE / 20, 0.01), count, 180, [true, false, true, true]);
      await sleep(2000);
      check();
      return 0;
    },
    plainNotes: (count) => notes(count, false),
    templateNotes: (count) => notes(count, true),

    /** @returns How many steps were not heard on their sample. */
    async stalls(seconds) {
      const context = await runningContext();
      await context.audioWorklet.addModule(URL.createObjectURL(new Blob([ONSET_FINDER], {type: 'text/javascript'})));
      const finder = new AudioWorkletNode(context, 'onsets');
      const onsets: number[] = [];
      finder.port.onmessage = ({data}) => onsets.push(data);
      finder.connect(context.destination);
      await band.patterns(finder, clipOf(1, 1), 1, 120, [true]);
      while (!onsets.length) await sleep(20);
      while (context.currentTime < onsets[0] / RATE + seconds) {
        await sleep(1000 - STALL_MS);
        for (const end = performance.now() + STALL_MS; performance.now() < end;);
      }
      await sleep(500);
      const frames = Array.from({length: seconds * STEPS_A_SECOND}, (_, n) => onsets[0] + (n * RATE) / STEPS_A_SECOND);
      return frames.filter((frame) => !onsets.includes(frame)).length;
    },
  };
}
