import {type Signal, signal} from '@angular/core';

/** Undefined while the promise is pending. */
export type Outcome<Value> = {value?: Value; error?: unknown} | undefined;

/** How a promise turns out, as a signal. Angular's `resource` is still experimental, and would join the first load. */
export function outcomeOf<Value>(promise: Promise<Value>): Signal<Outcome<Value>> {
  const outcome = signal<Outcome<Value>>(undefined);
  promise.then(
    (value) => outcome.set({value}),
    (error: unknown) => outcome.set({error}),
  );
  return outcome;
}
