/** One instrument of an SF2 or SF3 bank. */
export interface Preset {
  readonly name: string;
  /** 0 has the instruments of General MIDI, and 128 the drum kits. */
  readonly bank: number;
  /** From 0. */
  readonly program: number;
}

/** A program number from 0, a name, or a bank and a program. */
export type PresetChoice = number | string | Pick<Preset, 'bank' | 'program'>;
