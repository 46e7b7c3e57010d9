// All that the library uses of Angular beyond its public API, which has no way to do these things. The spec beside this
// file fails if a release of Angular changes one of them.
import {type TemplateRef, untracked} from '@angular/core';
import {createWatch} from '@angular/core/primitives/signals';
import {outsideZone} from '../platform/zone';
import type {DirectiveHost} from './directive-host';

/** It may register one function, which is called before its next run and at its end. */
export type WatchFn = (onCleanup: (cleanUp: () => void) => void) => void;

/**
 * Runs work soon, and again whenever a signal that it has read changes. Unlike `effect`, it schedules no change
 * detection: a moving position would have the app checked on every frame.
 * @returns What ends it.
 */
export function watch(work: WatchFn): () => void {
  const watcher = createWatch(
    // What a clean-up reads would count for the next run.
    (onCleanup) => work((cleanUp) => onCleanup(() => untracked(cleanUp))),
    () => outsideZone(() => queueMicrotask(watcher.run)),
    true,
  );
  watcher.notify();
  return watcher.destroy;
}

/** A query for templates also finds each `@if` and `@for`. If Angular's record is not as expected, any template counts. */
export function isNgTemplate(template: TemplateRef<unknown>): boolean {
  const place = (template as unknown as {_declarationTContainer?: {value: unknown}})._declarationTContainer;
  return !place || place.value === 'ng-template';
}

// The rest reads what a template says at a directive's place, since an `ng-container` leaves nothing in the document. If
// Angular's record is not as expected, there is no place, and so no warning that needs one. Use it only behind `ngDevMode`.

interface Definition {
  readonly selectors: readonly (readonly unknown[])[];
  readonly inputs: object;
}

interface Declared {
  readonly ɵdir?: Definition;
  readonly ɵcmp?: Definition;
}

/** An element of a template: Angular's `TNode`. All the rounds of an `@for` share it. */
export interface TemplatePlace {
  /** Pairs of a name and a value, and after a number, the names of bindings and more. */
  readonly attrs: readonly unknown[] | null;
  readonly inputs: object | null;
  readonly hostDirectiveInputs: object | null;
  readonly directiveToIndex: ReadonlyMap<Declared, unknown> | null;
  /** Set for a block or an `ng-template`. */
  readonly tView: object | null;
  readonly child: TemplatePlace | null;
  readonly next: TemplatePlace | null;
}

const MEMBERS = ['attrs', 'inputs', 'hostDirectiveInputs', 'directiveToIndex', 'tView', 'child', 'next'];

export function placeOf({injector}: DirectiveHost): TemplatePlace | undefined {
  const place = (injector as {_tNode?: TemplatePlace})._tNode;
  return place && MEMBERS.every((member) => member in place) ? place : undefined;
}

function directivesAt(place: TemplatePlace): Declared[] {
  return [...(place.directiveToIndex?.keys() ?? [])];
}

/** A component that extends a directive has both, and only the first is its own. */
function definitionOf({ɵcmp, ɵdir}: Declared): Definition | undefined {
  return ɵcmp ?? ɵdir;
}

function selectorWords(type: Declared): unknown[] {
  return definitionOf(type)?.selectors.flat() ?? [];
}

function isInputAt({inputs, hostDirectiveInputs}: TemplatePlace, name: string): boolean {
  return Object.hasOwn(inputs ?? {}, name) || Object.hasOwn(hostDirectiveInputs ?? {}, name);
}

/** The static attributes that no directive there has as its input or its selector. */
export function strayAttributesAt(place: TemplatePlace): string[] {
  const attrs = place.attrs ?? [];
  const names: string[] = [];
  for (let index = 0; typeof attrs[index] === 'string'; index += 2) names.push(attrs[index] as string);
  const selectors = directivesAt(place).flatMap(selectorWords);
  return names.filter((name) => !isInputAt(place, name) && !selectors.includes(name));
}

/** Those of a directive's inputs that the template can set: a host directive may keep some back. */
export function inputsAt(place: TemplatePlace, directive: object): string[] {
  const definition = definitionOf(directive.constructor as Declared);
  return Object.keys(definition?.inputs ?? {}).filter((name) => isInputAt(place, name));
}

/** Whether the template gives an input there, as an attribute or a binding. */
export function isGivenAt(place: TemplatePlace, input: string): boolean {
  return !!place.attrs?.includes(input);
}

export function hasComponent(place: TemplatePlace): boolean {
  return directivesAt(place).some(({ɵcmp}) => ɵcmp);
}

/** Whether something inside may bring more nodes later: a block, a component, or a directive of the app's. */
export function mayGrow(place: TemplatePlace): boolean {
  const isForeign = (type: Declared): boolean => !selectorWords(type).some((word) => /^wa[A-Z-]/.test(`${word}`));
  for (let child = place.child; child; child = child.next) {
    if (child.tView || directivesAt(child).some(isForeign) || mayGrow(child)) return true;
  }
  return directivesAt(place).some((type) => type.ɵcmp && isForeign(type));
}
