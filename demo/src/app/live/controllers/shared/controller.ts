import type {Signal} from '@angular/core';

export const CONTROLLER_KINDS = ['midi', 'streamDeck', 'gamepad', 'footSwitch'] as const;
export type ControllerKind = (typeof CONTROLLER_KINDS)[number];

/**
 * An adapter from one kind of hardware to `Controls`. It works for as long as its injector lives. That is while it is
 * switched on and its tab is in front, so let go of the hardware in `DestroyRef.onDestroy`.
 *
 * Make it an `@Injectable()` class. For each device, get `inject(Controls).source('kind:NAME')`. Call its `down`, `up`,
 * `tap` or `move` with a control's name, such as `button:1`, and `releaseAll` when the device goes. Learning and
 * bindings then work by themselves.
 */
export interface Controller {
  /** The names of the devices that are connected. */
  readonly devices: Signal<readonly string[]>;
  /** What is wrong, each with the next step. */
  readonly problems: Signal<readonly string[]>;
  /** Lets the user pick a device, where the browser requires that. It must be called from a click. */
  add?(): Promise<void>;
}
