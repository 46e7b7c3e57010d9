export const DRUM_BANK = 128;
const DRUM_CHANNEL = 10;
const BANK_SELECT = 0;
const BANK_SELECT_FINE = 32;
/** The banks by which General MIDI 2 chooses between drums and melody. */
const GM2_DRUMS = 120;
const GM2_MELODY = 121;
/** In Yamaha's XG, this bank and the next have kits, and all others melody. */
const XG_KITS = 126;

interface Choice {
  hasDrums: boolean;
  bank: number;
  program: number;
  /** A bank that has been selected waits for the next program change. */
  nextBank?: number;
  nextFineBank?: number;
}

function choiceOf(hasDrums: boolean): Choice {
  return {hasDrums, bank: 0, program: 0};
}

function firstChoices(): Choice[] {
  return Array.from({length: 17}, (_, channel) => choiceOf(channel === DRUM_CHANNEL));
}

/** Which bank and program each channel plays, by the rules of General MIDI, Roland's GS and Yamaha's XG. */
export class ChannelPrograms {
  #choices = firstChoices();
  #isXg = false;

  of(channel: number): [bank: number, program: number] {
    const {hasDrums, bank, program} = this.#choices[channel];
    return [hasDrums || bank === GM2_DRUMS ? DRUM_BANK : bank, program];
  }

  control(channel: number, controller: number, value: number): void {
    if (controller === BANK_SELECT) this.#choices[channel].nextBank = value;
    // To GS it names a model of synthesizer, and no bank.
    if (controller === BANK_SELECT_FINE && this.#isXg) this.#choices[channel].nextFineBank = value;
  }

  change(channel: number, program: number): void {
    const choice = this.#choices[channel];
    const {nextBank} = choice;
    if (nextBank === GM2_MELODY || (this.#isXg && nextBank !== undefined)) choice.hasDrums = nextBank >= XG_KITS;
    choice.bank = nextBank || choice.nextFineBank || 0;
    choice.program = program;
  }

  /** @returns Whether it resets the synthesizer. */
  readSystemMessage(data: readonly number[]): boolean {
    // Each starts with its maker and a device, which may be any.
    const text = data.map((byte) => byte.toString(16).padStart(2, '0')).join('');
    if (/^41..4212401.15/.test(text)) {
      // The part 0 of GS is channel 10.
      const part = data[5] & 0x0f;
      this.#setDrums(part ? part + Number(part >= DRUM_CHANNEL) : DRUM_CHANNEL, data[7] > 0);
    }
    // The Part Mode of XG.
    if (/^431.4c080.07/.test(text)) this.#setDrums(data[4] + 1, data[6] > 0);

    const isXgReset = /^431.4c00007[ef]/.test(text);
    // General MIDI 1 or 2 on, and the reset of GS.
    if (!isXgReset && !/^(7e..090[13]|41..421240007f00)/.test(text)) return false;
    this.#isXg = isXgReset;
    this.#choices = firstChoices();
    return true;
  }

  #setDrums(channel: number, hasDrums: boolean): void {
    if (hasDrums !== this.#choices[channel].hasDrums) this.#choices[channel] = choiceOf(hasDrums);
  }
}
