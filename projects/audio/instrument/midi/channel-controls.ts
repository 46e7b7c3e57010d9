import type {Seconds} from 'ngx-audio-graph';
import {Control, type Controls} from '../playing/controls';
import {levelOfVelocity} from '../playing/note-source';
import {CONTROL, PITCH_BEND, PRESSURE, RESET_CONTROLLERS} from './messages';
import type {MidiMessage} from './midi-reader';

const [MODULATION, VOLUME, PAN, EXPRESSION] = [1, 7, 10, 11];
/** The wheel's range is set in semitones and cents by these, after the parameter 0 has been chosen by the next two. */
const [DATA, DATA_FINE, PARAMETER_FINE, PARAMETER] = [6, 38, 100, 101];
const [OTHER_PARAMETER_FINE, OTHER_PARAMETER] = [98, 99];
const CENTRE = 0x2000;

/** The wheels and faders of one channel, as its messages leave them. */
export class ChannelControls implements Controls {
  readonly bend = new Control(0);
  readonly vibrato = new Control(0);
  readonly pan = new Control(0);
  readonly level = new Control(1);
  /** Where it is set, no message changes the wheel's range. In semitones. */
  fixedRange?: number;
  private controllers: Record<number, number> = {};
  private range = [2, 0];
  private wheel = 0;
  private pressure = 0;

  /** @param volume Where the controller of that name starts. */
  constructor(private readonly volume: number) {
    this.reset();
  }

  /** Goes back to how it started. @param time Now by default. */
  reset(time?: Seconds): void {
    this.controllers = {[VOLUME]: this.volume, [PAN]: 64};
    this.range = [2, 0];
    this.resetControllers();
    this.publish(time);
  }

  /** @param time Now by default. */
  handle(message: MidiMessage, time?: Seconds): void {
    if (this.read(message)) this.publish(time);
  }

  /** As `handle`, but nothing moves until `publish`. @returns Whether the message is one of a control. */
  read({kind, data: [first, second]}: MidiMessage): boolean {
    if (kind === CONTROL) this.control(first, second);
    else if (kind === PITCH_BEND) this.wheel = second * 128 + first - CENTRE;
    else if (kind === PRESSURE) this.pressure = first;
    else return false;
    return true;
  }

  private control(number: number, value: number): void {
    const {controllers} = this;
    controllers[number] = value;
    const setsRange = !controllers[PARAMETER] && !controllers[PARAMETER_FINE];
    if (number === DATA && setsRange) this.range = [value, 0];
    if (number === DATA_FINE && setsRange) this.range[1] = value;
    if (number === OTHER_PARAMETER || number === OTHER_PARAMETER_FINE) controllers[PARAMETER] = 127;
    if (number === RESET_CONTROLLERS) this.resetControllers();
  }

  /** The message of that name leaves the volume, the pan and the range alone. */
  private resetControllers(): void {
    Object.assign(this.controllers, {[MODULATION]: 0, [EXPRESSION]: 127, [PARAMETER]: 127, [PARAMETER_FINE]: 127});
    this.wheel = this.pressure = 0;
  }

  /** Moves the controls to where the messages have left them. @param time Now by default. */
  publish(time?: Seconds): void {
    const {controllers, wheel, range} = this;
    const cents = 100 * (this.fixedRange ?? range[0] + range[1] / 100);
    // The wheel and the pan have one step fewer above their centre than below.
    this.bend.set((cents * wheel) / (wheel > 0 ? CENTRE - 1 : CENTRE), time);
    this.pan.set(Math.max(-1, (controllers[PAN] - 64) / 63), time);
    this.vibrato.set((controllers[MODULATION] + this.pressure) / 127, time);
    this.level.set(levelOfVelocity(controllers[VOLUME]) * levelOfVelocity(controllers[EXPRESSION]), time);
  }
}

/** The control of a note's own that a message takes away from its rest, if any. */
export function controlMovedBy({kind, data: [first, second]}: MidiMessage): 'bend' | 'vibrato' | 'pan' | undefined {
  if (kind === PITCH_BEND && second * 128 + first !== CENTRE) return 'bend';
  if (kind === PRESSURE ? first : kind === CONTROL && first === MODULATION && second) return 'vibrato';
  return kind === CONTROL && first === PAN && second !== 64 ? 'pan' : undefined;
}
