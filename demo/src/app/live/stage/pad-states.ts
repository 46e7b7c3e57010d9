import {Injectable, type Signal, signal} from '@angular/core';

export interface PadState {
  loading: boolean;
  problem?: string;
  /** Of the pad's first sound, as trimmed. */
  waveform?: string;
}

/** What the stage and the pads on screen tell each other. */
@Injectable({providedIn: 'root'})
export class PadStates {
  private readonly states = signal<ReadonlyMap<string, Signal<PadState>>>(new Map());
  private readonly visible = signal<ReadonlySet<string>>(new Set());
  private readonly padIds = new WeakMap<Element, string>();
  private observer?: IntersectionObserver;

  /** The ids of the pads that can be seen. */
  readonly onScreen = this.visible.asReadonly();

  /** Undefined for a pad that the stage does not have ready. */
  of(padId: string): PadState | undefined {
    return this.states().get(padId)?.();
  }

  follow(states: ReadonlyMap<string, Signal<PadState>>): void {
    this.states.set(states);
  }

  /** Counts a pad as on screen whenever `element` is, until the returned function is called. */
  watch(element: Element, padId: string): () => void {
    const observer = (this.observer ??= new IntersectionObserver((entries) => {
      for (const {target, isIntersecting} of entries) this.mark(target, isIntersecting);
    }));
    this.padIds.set(element, padId);
    observer.observe(element);
    return () => {
      observer.unobserve(element);
      this.mark(element, false);
      this.padIds.delete(element);
    };
  }

  private mark(element: Element, seen: boolean): void {
    const id = this.padIds.get(element);
    if (id === undefined || this.visible().has(id) === seen) return;
    this.visible.update((ids) => new Set(seen ? [...ids, id] : [...ids].filter((other) => other !== id)));
  }
}
