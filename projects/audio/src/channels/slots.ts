import {afterEveryRender, DestroyRef, ElementRef, inject, type Signal} from '@angular/core';
import {type Cable, type DirectiveHost, IS_FROM_CODE} from 'ngx-audio-graph/internal';
import {ChildOrder} from './child-order';

/** Gives the nth child of a splitter or a merger its output or input n. */
export class Slots {
  private readonly children = new ChildOrder<Cable>();
  private wasOverfull = false;

  /** @param declared The owner's content query for `GRAPH_CHILD`. */
  constructor(
    private readonly host: DirectiveHost,
    private readonly side: 'input' | 'output',
    private readonly count: number,
    private readonly declared: Signal<readonly ElementRef<Node>[]>,
  ) {
    // A child component can be checked without the view that holds the owner.
    afterEveryRender({read: () => this.assign()});
  }

  /** Call it in the child's injection context. The cable carries nothing until it has its number. */
  add(cable: Cable): void {
    cable[this.side] = -1;
    this.children.add(cable, inject(ElementRef).nativeElement);
    // No check of the owner's view follows when code adds or removes a child.
    const isFromCode = inject(IS_FROM_CODE, {self: true, optional: true});
    if (isFromCode) this.assign();
    inject(DestroyRef).onDestroy(() => {
      this.children.remove(cable);
      if (isFromCode && !this.host.destroyRef.destroyed) this.assign();
    });
  }

  assign(): void {
    const {side, count} = this;
    const ordered = this.children.update(this.declared());
    ordered.forEach((cable, place) => {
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
