import {untracked} from '@angular/core';
import {holdRender, outsideZone} from 'ngx-audio-graph/internal';
import type {Playable} from './target';

/** The audio that a pattern's sound or instrument has to load. A step that waited for it would be off the grid. */
export class TargetFile {
  /** Set once a load has found that there is no source. Clear it when there may be one. */
  isEmpty = false;
  private isLoading = false;

  /** @param onSettled Called when a load has ended, well or not. */
  constructor(
    private readonly node: Playable | undefined,
    private readonly onSettled: () => void,
  ) {}

  get isReady(): boolean {
    return this.status === 'loaded';
  }

  private get status(): string {
    return untracked(() => this.node?.status?.() ?? 'loaded');
  }

  /** Starts the load, if one is needed. @returns Whether it is under way. */
  load(): boolean {
    const {node, status} = this;
    if (!this.isLoading && (status === 'loading' || (status === 'idle' && !this.isEmpty))) {
      this.isLoading = true;
      const settle = (): void => {
        this.isLoading = false;
        this.isEmpty = this.status === 'idle';
        this.onSettled();
      };
      // A failure has been reported already.
      holdRender(
        node!.context,
        outsideZone(() => node!.load!().then(settle, settle)),
      );
    }
    return this.isLoading;
  }
}
