import type {ControlSource} from '../shared/controls';
import {Debouncer} from '../shared/debouncer';

/** An axis presses when it is this far from rest, and lets go nearer in, so that a stick on the edge does not flutter. */
const PRESS_AT = 0.6;
const RELEASE_AT = 0.4;
const JITTER = 0.02;

/** A gamepad's name without the USB ids, which each browser writes in its own way. */
export function gamepadName({id}: Pick<Gamepad, 'id'>): string {
  return id.replace(/^[\da-f]{1,4}-[\da-f]{1,4}-/i, '').replace(/\s*\((STANDARD GAMEPAD|Vendor:|XInput)[^)]*\)$/, '');
}

interface Axis {
  rest: number;
  /** The last value passed on, once the axis has first been moved in earnest. */
  reported?: number;
  direction: number;
}

/** Turns a gamepad's readings into controls: `button:N`, `axis:N` as a knob, and `axis:N+` and `axis:N-` as buttons. */
export class GamepadReader {
  private readonly debouncer: Debouncer;
  private readonly axes: Axis[] = [];

  constructor(private readonly source: ControlSource) {
    this.debouncer = new Debouncer(source);
  }

  read({buttons, axes}: Pick<Gamepad, 'buttons' | 'axes'>): void {
    buttons.forEach(({pressed}, index) => this.debouncer.set(`button:${index + 1}`, pressed));
    axes.forEach((value, index) => {
      // Pedals and triggers rest at one end of their travel, and sticks in the middle.
      this.readAxis(`axis:${index + 1}`, (this.axes[index] ??= {rest: Math.round(value), direction: 0}), value);
    });
  }

  releaseAll(): void {
    this.debouncer.releaseAll();
  }

  private readAxis(control: string, axis: Axis, value: number): void {
    const travel = value - axis.rest;
    axis.direction = Math.abs(travel) > (axis.direction ? RELEASE_AT : PRESS_AT) ? Math.sign(travel) : 0;
    this.debouncer.set(`${control}+`, axis.direction > 0);
    this.debouncer.set(`${control}-`, axis.direction < 0);
    const moved = axis.reported === undefined ? axis.direction : Math.abs(value - axis.reported) > JITTER;
    if (!moved) return;
    axis.reported = value;
    // The ends are stretched, or jitter could keep the volume from ever reaching silence.
    this.source.move(control, (value * (1 + 2 * JITTER) + 1) / 2);
  }
}
