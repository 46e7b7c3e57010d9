import {DestroyRef, inject, type OutputRef, type OutputRefSubscription} from '@angular/core';
import {inCurrentZone, listen} from '../platform/zone';

/** An output that knows whether it is listened to, and runs what feeds it only for that long. */
export class LazyOutput<T> implements OutputRef<T> {
  #listeners: ((value: T) => void)[] = [];
  #stop?: () => void;

  /**
   * @param destroyRef Ends the output. `outputToObservable` looks for it under this name, to complete.
   * @param start Called for the first listener. Returns what to call after the last.
   */
  constructor(
    readonly destroyRef: DestroyRef,
    private readonly start?: (emit: (value: T) => void) => () => void,
  ) {}

  get observed(): boolean {
    return this.#listeners.length > 0;
  }

  subscribe(callback: (value: T) => void): OutputRefSubscription {
    if (this.destroyRef.destroyed) return {unsubscribe: () => undefined};
    const listener = inCurrentZone(callback);
    if (!this.observed) this.#stop = this.start?.((value) => this.emit(value));
    this.#listeners = [...this.#listeners, listener];

    const remove = (): void => {
      this.#listeners = this.#listeners.filter((other) => other !== listener);
      if (this.observed) return;
      this.#stop?.();
      this.#stop = undefined;
    };
    // A listener that was added in code would outlive the template's.
    const forget = this.destroyRef.onDestroy(remove);
    return {
      unsubscribe: () => {
        if (!this.destroyRef.destroyed) forget();
        remove();
      },
    };
  }

  emit(value: T): void {
    for (const listener of this.#listeners) listener(value);
  }
}

/** An output for a native event. Call it in an injection context. */
export function eventOutput<E extends Event>(target: EventTarget, type: string): OutputRef<E> {
  return new LazyOutput<E>(inject(DestroyRef), (emit) => listen(target, type, emit));
}
