// How every input is applied that is no param or property of a native node: see `native-inputs.ts` for those.
import type {SimpleChanges} from '@angular/core';
import type {DirectiveHost} from './directive-host';

/** Values by the names of their inputs. They are as a template or a user's options gave them, and so unchecked. */
export type Inputs = Readonly<Record<string, unknown>>;

/** The inputs that have changed, under the names of their fields. */
export function changedInputs(changes: SimpleChanges): Inputs {
  return Object.fromEntries(Object.entries(changes).map(([name, {currentValue}]) => [name, currentValue]));
}

/** Hands each input that is listed to its setter, in the setters' order. What a setter throws is reported. */
export function applyInputs(
  host: DirectiveHost,
  inputs: Inputs,
  setters: Readonly<Record<string, (value: unknown) => unknown>>,
): void {
  for (const name in setters) if (name in inputs) host.attempt(name, inputs[name], () => setters[name](inputs[name]));
}
