import {spawn} from 'node:child_process';
import {findProgram} from '../../test/browser/programs';
import type {SoundServer} from '../../test/browser/sound-server';
import {until} from './until';

export const EAR_RATE = 48_000;
/** Tones are measured in windows of 50 ms, which tell apart multiples of 20 Hz. */
const WINDOW = EAR_RATE / 20;
const AUDIBLE = 0.01;

export function peakOf(samples: Float32Array) {
  return samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
}

function amplitudeOf(window: Float32Array, hertz: number) {
  let [real, imaginary] = [0, 0];
  window.forEach((sample, index) => {
    const tapered = sample * (1 - Math.cos((2 * Math.PI * index) / window.length));
    real += tapered * Math.cos((2 * Math.PI * hertz * index) / EAR_RATE);
    imaginary += tapered * Math.sin((2 * Math.PI * hertz * index) / EAR_RATE);
  });
  return (2 * Math.hypot(real, imaginary)) / window.length;
}

/** The amplitude of one frequency in each 50 ms of a recording. */
export function toneLevels(samples: Float32Array, hertz: number) {
  return Array.from({length: Math.floor(samples.length / WINDOW)}, (_, index) =>
    amplitudeOf(samples.subarray(index * WINDOW, (index + 1) * WINDOW), hertz),
  );
}

export function toneLevel(samples: Float32Array, hertz: number) {
  return Math.max(0, ...toneLevels(samples, hertz));
}

/** Hears what reaches one null sink. Its waits count recorded samples, so a slow machine only makes them longer. */
export class Ear {
  private readonly parec;
  private chunks: Buffer[] = [];

  constructor(server: SoundServer, sink = 'speakers') {
    const format = ['--format=float32le', `--rate=${EAR_RATE}`, '--channels=2', '--latency-msec=20'];
    this.parec = spawn(findProgram('parec'), [`--device=${sink}.monitor`, ...format], {
      env: {...process.env, ...server.env},
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    this.parec.stdout.on('data', (chunk: Buffer) => this.chunks.push(chunk));
  }

  /** Forgets what has been heard so far. */
  clear() {
    const bytes = Buffer.concat(this.chunks);
    this.chunks = [bytes.subarray(bytes.length - (bytes.length % 8))];
  }

  /** One channel of everything since `clear`, but for the first `skipped` samples. */
  heard(channel: 'left' | 'right' = 'left', skipped = 0) {
    const bytes = Buffer.concat(this.chunks).subarray(skipped * 8);
    const samples = new Float32Array(Math.floor(bytes.length / 8));
    for (let frame = 0; frame < samples.length; frame++) {
      samples[frame] = bytes.readFloatLE(frame * 8 + (channel === 'left' ? 0 : 4));
    }
    return samples;
  }

  /** Waits until a tone, or without `hertz` any sound, has been heard since `clear`. */
  async hears(hertz?: number) {
    let examined = 0;
    await until(hertz ? `a tone of ${hertz} Hz` : 'a sound', () => {
      const fresh = this.heard('left', examined);
      examined += fresh.length - (fresh.length % WINDOW);
      return (hertz ? toneLevel(fresh, hertz) : peakOf(fresh)) > AUDIBLE;
    });
  }

  /** Waits for `seconds` from now on without a tone, or without `hertz` without any sound. */
  async silence(hertz?: number, seconds = 0.3) {
    const length = Math.round(seconds * EAR_RATE);
    const start = this.heard().length;
    await until(hertz ? `the end of ${hertz} Hz` : 'silence', () => {
      const last = this.heard('left', start).subarray(-length);
      return last.length === length && (hertz ? toneLevel(last, hertz) : peakOf(last)) < AUDIBLE / 5;
    });
  }

  /** The next `seconds` of the left channel. */
  async record(seconds: number) {
    const start = this.heard().length;
    const end = start + Math.round(seconds * EAR_RATE);
    await until(`${seconds} s of recording`, () => this.heard().length >= end);
    return this.heard().subarray(start, end);
  }

  close() {
    this.parec.kill();
  }
}
