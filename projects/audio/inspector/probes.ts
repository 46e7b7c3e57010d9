import {cablesOf, type GraphLink, type GraphNode, isInert, isLive, release, Tap} from 'ngx-audio-graph/internal';

type NodeOutput = readonly [endpoint: object, output: number];

/** Where a node's signal can be had. The speakers have no output, so it is what they are sent. */
function outputsOf(node: GraphNode, into: readonly GraphLink[]): NodeOutput[] {
  if (!node.directive?.numberOfOutputs) return into.map(({from, output}) => [from.endpoint, output]);
  return [...new Set([0, ...node.links.map(({output}) => output)])].map((output) => [node.endpoint, output]);
}

/** For each node that is drawn, a node that gathers all its outputs. Taps are cables, so they follow a source that restarts. */
export class Probes {
  private readonly probes = new Map<object, GainNode>();

  /** It is missing where nothing plays in real time. */
  of(context: BaseAudioContext, node: GraphNode, into: readonly GraphLink[]): AudioNode | undefined {
    if (isInert(context) || !isLive(context) || context.state === 'closed') return undefined;
    const probe = this.probes.get(node.endpoint) ?? new GainNode(context);
    this.probes.set(node.endpoint, probe);

    // Read from the wiring each time: a source's `disconnect()` pulls out taps too.
    const spare = new Set(cablesOf(probe).filter(({to}) => to === probe));
    for (const [from, output] of outputsOf(node, into)) {
      const tap = [...spare].find((tap) => tap.from === from && tap.output === output);
      if (tap) spare.delete(tap);
      else new Tap().move({from, output, to: probe});
    }
    for (const tap of spare) tap.unplug();
    return probe;
  }

  /** Removes the probes of all other nodes. */
  keepOnly(nodes: readonly GraphNode[]): void {
    const kept = new Set(nodes.map(({endpoint}) => endpoint));
    for (const [endpoint, probe] of this.probes) {
      if (kept.has(endpoint)) continue;
      release(probe);
      this.probes.delete(endpoint);
    }
  }
}
