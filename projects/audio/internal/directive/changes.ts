import type {SimpleChanges} from '@angular/core';
import type {DirectiveHost} from './directive-host';

/** For `ngOnChanges`: gives a function that uses an input's value if it has changed, and reports what it throws. */
export function changeApplier(
  host: DirectiveHost,
  changes: SimpleChanges,
): (name: string, use: (value: unknown) => void) => void {
  return (name, use) => {
    const change = changes[name];
    if (change) host.attempt(name, change.currentValue, () => use(change.currentValue));
  };
}
