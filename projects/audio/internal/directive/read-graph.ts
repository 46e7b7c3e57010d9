// The record of connections as plain nodes and links, for `describeGraph` and the inspector.
import {ElementRef} from '@angular/core';
import {AUDIO_DESTINATION} from '../context/audio-destination';
import {LISTENER} from '../platform/node-specs';
import {Tap} from '../wiring/tap';
import {cablesOf, type Endpoint, graphOf, receiverOf} from '../wiring/wiring';
import {inDocumentOrder} from './document-order';
import type {NodeDirective} from './node-host';
import {AUDIO_NODE} from './parent';

export interface GraphNode {
  readonly endpoint: Endpoint;
  /** Missing for the speakers, the listener, and what the app made by hand. */
  readonly directive?: AudioNode & NodeDirective;
  /** Where the directive is in the document. */
  readonly place?: Node;
  /** Unique in the graph: nodes of one name are numbered. */
  label: string;
  readonly params: ReadonlyMap<string, AudioParam>;
  /** Where its signal goes. */
  readonly links: GraphLink[];
}

export interface GraphLink {
  readonly from: GraphNode;
  readonly to: GraphNode;
  /** The param of `to` that takes the signal, if one does. */
  readonly param?: string;
  readonly output: number;
  readonly input: number;
}

type Members = Record<string, unknown>;

const isParam = (value: unknown): value is AudioParam => typeof value === 'object' && 'setValueAtTime' in (value ?? {});

function paramsOf(owner: object, names: readonly string[]): Map<string, AudioParam> {
  const {parameters, ɵhost: host} = owner as Partial<AudioWorkletNode & NodeDirective>;
  const all = new Map(names.map((name) => [name, (owner as Members)[name]]));
  (host?.params ?? parameters)?.forEach?.((param, name) => all.set(name, param));
  return new Map([...all].filter((entry): entry is [string, AudioParam] => isParam(entry[1])));
}

function ofDirective(directive: AudioNode & NodeDirective): GraphNode {
  const host = directive.ɵhost;
  return {
    endpoint: directive,
    directive,
    place: host.injector.get(ElementRef, null)?.nativeElement,
    label: host.name,
    params: paramsOf(directive, [...Object.keys(host.spec.params ?? {}), ...Object.keys(directive)]),
    links: [],
  };
}

function ofOther(endpoint: Endpoint, context: BaseAudioContext): GraphNode {
  const isListener = endpoint === context.listener;
  const kind = isListener ? 'listener' : isParam(endpoint) ? 'AudioParam' : endpoint.constructor.name;
  const params = paramsOf(endpoint, isListener ? Object.keys(LISTENER.params!) : []);
  return {endpoint, label: endpoint === context.destination ? 'speakers' : kind, params, links: []};
}

function inTemplateOrder(nodes: GraphNode[]): GraphNode[] {
  const byEndpoint = new Map<unknown, GraphNode>(nodes.map((node) => [node.endpoint, node]));
  const ordered = new Set<GraphNode>();
  // In the document an `ng-container` is a comment after its children, so each node first brings in those around it.
  const add = (node?: GraphNode): void => {
    if (!node || ordered.has(node)) return;
    const {injector} = node.directive!.ɵhost;
    for (const token of [AUDIO_DESTINATION, AUDIO_NODE])
      add(byEndpoint.get(injector.get(token, null, {skipSelf: true})));
    ordered.add(node);
  };
  nodes.sort((a, b) => (a.place && b.place ? inDocumentOrder(a.place, b.place) : 0)).forEach((node) => add(node));
  return [...ordered];
}

function numberNamesakes(nodes: readonly GraphNode[]): void {
  const groups = new Map<string, GraphNode[]>();
  for (const node of nodes) (groups.get(node.label) ?? groups.set(node.label, []).get(node.label)!).push(node);
  for (const group of groups.values()) {
    if (group.length > 1) group.forEach((node, index) => (node.label += `#${index + 1}`));
  }
}

/**
 * A context's directives in the order of their templates, and then whatever else they feed. A destination directive is no node: what
 * it is sent goes to the speakers or its bus. The result depends on the template's state, not on how that came about.
 */
export function readGraph(context: BaseAudioContext): GraphNode[] {
  const directives = inTemplateOrder(
    [...graphOf(context)]
      .filter((endpoint): endpoint is AudioNode & NodeDirective => 'ɵhost' in endpoint)
      // The nodes of a synth's notes come and go, as the voices of a sound do.
      .filter(({ɵhost: host}) => !host.onset)
      .map(ofDirective),
  );
  const targets = new Map<Endpoint, {to: GraphNode; param?: string}>();
  const register = (to: GraphNode): void => {
    targets.set(to.endpoint, {to});
    to.params.forEach((endpoint, param) => targets.set(endpoint, {to, param}));
  };
  directives.forEach(register);
  if (context.listener) register(ofOther(context.listener, context));

  const order = new Map(directives.map((node, index) => [node, index]));
  for (const from of directives) {
    for (const cable of cablesOf(from.endpoint)) {
      if (cable.from !== from.endpoint || cable instanceof Tap) continue;
      const endpoint = receiverOf(cable.to!);
      if (!targets.has(endpoint)) register(ofOther(endpoint, context));
      const link = {from, ...targets.get(endpoint)!, output: cable.output, input: cable.input};
      if (!order.has(link.to)) order.set(link.to, order.size);
      from.links.push(link);
    }
  }

  const compare = (a: GraphLink, b: GraphLink): number =>
    a.output - b.output ||
    order.get(a.to)! - order.get(b.to)! ||
    (a.param ?? '').localeCompare(b.param ?? '', 'en') ||
    a.input - b.input;
  for (const {links} of directives) {
    // Web Audio makes one connection of two equal ones.
    const distinct = links.sort(compare).filter((link, index) => !index || compare(link, links[index - 1]));
    links.splice(0, links.length, ...distinct);
  }
  const nodes = [...order.keys()];
  numberNamesakes(nodes);
  return nodes;
}
