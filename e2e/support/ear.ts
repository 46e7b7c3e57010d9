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
  /** Each with room to spare. */
  private channels = {left: new Float32Array(), right: new Float32Array()};
  private length = 0;
  /** The bytes of a frame that has come only in part. */
  private rest = Buffer.alloc(0);

  constructor(server: SoundServer, sink = 'speakers') {
    const format = ['--format=float32le', `--rate=${EAR_RATE}`, '--channels=2', '--latency-msec=20'];
    this.parec = spawn(findProgram('parec'), [`--device=${sink}.monitor`, ...format], {
      env: {...process.env, ...server.env},
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    this.parec.stdout.on('data', (chunk: Buffer) => this.take(chunk));
  }

  /** Forgets what has been heard so far. */
  clear() {
    this.channels = {left: new Float32Array(), right: new Float32Array()};
    this.length = 0;
  }

  /** One channel of everything since `clear`. */
  heard(channel: 'left' | 'right' = 'left') {
    return this.channels[channel].subarray(0, this.length);
  }

  /** Waits until a tone, or without `hertz` any sound, has been heard since `clear`. */
  async hears(hertz?: number) {
    let searched = 0;
    await until(hertz ? `a tone of ${hertz} Hz` : 'a sound', () => {
      const fresh = this.heard().subarray(searched);
      searched += fresh.length - (fresh.length % WINDOW);
      return (hertz ? toneLevel(fresh, hertz) : peakOf(fresh)) > AUDIBLE;
    });
  }

  /** Waits for `seconds` from now on without a tone, or without `hertz` without any sound. */
  async silence(hertz?: number, seconds = 0.3) {
    const length = Math.round(seconds * EAR_RATE);
    const start = this.heard().length;
    await until(hertz ? `the end of ${hertz} Hz` : 'silence', () => {
      const last = this.heard().subarray(start).subarray(-length);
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

  private take(chunk: Buffer) {
    const bytes = Buffer.concat([this.rest, chunk]);
    const frames = Math.floor(bytes.length / 8);
    for (const [index, side] of (['left', 'right'] as const).entries()) {
      if (this.length + frames > this.channels[side].length) {
        const larger = new Float32Array(2 * (this.length + frames));
        larger.set(this.channels[side]);
        this.channels[side] = larger;
      }
      for (let frame = 0; frame < frames; frame++)
        this.channels[side][this.length + frame] = bytes.readFloatLE(frame * 8 + index * 4);
    }
    this.length += frames;
    this.rest = bytes.subarray(frames * 8);
  }
}
