// Soundfont files have no loop points, and going back to the start of a note would strike it again.
import type {Seconds} from 'ngx-audio-graph';
import type {Sample} from './sample';

/** Levels are compared over this long: more than a period of the lowest note. */
const WINDOW: Seconds = 0.05;
/** A note has faded, and is no use for a loop, below this part of its highest level. */
const FADED = 0.2;
/** How much of it is looped, by the time at which it fades: after the attack and before the release. */
const [LOOP_FROM, LOOP_TO] = [0.45, 0.85];
/** How much louder the end of a loop may be made. */
const MOST_LIFT = 8;
/** Engines read a little past the end of a loop to interpolate. */
const GUARD_FRAMES = 8;

const loops = /* @__PURE__ */ new WeakMap<Sample, Sample>();

/** The sum of the products of two stretches that end at `a` and `b`. */
function dot(channels: readonly Float32Array[], a: number, b: number, length: number, step = 1): number {
  let sum = 0;
  for (const samples of channels) {
    for (let back = 1; back <= length; back += step) sum += samples[a - back] * samples[b - back];
  }
  return sum;
}

function fadesAt(channels: readonly Float32Array[], window: number): number {
  const energies: number[] = [];
  for (let end = window; end <= channels[0].length; end += window) energies.push(dot(channels, end, end, window, 3));
  const floor = Math.max(...energies) * FADED ** 2;
  return (energies.findLastIndex((energy) => energy >= floor) + 1) * window;
}

/** The frame, just after `near`, at which the wave looks most like it does at `end`. */
function inPhaseWith(channels: readonly Float32Array[], end: number, near: number, window: number): number {
  const length = window >> 1;
  let [best, likeness] = [near, -Infinity];
  for (let start = near; start < near + window * 0.8; start++) {
    const here = dot(channels, start, end, length, 5) / Math.sqrt(dot(channels, start, start, length, 5));
    if (here > likeness) [best, likeness] = [start, here];
  }
  return best;
}

function makeLoop(sample: Sample): Sample {
  const {sampleRate, numberOfChannels, length, duration} = sample.buffer;
  const window = Math.round(WINDOW * sampleRate);
  // Something this short is a wave to repeat, not a note.
  if (length < 4 * window) return {...sample, loop: [sample.start, duration]};

  const channels = Array.from({length: numberOfChannels}, (_, channel) => sample.buffer.getChannelData(channel));
  const useful = Math.max(4 * window, fadesAt(channels, window));
  const end = Math.round(useful * LOOP_TO);
  const start = inPhaseWith(channels, end, Math.round(useful * LOOP_FROM), window);
  const [atStart, atEnd] = [start, end].map((frame) => dot(channels, frame, frame, window));
  const lift = Math.min(MOST_LIFT, Math.max(1 / MOST_LIFT, Math.sqrt(atStart / atEnd) || 1));
  const alike = Math.max(0, dot(channels, start, end, window) / Math.sqrt(atStart * atEnd) || 0);
  const crossing = (end - start) >> 1;

  const buffer = new AudioBuffer({length: end + GUARD_FRAMES, sampleRate, numberOfChannels});
  channels.forEach((original, channel) => {
    // Undoing the decay keeps the level from jumping up with each round.
    const level = (frame: number): number => original[frame] * lift ** ((frame - start) / (end - start));
    const samples = original.slice(0, buffer.length);
    for (let frame = start; frame < end; frame++) {
      // The end of the loop turns into what comes before its start, at a steady power.
      const early = Math.max(0, 1 - (end - frame) / crossing);
      const late = 1 - early;
      const mixed = early ? late * level(frame) + early * level(frame - (end - start)) : level(frame);
      samples[frame] = mixed / Math.sqrt(late ** 2 + early ** 2 + 2 * alike * late * early);
    }
    samples.copyWithin(end, start, start + GUARD_FRAMES);
    buffer.copyToChannel(samples, channel);
  });
  return {...sample, buffer, loop: [start / sampleRate, end / sampleRate]};
}

/** The same note with a seamless loop in its steady part. It is made when it is first needed. */
export function withSustainLoop(sample: Sample): Sample {
  if (sample.loop) return sample;
  if (!loops.has(sample)) loops.set(sample, makeLoop(sample));
  return loops.get(sample)!;
}
