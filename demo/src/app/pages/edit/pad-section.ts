import {Directive, inject, input} from '@angular/core';
import {Gestures} from '../../common/ui/gestures';
import {BoardStore} from '../../model/board/board-store';
import {together, updatePad} from '../../model/board/edits';
import {padsName} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';

/** A part of the pad editor. Each change applies at once. */
@Directive()
export abstract class PadSection {
  protected readonly gestures = inject(Gestures);
  protected readonly store = inject(BoardStore);

  /** The pad whose values are shown. */
  readonly pad = input.required<Pad>();
  /** Further pads that take each change too. */
  readonly others = input<readonly Pad[]>([]);

  protected set(values: Partial<Pad>, group?: string): void {
    const pads = [this.pad(), ...this.others()];
    this.store.change(`Change ${padsName(pads)}`, together(pads.map(({id}) => updatePad(id, values))), group);
  }

  /** For typing and sliding, where the changes of one gesture are one step to undo. */
  protected adjust(values: Partial<Pad>): void {
    const ids = [this.pad(), ...this.others()].map(({id}) => id);
    this.set(values, this.gestures.group(`${ids} ${Object.keys(values)}`));
  }
}
