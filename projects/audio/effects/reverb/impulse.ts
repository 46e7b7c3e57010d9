import type {Hertz, Seconds} from 'ngx-audio-graph';
import {noise} from '../common/noise';

export interface Room {
  readonly duration: Seconds;
  readonly decay: number;
  readonly reverse: boolean;
}

/** A slider passes through many rooms, and a long one takes megabytes. */
const KEPT = 8;
/** The most recently used comes last. */
const impulses = /* @__PURE__ */ new Map<string, AudioBuffer>();

function generate({duration, decay, reverse}: Room, sampleRate: Hertz): AudioBuffer {
  const length = Math.round(duration * sampleRate);
  const impulse = new AudioBuffer({length, sampleRate, numberOfChannels: 2});
  const envelope = new Float32Array(length);
  for (let frame = 0; frame < length; frame++) envelope[frame] = (1 - frame / length) ** decay;

  for (const channel of [0, 1]) {
    const next = noise(channel + 1);
    const samples = new Float32Array(length);
    let energy = 0;
    for (let frame = 0; frame < length; frame++) energy += (samples[frame] = next() * envelope[frame]) ** 2;
    // With an energy of 1, every room is as loud as what goes into it.
    const scale = 1 / Math.sqrt(energy);
    for (let frame = 0; frame < length; frame++) samples[frame] *= scale;
    impulse.copyToChannel(reverse ? samples.reverse() : samples, channel);
  }
  return impulse;
}

/** Fading noise, different in each ear. Equal rooms share one buffer. */
export function impulseOf(room: Room, sampleRate: Hertz): AudioBuffer {
  const key = [room.duration, room.decay, room.reverse, sampleRate].join();
  const impulse = impulses.get(key) ?? generate(room, sampleRate);
  impulses.delete(key);
  impulses.set(key, impulse);
  if (impulses.size > KEPT) impulses.delete(impulses.keys().next().value!);
  return impulse;
}
