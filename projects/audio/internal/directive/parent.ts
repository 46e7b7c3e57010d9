import {inject, InjectionToken, type Provider} from '@angular/core';
import {Cable, type Endpoint} from '../wiring/wiring';
import type {DirectiveHost} from './directive-host';
import type {NodeDirective} from './node-host';

/** The nearest node around the directive that injects it, or null. */
export const AUDIO_NODE = /* @__PURE__ */ new InjectionToken<AudioNode | null>(ngDevMode ? 'AUDIO_NODE' : '', {
  factory: () => null,
});

/** Provided by all that can be a child in the graph, so that one query finds them in the template's order. */
export const GRAPH_CHILD = /* @__PURE__ */ new InjectionToken<true>(ngDevMode ? 'GRAPH_CHILD' : '');
export const AS_GRAPH_CHILD: Provider = {provide: GRAPH_CHILD, useValue: true};

export function injectParent(skipSelf: boolean): AudioNode | null {
  return inject(AUDIO_NODE, {skipSelf, optional: true});
}

/** The cable that brings a directive its parent's signal. A node of another context is not a parent. */
export function feedFrom(
  parent: (AudioNode & Partial<NodeDirective>) | null,
  context: BaseAudioContext,
  host: DirectiveHost,
  to?: Endpoint,
): Cable {
  const cable = new Cable();
  if (parent?.context !== context || parent.ɵhost?.adopt?.(cable) === false) return cable;
  try {
    cable.move({from: parent, to});
  } catch (cause) {
    host.later(() => host.fail('cannot take the signal of its parent', cause));
  }
  return cable;
}
