import {afterEveryRender, DestroyRef, ElementRef, inject} from '@angular/core';
import {type Cable, type DirectiveHost, inDocumentOrder} from 'ngx-audio-graph/internal';

/**
 * Numbers the children of a splitter or a merger by their place in the document. A content query would miss those
 * inside other components, and the order of creation is wrong under `@if` and `@for`.
 */
export class Slots {
  private readonly children = new Map<Cable, Node>();
  private wasOverfull = false;

  constructor(
    private readonly host: DirectiveHost,
    private readonly side: 'input' | 'output',
    private readonly count: number,
  ) {
    // A child component can be checked without the view that holds the owner.
    afterEveryRender({read: () => this.assign()});
  }

  /** Call it in the child's injection context. The cable carries nothing until it has its number. */
  add(cable: Cable): void {
    cable[this.side] = -1;
    this.children.set(cable, inject(ElementRef).nativeElement);
    inject(DestroyRef).onDestroy(() => this.children.delete(cable));
  }

  assign(): void {
    const {side, count} = this;
    const ordered = [...this.children].sort(([, a], [, b]) => inDocumentOrder(a, b));
    ordered.forEach(([cable], place) => {
      const index = place < count ? place : -1;
      if (cable[side] !== index) this.host.attempt(side, index, () => cable.move({[side]: index}));
    });

    const overfull = ordered.length > count;
    if (overfull && !this.wasOverfull) {
      const option = side === 'input' ? 'numberOfInputs' : 'numberOfOutputs';
      this.host.fail(`has ${ordered.length} children for ${count} ${side}s`, `Set ${option}="${ordered.length}".`);
    }
    this.wasOverfull = overfull;
  }
}
