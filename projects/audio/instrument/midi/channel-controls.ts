import type {Seconds} from 'ngx-audio-graph';
import {Control, type Controls} from '../playing/controls';
import {levelOfVelocity} from '../playing/note-source';
import {CONTROL, PITCH_BEND, PRESSURE, RESET_CONTROLLERS, SYSTEM_RESET} from './messages';
import type {MidiMessage} from './midi-reader';

const [MODULATION, VOLUME, PAN, EXPRESSION] = [1, 7, 10, 11];
/** A registered parameter is set by the first two, after it has been chosen by the next two. */
const [DATA, DATA_FINE, PARAMETER_FINE, PARAMETER] = [6, 38, 100, 101];
const [OTHER_PARAMETER_FINE, OTHER_PARAMETER] = [98, 99];
/** The registered parameters. */
const [BEND_RANGE, FINE_TUNING, COARSE_TUNING] = [0, 1, 2];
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
  /** The two bytes of each registered parameter, by its number. */
  private parameters: number[][] = [];
  private wheel = 0;
  private pressure = 0;

  /** @param volume Where the controller of that name starts. */
  constructor(private readonly volume: number) {
    this.reset();
  }

  /** Goes back to how it started. @param time Now by default. */
  reset(time?: Seconds): void {
    this.resetAll();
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
    else if (kind === SYSTEM_RESET) this.resetAll();
    else return false;
    return true;
  }

  private control(number: number, value: number): void {
    const {controllers} = this;
    controllers[number] = value;
    const parameter = controllers[PARAMETER] ? undefined : this.parameters[controllers[PARAMETER_FINE]];
    if (number === DATA) parameter?.splice(0, 2, value, 0);
    if (number === DATA_FINE) parameter?.splice(1, 1, value);
    if (number === OTHER_PARAMETER || number === OTHER_PARAMETER_FINE) controllers[PARAMETER] = 127;
    if (number === RESET_CONTROLLERS) this.resetControllers();
  }

  private resetAll(): void {
    this.controllers = {[VOLUME]: this.volume, [PAN]: 64};
    this.parameters = [
      [2, 0],
      [64, 0],
      [64, 0],
    ];
    this.resetControllers();
  }

  /** The message of that name leaves the volume, the pan and the registered parameters alone. */
  private resetControllers(): void {
    Object.assign(this.controllers, {[MODULATION]: 0, [EXPRESSION]: 127, [PARAMETER]: 127, [PARAMETER_FINE]: 127});
    this.wheel = this.pressure = 0;
  }

  /** Moves the controls to where the messages have left them. @param time Now by default. */
  publish(time?: Seconds): void {
    const {controllers, wheel} = this;
    const {[BEND_RANGE]: range, [FINE_TUNING]: fine, [COARSE_TUNING]: coarse} = this.parameters;
    const tuning = 100 * (coarse[0] - 64 + (fine[0] * 128 + fine[1] - CENTRE) / CENTRE);
    const cents = 100 * (this.fixedRange ?? range[0] + range[1] / 100);
    // The wheel and the pan have one step fewer above their centre than below.
    this.bend.set(tuning + (cents * wheel) / (wheel > 0 ? CENTRE - 1 : CENTRE), time);
    this.pan.set(Math.max(-1, (controllers[PAN] - 64) / 63), time);
    this.vibrato.set((controllers[MODULATION] + this.pressure) / 127, time);
    this.level.set(levelOfVelocity(controllers[VOLUME]) * levelOfVelocity(controllers[EXPRESSION]), time);
  }
}

/** The control of a note's own that a message may take away from its rest, if any. */
export function controlMovedBy({kind, data: [first, second]}: MidiMessage): 'bend' | 'vibrato' | 'pan' | undefined {
  if (kind === PITCH_BEND && second * 128 + first !== CENTRE) return 'bend';
  if (kind === CONTROL && first === PARAMETER_FINE && (second === FINE_TUNING || second === COARSE_TUNING))
    return 'bend';
  if (kind === PRESSURE ? first : kind === CONTROL && first === MODULATION && second) return 'vibrato';
  return kind === CONTROL && first === PAN && second !== 64 ? 'pan' : undefined;
}
