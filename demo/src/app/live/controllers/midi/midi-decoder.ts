import type {ControlSource} from '../shared/controls';

export const NOTE_ON = 0x90;
const NOTE_OFF = 0x80;
const CONTROL_CHANGE = 0xb0;
const PROGRAM_CHANGE = 0xc0;
const ALL_SOUND_OFF = 120;
const ALL_NOTES_OFF = 123;
const PEDAL_DOWN = 64;

/** Turns one port's messages into controls, named `note:CHANNEL:N`, `cc:CHANNEL:N` and `program:CHANNEL:N`. */
export class MidiDecoder {
  private readonly values = new Map<string, number>();

  constructor(
    private readonly source: ControlSource,
    private readonly usesVelocity: () => boolean,
  ) {}

  take([status, number, value]: Iterable<number>): void {
    const type = status & 0xf0;
    const address = `${(status & 0x0f) + 1}:${number}`;
    if (type === PROGRAM_CHANGE && number !== undefined) return this.source.tap(`program:${address}`);
    if (value === undefined) return;
    if (type === NOTE_ON && value) this.source.down(`note:${address}`, {level: this.usesVelocity() ? value / 127 : 1});
    else if (type === NOTE_ON || type === NOTE_OFF) this.source.up(`note:${address}`);
    else if (type !== CONTROL_CHANGE) return;
    else if (number === ALL_SOUND_OFF || number === ALL_NOTES_OFF) this.source.releaseAll();
    else this.change(`cc:${address}`, value);
  }

  private change(control: string, value: number): void {
    const before = this.values.get(control) ?? 0;
    this.values.set(control, value);
    // A piano's pedal sweeps up through many values in one press. Some switches send the same one, and never a release.
    if (value < PEDAL_DOWN) this.source.up(control);
    else if (before < PEDAL_DOWN || before === value) this.source.down(control);
    this.source.move(control, value / 127);
  }
}
