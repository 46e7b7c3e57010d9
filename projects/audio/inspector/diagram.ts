// One moment of a graph, as the inspector's template shows it.
import {type GraphLink, type GraphNode, readGraph} from 'ngx-audio-graph/internal';
import {layOut, type Coordinates} from './layout';
import {findFeedback, linksInto, reachableFrom, targetsOf} from './paths';
import type {Probes} from './probes';
import {contextProblem, findConnected, problemsOf} from './silence';
import {type NamedValue, valuesOf} from './values';
import {warningsWithoutBox} from './warnings';
import {labelsOf, routeToItself, type Wire, wireOf} from './wires';

/** More could not be read, and each one costs an analyser. */
const MAX_NODES = 100;
/** The sizes of the inspector's styles. */
const LINE_HEIGHT = 16;
const BOX_PADDING = 16;

export interface Box extends Coordinates {
  readonly label: string;
  readonly title: string;
  readonly height: number;
  readonly isBus: boolean;
  readonly isConnected: boolean;
  readonly values: readonly NamedValue[];
  readonly marks: readonly string[];
  /** Carries its signal, for its meter. */
  readonly probe?: AudioNode;
  /** Its wires in words, for a screen reader. */
  readonly feeds: string;
}

export interface Diagram {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly wires: readonly Wire[];
  /** Each problem in full. */
  readonly notes: readonly string[];
}

/** The given nodes, each with those that it feeds, for as long as there is room. */
function choose(nodes: readonly GraphNode[]): {chosen: Set<GraphNode>; leftOut: number} {
  const wanted = [...new Set(nodes.flatMap((node) => [node, ...targetsOf(node)]))];
  return {chosen: new Set(wanted.slice(0, MAX_NODES)), leftOut: Math.max(0, wanted.length - MAX_NODES)};
}

/** `waAudioBufferSourceNode#2` is `BufferSource#2`. */
function shorten(label: string): string {
  return label.startsWith('wa') ? label.replace(/^wa|Audio|Node/g, '') : label;
}

export function buildDiagram(context: BaseAudioContext, within: Node | null | undefined, probes: Probes): Diagram {
  // Reasons for silence are found in the whole graph: what modulates a gain may be outside the diagram.
  const all = readGraph(context);
  const into = linksInto(all);
  const feedback = findFeedback(all);
  const connected = findConnected(into);
  const inside = within ? all.filter(({place}) => place && within.contains(place)) : all;
  const {chosen, leftOut} = choose(inside);
  const shown = all.filter((node) => chosen.has(node));
  // What is drawn may be silenced further on.
  const downstream = reachableFrom(shown, targetsOf);
  const problems = new Map(
    all
      .filter((node) => downstream.has(node))
      .map((node) => [node, problemsOf(node, {into: into.get(node)!, feedback, isConnected: connected.has(node)})]),
  );
  const indexes = new Map(shown.map((node, index) => [node, index]));
  probes.keepOnly(shown);

  const describeLink = (link: GraphLink): string => [link.to.label, ...labelsOf(link, feedback.has(link))].join(' ');
  const boxes = shown.map((node) => {
    const values = valuesOf(node, into.get(node)!);
    const marks = problems.get(node)!.map(({title}) => title);
    const probe = probes.of(context, node, into.get(node)!);
    return {
      label: node.label,
      title: shorten(node.label),
      height: BOX_PADDING + LINE_HEIGHT * (1 + values.length + marks.length + (probe ? 1 : 0)),
      isBus: node.directive?.ɵhost.name === 'waBus',
      isConnected: connected.has(node),
      values,
      marks,
      probe,
      feeds: node.links.map(describeLink).join(', '),
    };
  });

  const links = shown.flatMap((node) => node.links.filter(({to}) => indexes.has(to)));
  const between = links.filter(({from, to}) => from !== to);
  const edges = between.map((link) => {
    const [from, to] = [indexes.get(link.from)!, indexes.get(link.to)!];
    return feedback.has(link) ? {upper: to, lower: from} : {upper: from, lower: to};
  });
  const {width, height, corners, routes} = layOut(
    boxes.map((box) => box.height),
    edges,
  );
  const routeOf = (link: GraphLink): readonly Coordinates[] => {
    if (link.from === link.to) return routeToItself(corners[indexes.get(link.to)!]);
    const route = routes[between.indexOf(link)];
    return feedback.has(link) ? [...route].reverse() : route;
  };
  return {
    width,
    height,
    boxes: boxes.map((box, index) => ({...box, ...corners[index]})),
    wires: links.map((link) => wireOf(link, routeOf(link), feedback.has(link))),
    notes: [
      contextProblem(context),
      ...[...problems].flatMap(([{label}, found]) => found.map(({title, advice}) => `${label}: ${title}. ${advice}`)),
      ...warningsWithoutBox(all, context, within),
      shown.length ? undefined : 'There is no audio directive here.',
      leftOut ? `${leftOut} more nodes are not drawn. Choose a part of the page with [within].` : undefined,
    ].filter((note) => note !== undefined),
  };
}
