import {cablesOf, type Endpoint, receiverOf} from './wiring';

/** An endpoint and all that its signal gets to. */
export function downstreamOf(from: Endpoint): Set<Endpoint> {
  const seen = new Set([from]);
  for (const endpoint of seen) {
    seen.add(receiverOf(endpoint));
    for (const cable of cablesOf(endpoint)) if (cable.from === endpoint) seen.add(cable.to!);
  }
  return seen;
}
