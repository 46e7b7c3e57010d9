// The warnings of development mode. A production build has none on record.
import {ElementRef} from '@angular/core';
import {type GraphNode, warningsIn} from 'ngx-audio-graph/internal';

/** The warnings of what has no box: a `waOutput`, a destination, a context or a service. */
export function warningsWithoutBox(
  nodes: readonly GraphNode[],
  context: BaseAudioContext,
  within?: Node | null,
): string[] {
  const boxed = new Set<unknown>(nodes.map(({directive}) => directive?.ɵhost));
  const notes = [...warningsIn(context)]
    .filter(([host]) => !boxed.has(host))
    .filter(([{injector}]) => !within || within.contains(injector.get(ElementRef, null)?.nativeElement ?? null))
    .flatMap(([{name}, warnings]) => [...warnings].map(({title, advice}) => `${name}: ${title}. ${advice}`));
  return [...new Set(notes)];
}
