// Angular passes over a static attribute that is no input. Use all this only behind `ngDevMode`.
import {ElementRef} from '@angular/core';
import type {DirectiveHost} from './directive-host';
import {nearMiss} from './near-miss';
import {hasComponent, inputsAt, placeOf, strayAttributesAt} from './angular-internals';
import {printOnce, warn} from './warnings';

/** An element has a property for each of its standard attributes that could be taken for an input. */
function isOwnAttribute(element: object, attribute: string): boolean {
  for (const property in element) if (property.toLowerCase() === attribute.toLowerCase()) return true;
  return false;
}

/**
 * Warns of each attribute that was likely meant to be one of the directive's inputs.
 * @param context Missing for a directive that is no part of a graph, and so has no box in the inspector.
 */
export function checkAttributes(directive: object, host: DirectiveHost, context?: BaseAudioContext): void {
  const place = placeOf(host);
  const strays = place ? strayAttributesAt(place) : [];
  // A server's elements lack many properties, and the browser will warn in any case.
  if (!place || !strays.length || !globalThis.document) return;

  // By then, an effect has its name.
  host.later(() => {
    const element = host.injector.get<ElementRef<Partial<Element>>>(ElementRef).nativeElement;
    const isCustomElement = element.localName?.includes('-') && !hasComponent(place);
    if (isCustomElement) return;
    for (const name of strays) {
      const meant = nearMiss(name, inputsAt(place, directive));
      if (!meant || isOwnAttribute(element, name)) continue;
      const warning = {title: `No input "${name}"`, advice: `The attribute does nothing. Did you mean "${meant}"?`};
      if (context) warn(context, host, warning);
      else printOnce(host, warning);
    }
  });
}
