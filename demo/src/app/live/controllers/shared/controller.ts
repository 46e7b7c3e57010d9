import type {Signal} from '@angular/core';

export const CONTROLLER_KINDS = ['midi', 'streamDeck', 'gamepad', 'footSwitch'] as const;
export type ControllerKind = (typeof CONTROLLER_KINDS)[number];

/** An adapter from one kind of hardware to `Controls`. It works for as long as its injector lives. */
export interface Controller {
  /** The names of the devices that are connected. */
  readonly devices: Signal<readonly string[]>;
  /** What is wrong, each with the next step. */
  readonly problems: Signal<readonly string[]>;
  /** Lets the user pick a device, where the browser requires that. It must be called from a click. */
  add?(): Promise<void>;
}
