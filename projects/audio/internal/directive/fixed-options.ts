import {HostAttributeToken, inject, type InjectionToken} from '@angular/core';

/** @inline */
export type Options = Record<string, unknown>;

/** Gives a directive its options. It is told the names of those that are inputs too. */
type OptionsSource = (fixed: readonly string[]) => object;

/** Left here by `*waNodeOptions` or `createAudio` for the first directive of the view that it is creating. */
let offered: OptionsSource | undefined;

export function withOptions<T>(options: OptionsSource, createView: () => T): T {
  // A service that the view injects may call `createAudio`.
  const outer = offered;
  offered = options;
  try {
    return createView();
  } finally {
    offered = outer;
  }
}

export function injectAttribute(name: string): string | null {
  return inject(new HostAttributeToken(name), {optional: true});
}

/** An attribute that holds a finite number. Any other is left to its input to report. */
export function injectNumber(name: string): number | undefined {
  const text = injectAttribute(name);
  return text?.trim() && isFinite(Math.fround(+text)) ? +text : undefined;
}

/** A directive's construction options: its static attributes of these names, under those of `*waNodeOptions`. */
export function injectOptions(names: readonly string[] = []): Options {
  const options: Options = {};
  for (const name of names) {
    const text = injectAttribute(name);
    if (text) options[name] = isNaN(Number(text)) ? text : Number(text);
  }
  // To a native constructor, null is 0 and only undefined is nothing.
  if (offered) for (const [name, value] of Object.entries(offered(names))) options[name] = value ?? options[name];
  offered = undefined;
  return options;
}

/** A fixed option is an input too, so that a binding which would be ignored is explained instead. */
export function checkFixed(options: Options, name: string, value: unknown): void {
  if (value != null && value !== options[name] && Number(value) !== options[name]) {
    throw new Error(
      ngDevMode
        ? `It is fixed at construction: use a static attribute, or *waNodeOptions="{${name}: …}".`
        : 'It is fixed.',
    );
  }
}

/** Fills in an option from a token. @returns False while the option is given as null. */
export function fromOptionOrToken(options: Options, name: string, token: InjectionToken<unknown>): boolean {
  if (name in options) return !!options[name];
  options[name] = inject(token, {optional: true});
  if (options[name]) return true;
  throw new Error(`Give it *waNodeOptions="{${name}: …}", or provide the ${token}.`);
}
