// Works out four stems of eight bars, sample by sample. An app of your own would load files.
const RATE = 48_000;
export const BPM = 100;
export const BARS = 8;
const EIGHTH = 30 / BPM;

/** The lowest note of each bar's chord, and its third. */
const CHORDS = [
  [57, 3],
  [53, 4],
  [48, 4],
  [55, 4],
];
/** An eighth each, above that note. */
const TUNES = [
  [12, null, 19, 24, null, 19, 14, 12],
  [19, 14, null, 12, 7, null, 12, null],
];

/** A sound: its level at each time since its start. */
type Wave = (time: number) => number;

const sine = (cycles: number): number => Math.sin(2 * Math.PI * cycles);
const noise = (): number => Math.random() * 2 - 1;

function pluck(note: number, level: number, brightness: number): Wave {
  const hertz = 440 * 2 ** ((note - 69) / 12);
  return (time) => {
    const bend = brightness * Math.exp(-6 * time) * sine(hertz * time);
    return level * Math.exp(-4 * time) * sine(hertz * time + bend);
  };
}

const kick: Wave = (time) =>
  0.4 * Math.exp(-14 * time) * sine(50 * time - 3 * Math.expm1(-40 * time));
const snare: Wave = (time) =>
  0.12 * Math.exp(-22 * time) * (noise() + sine(190 * time));
const hat: Wave = (time) => 0.05 * Math.exp(-70 * time) * noise();

/** What each stem plays at an eighth of a bar. */
const PARTS: Record<string, (eighth: number, bar: number) => Wave[]> = {
  Drums: (eighth) => [[kick, hat, snare, hat][eighth % 4]],
  Bass: (eighth, bar) =>
    [0, 3, 4, 6].includes(eighth)
      ? [pluck(CHORDS[bar % 4][0] - 12, 0.18, 0.2)]
      : [],
  Keys: (eighth, bar) => {
    const [root, third] = CHORDS[bar % 4];
    const chord = eighth % 4 === 2 ? [0, third, 7] : [];
    return chord.map((step) => pluck(root + step, 0.06, 0.1));
  },
  Lead: (eighth, bar) => {
    const step = TUNES[bar < 4 ? 0 : 1][eighth];
    return step ? [pluck(CHORDS[bar % 4][0] + step, 0.12, 0.25)] : [];
  },
};

export const STEM_NAMES = Object.keys(PARTS);

export function makeStem(name: string): AudioBuffer {
  const samples = new Float32Array(BARS * 8 * EIGHTH * RATE);
  const length = EIGHTH * RATE;
  for (let count = 0; count < BARS * 8; count++) {
    for (const wave of PARTS[name](count % 8, Math.floor(count / 8))) {
      for (let frame = 0; frame < length; frame++) {
        const edge = Math.min(1, frame / 48, (length - frame) / 960);
        samples[Math.round(count * length) + frame] +=
          edge * wave(frame / RATE);
      }
    }
  }
  const buffer = new AudioBuffer({length: samples.length, sampleRate: RATE});
  buffer.copyToChannel(samples, 0);
  return buffer;
}
