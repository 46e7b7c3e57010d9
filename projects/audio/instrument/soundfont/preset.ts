/**
 * One instrument of an SF2 or SF3 bank. Each of its notes is a `Voice` on native nodes, so it goes through buses and
 * effects, and renders offline.
 *
 * These parts of SoundFont 2.04 are followed:
 *
 * - Zones: key and velocity ranges, global zones, a preset's offsets and exclusive classes.
 * - Samples: offsets, the loop modes, root key, tuning, and fixed key and velocity.
 * - Level: attenuation, pan and so stereo pairs, the volume envelope and tremolo.
 * - Filter and pitch: the low-pass filter with its resonance, the modulation envelope and both LFOs.
 * - Default modulators: velocity, volume and expression to level; pan; pitch bend; modulation and pressure to vibrato.
 * - A bank's modulators: from velocity and key to anything, and new amounts for pitch bend, pan and the wheel's
 *   vibrato.
 *
 * These are left out:
 *
 * - Samples in ROM, and the lowest 8 bits of 24-bit samples.
 * - The sends to reverb and chorus.
 * - The default modulator from velocity to cutoff, which FluidSynth leaves out too.
 * - Any other modulator from a controller, and linked modulators.
 *
 * A note plays its first 32 layers, and is silent if the preset has no zone for it. A sample of full scale peaks at
 * 0.25, which leaves room for chords. A zone's attenuation counts 0.4 of its decibels, as on the sound cards that banks
 * are voiced for. A sample ends when its envelope is 60 dB down. The browser interpolates the samples.
 *
 * Known differences:
 *
 * - A note moves to new nodes at a resume, a seek, a new rate, or a `stop()` whose release outlasts the decay. Its
 *   envelopes and LFOs carry on. But its filter starts from rest, and its sample from where it would be without pitch
 *   modulation. That can change the level if an LFO sweeps a resonant filter over many octaves. A note that ends by its
 *   `duration` has no such break.
 * - A scheduled note ends the others of its exclusive class even if it is cancelled in the last second before its time.
 * - Under Jest, node-web-audio-api lets a filter become unstable if a preset sweeps it past half the sample rate.
 */
export interface Preset {
  /** As the file spells it, such as `'Violin'`. */
  readonly name: string;
  /** 0 has the instruments of General MIDI, and 128 the drum kits. */
  readonly bank: number;
  /** The program number, counted from 0: 40 is General MIDI's violin. */
  readonly program: number;
}

/**
 * Chooses a preset of an SF2 or SF3 bank.
 *
 * - A number is that program, counted from 0, in the lowest bank that has it.
 * - A string is a name, in any case.
 * - `{bank, program}` is exactly that preset. Bank 128 has the drum kits.
 */
export type PresetChoice = number | string | Pick<Preset, 'bank' | 'program'>;
