import {booleanAttribute, type SimpleChanges} from '@angular/core';
import {bindParam} from '../params/automate';
import {defaultOf} from '../platform/stand-ins';
import {toNumber} from './bindings';
import {checkFixed} from './fixed-options';
import type {NodeDirective} from './node-class';

type Node = AudioNode & NodeDirective;

const names: Record<string, string> = {};

/** `gain` for `gainInput`. Kept, because a property is slow to look up by a string that was just cut. */
function nameOf(key: string): string {
  return (names[key] ??= key.endsWith('Input') ? key.slice(0, -'Input'.length) : '');
}

/** Sets a native property from an input. Null restores the native default. */
export function setProp(node: Node, name: string, input: unknown): void {
  const props = node as unknown as Record<string, unknown>;
  const value = input ?? node.ɵoptions[name] ?? defaultOf(node.ɵspec, name);
  if (value === undefined) return;
  node.ɵhost.attempt(name, value, () => {
    const kind = typeof props[name];
    props[name] = kind === 'number' ? toNumber(value) : kind === 'boolean' ? booleanAttribute(value) : value;
    // Browsers pass over a word that they do not know.
    if (kind === 'string' && props[name] !== value) {
      throw new Error(`Use ${(node.ɵspec.props?.[name] as string[] | undefined)?.join(', ') ?? 'a standard value'}.`);
    }
  });
}

/**
 * Applies each changed input to the param or property of the same name: `gainInput` sets `gain`.
 * @param except Those that the directive applies itself, because they depend on one another.
 */
export function applyInputs(node: Node, changes: SimpleChanges, except?: readonly string[]): void {
  const {ɵspec: spec, ɵhost: host} = node;
  for (const key in changes) {
    const name = nameOf(key);
    if (!name || except?.includes(name)) continue;
    const {currentValue: value, firstChange} = changes[key];
    if (spec.params?.[name] !== undefined) bindParam(host, node.context, name, node[name as never], value, firstChange);
    else if (spec.fixed?.includes(name)) host.attempt(name, value, () => checkFixed(node.ɵoptions, name, value));
    else setProp(node, name, value);
  }
}
