import {computed, effect, inject, Injectable, signal, type Type} from '@angular/core';
import {BoardStore} from '../../model/board/board-store';
import {needsStretch} from '../../model/board/queries';
import type {PadSound} from './pad-sound';

/** Loads the code for time stretch once the board has a pad that needs it. With `@defer`, each pad would come late. */
@Injectable({providedIn: 'root'})
export class StretchLoader {
  private readonly store = inject(BoardStore);
  private readonly isNeeded = computed(() => [...this.store.pads().values()].some(needsStretch));

  readonly soundType = signal<Type<PadSound> | undefined>(undefined);

  constructor() {
    effect(() => {
      if (this.isNeeded())
        void import('./stretched-sound').then(({StretchedSound}) => this.soundType.set(StretchedSound));
    });
  }
}
