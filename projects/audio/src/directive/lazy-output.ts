import type {OutputRef, OutputRefSubscription} from '@angular/core';
import {inCurrentZone, listen} from '../platform/zone';

/** An output that knows whether it is listened to, and runs what feeds it only for that long. */
export class LazyOutput<T> implements OutputRef<T> {
  private listeners: ((value: T) => void)[] = [];
  private stop?: () => void;

  /** @param start Called for the first listener. Returns what to call after the last. */
  constructor(private readonly start?: (emit: (value: T) => void) => () => void) {}

  get observed(): boolean {
    return this.listeners.length > 0;
  }

  subscribe(callback: (value: T) => void): OutputRefSubscription {
    const listener = inCurrentZone(callback);
    if (!this.observed) this.stop = this.start?.((value) => this.emit(value));
    this.listeners = [...this.listeners, listener];
    return {
      unsubscribe: () => {
        this.listeners = this.listeners.filter((other) => other !== listener);
        if (!this.observed) this.close();
      },
    };
  }

  emit(value: T): void {
    for (const listener of this.listeners) listener(value);
  }

  /** Drops every listener: those added in code outlive the template's. */
  close(): void {
    this.listeners = [];
    this.stop?.();
    this.stop = undefined;
  }
}

/** An output for a native event. */
export function eventOutput<E extends Event>(target: EventTarget, type: string): OutputRef<E> {
  return new LazyOutput<E>((emit) => listen(target, type, emit));
}
