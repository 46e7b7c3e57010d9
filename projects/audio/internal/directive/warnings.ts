// Likely mistakes that are no errors. They go to the console and to the inspector. Warn only behind `ngDevMode`.
import type {DirectiveHost} from './directive-host';
import {placeOf} from './angular-internals';

export interface Warning {
  /** Short enough for a box of the inspector. */
  readonly title: string;
  readonly advice: string;
}

type Warnings = Map<DirectiveHost, Set<Warning>>;

const standing = /* @__PURE__ */ new WeakMap<BaseAudioContext, Warnings>();
const printed = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** @param scope The warning is printed once for this: by default, for the directive's place in its template. */
export function printOnce(host: DirectiveHost, {title, advice}: Warning, scope: object = placeOf(host) ?? host): void {
  const titles = printed.get(scope) ?? new Set();
  if (titles.has(title)) return;
  printed.set(scope, titles.add(title));
  console.warn(`${host.name}: ${title}. ${advice}`);
}

/** Prints a warning once, and keeps it for the inspector until the directive goes. */
export function warn(context: BaseAudioContext, host: DirectiveHost, warning: Warning, scope?: object): void {
  if (host.destroyRef.destroyed) return;
  const ofContext: Warnings = standing.get(context) ?? new Map();
  standing.set(context, ofContext);
  if (!ofContext.has(host)) host.destroyRef.onDestroy(() => ofContext.delete(host));
  ofContext.set(host, (ofContext.get(host) ?? new Set()).add(warning));
  printOnce(host, warning, scope);
}

export function withdraw(context: BaseAudioContext, host: DirectiveHost, warning: Warning): void {
  standing.get(context)?.get(host)?.delete(warning);
}

export function warningsIn(context: BaseAudioContext): ReadonlyMap<DirectiveHost, ReadonlySet<Warning>> {
  return standing.get(context) ?? new Map();
}
