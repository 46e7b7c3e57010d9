import {cablesOf, type GraphLink, type GraphNode, isInert, isLive, release, Tap} from 'ngx-audio-graph/internal';

/** 170 ms at 48 kHz: longer than the time between two readings, so that no click is missed. */
const WINDOW = 8192;

type Outlet = readonly [endpoint: object, output: number];

/** Where a node's signal can be had. The speakers have no output, so it is what they are sent. */
function outletsOf(node: GraphNode, into: readonly GraphLink[]): Outlet[] {
  if (!node.directive?.numberOfOutputs) return into.map(({from, output}) => [from.endpoint, output]);
  return [...new Set([0, ...node.links.map(({output}) => output)])].map((output) => [node.endpoint, output]);
}

/** An analyser on each node on show. Taps are cables, so they follow a source that restarts. */
export class Meters {
  private readonly analysers = new Map<object, AnalyserNode>();
  private readonly samples = new Float32Array(WINDOW);

  /** The peak of a node's signal just now, mixed to mono. It is missing where nothing plays in real time. */
  read(context: BaseAudioContext, node: GraphNode, into: readonly GraphLink[]): number | undefined {
    if (isInert(context) || !isLive(context)) return undefined;
    if (context.state !== 'running') return 0;
    const analyser = this.analysers.get(node.endpoint) ?? new AnalyserNode(context, {fftSize: WINDOW});
    this.analysers.set(node.endpoint, analyser);

    // Asked of the record each time: a source's `disconnect()` pulls out taps too.
    const spare = new Set(cablesOf(analyser));
    for (const [from, output] of outletsOf(node, into)) {
      const tap = [...spare].find((tap) => tap.from === from && tap.output === output);
      if (tap) spare.delete(tap);
      else new Tap().move({from, output, to: analyser});
    }
    for (const tap of spare) tap.unplug();

    analyser.getFloatTimeDomainData(this.samples);
    let peak = 0;
    for (const sample of this.samples) peak = Math.max(peak, Math.abs(sample));
    return peak;
  }

  /** Removes the meters of all other nodes. */
  keepOnly(nodes: readonly GraphNode[]): void {
    const kept = new Set(nodes.map(({endpoint}) => endpoint));
    for (const [endpoint, analyser] of this.analysers) {
      if (kept.has(endpoint)) continue;
      release(analyser);
      this.analysers.delete(endpoint);
    }
  }
}
