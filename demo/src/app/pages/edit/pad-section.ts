import {Directive, inject, input} from '@angular/core';
import {BoardStore} from '../../model/board/board-store';
import {updatePad} from '../../model/board/edits';
import {padName} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';

/** A part of the pad editor. Each change applies at once. */
@Directive()
export abstract class PadSection {
  protected readonly store = inject(BoardStore);

  readonly pad = input.required<Pad>();

  protected set(values: Partial<Pad>): void {
    this.store.change(`Change ${padName(this.pad())}`, updatePad(this.pad().id, values));
  }

  /** For typing and sliding, where a run of changes to one setting is one step to undo. */
  protected adjust(values: Partial<Pad>): void {
    const {id} = this.pad();
    this.store.change(`Change ${padName(this.pad())}`, updatePad(id, values), `${id} ${Object.keys(values)}`);
  }
}
