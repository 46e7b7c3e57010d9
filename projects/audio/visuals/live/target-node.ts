import {inject} from '@angular/core';
import {AUDIO_NODE} from 'ngx-audio-graph';
import {BUS, type NodeDirective} from 'ngx-audio-graph/internal';

/** The nearest node or bus around the visual. A bus is no parent to what is inside it, and so no `AUDIO_NODE`. */
export function injectTargetNode(): AudioNode | undefined {
  const node = inject(AUDIO_NODE);
  const bus = inject(BUS, {optional: true}) as (AudioNode & NodeDirective) | null;
  const isBusNearer = bus && bus.ɵhost.injector.get(AUDIO_NODE, null, {skipSelf: true}) === node;
  return (isBusNearer ? bus : node) ?? undefined;
}

/** @throws If the value is wrong. */
export function checkTargetNode(node: AudioNode): AudioNode {
  if (node.context && node.numberOfOutputs) return node;
  throw new Error('Give it a node with an output, a sound or a bus. A reference needs a name: #gain="AudioNode".');
}
