import type {ControlSource} from '../shared/controls';
import {Debouncer} from '../shared/debouncer';

/** An axis presses when it is this far from the middle, and lets go nearer in, so that a stick on the edge does not flutter. */
const PRESS_AT = 0.6;
const RELEASE_AT = 0.4;
const JITTER = 0.02;
/** An axis that stays away this long from the end where it was first read does not rest there. */
const LET_GO_MS = 500;

/** A gamepad's name without the USB ids, which each browser writes in its own way. */
export function gamepadName({id}: Pick<Gamepad, 'id'>): string {
  return id.replace(/^[\da-f]{1,4}-[\da-f]{1,4}-/i, '').replace(/\s*\((STANDARD GAMEPAD|Vendor:|XInput)[^)]*\)$/, '');
}

interface Axis {
  /** The first reading. */
  start: number;
  /**
   * The end where it was first read, which presses nothing, and when it was last there. It may be a pedal at rest or a
   * stick that is held: only time tells them apart.
   */
  restingEnd?: {direction: number; seenAt: number};
  /** The last value passed on, once the axis has first been moved in earnest. */
  reported?: number;
  direction: number;
}

function firstRead(value: number): Axis {
  const direction = Math.abs(value) > RELEASE_AT ? Math.sign(value) : 0;
  return {start: value, direction, restingEnd: direction ? {direction, seenAt: performance.now()} : undefined};
}

/** Follows an axis to a new value. Returns 1 or -1 for the end that it presses, or 0. */
function pressedDirection(axis: Axis, value: number): number {
  const holds = Math.sign(value) === axis.direction;
  axis.direction = Math.abs(value) > (holds ? RELEASE_AT : PRESS_AT) ? Math.sign(value) : 0;
  const {restingEnd} = axis;
  if (restingEnd && value * restingEnd.direction > RELEASE_AT) {
    restingEnd.seenAt = performance.now();
    return 0;
  }
  if (restingEnd && performance.now() - restingEnd.seenAt > LET_GO_MS) axis.restingEnd = undefined;
  return axis.direction;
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
      this.readAxis(`axis:${index + 1}`, (this.axes[index] ??= firstRead(value)), value);
    });
  }

  releaseAll(): void {
    this.debouncer.releaseAll();
  }

  private readAxis(control: string, axis: Axis, value: number): void {
    const direction = pressedDirection(axis, value);
    this.debouncer.set(`${control}+`, direction > 0);
    this.debouncer.set(`${control}-`, direction < 0);
    const moved = Math.abs(value - (axis.reported ?? axis.start)) > (axis.reported === undefined ? PRESS_AT : JITTER);
    if (!moved) return;
    axis.reported = value;
    // The ends are stretched, or jitter could keep the volume from ever reaching silence.
    this.source.move(control, (value * (1 + 2 * JITTER) + 1) / 2);
  }
}
