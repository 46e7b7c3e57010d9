import type {GraphLink, GraphNode} from 'ngx-audio-graph/internal';

/** The given nodes, and all that `next` leads to from them. */
export function reachableFrom(
  nodes: Iterable<GraphNode>,
  next: (node: GraphNode) => readonly GraphNode[],
): Set<GraphNode> {
  const found = new Set(nodes);
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

export function targetsOf({links}: GraphNode): GraphNode[] {
  return links.map(({to}) => to);
}

/** The links that end at each node. */
export function linksInto(nodes: readonly GraphNode[]): Map<GraphNode, GraphLink[]> {
  const into = new Map(nodes.map((node) => [node, [] as GraphLink[]]));
  for (const {links} of nodes) for (const link of links) into.get(link.to)?.push(link);
  return into;
}

/** The links that close a loop, as seen by a signal on its way from the sources. Without them there is no loop. */
export function findFeedback(nodes: readonly GraphNode[]): Set<GraphLink> {
  const feedback = new Set<GraphLink>();
  const seen = new Set<GraphNode>();
  const onPath = new Set<GraphNode>();
  const visit = (node: GraphNode): void => {
    if (seen.has(node)) return;
    seen.add(node);
    onPath.add(node);
    for (const link of node.links) {
      if (onPath.has(link.to)) feedback.add(link);
      else visit(link.to);
    }
    onPath.delete(node);
  };
  const fed = new Set(nodes.flatMap(targetsOf));
  nodes.filter((node) => !fed.has(node)).forEach(visit);
  nodes.forEach(visit);
  return feedback;
}
