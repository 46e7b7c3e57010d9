import {untracked} from '@angular/core';

interface Caller {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: number) => void;
}

/** Work that several callers wait for. It is aborted only when the last of them has given up. */
export class SharedLoad<T> {
  readonly #callers = new Set<Caller>();
  readonly #controller = new AbortController();
  readonly #result: Promise<T>;

  constructor(work: (signal: AbortSignal, onProgress: (progress: number) => void) => Promise<T>) {
    this.#result = work(this.#controller.signal, (progress) =>
      this.#callers.forEach((caller) => caller.onProgress?.(progress)),
    );
  }

  get abandoned(): boolean {
    return this.#controller.signal.aborted;
  }

  join({signal, onProgress}: Caller): Promise<T> {
    const caller = {onProgress};
    this.#callers.add(caller);
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#callers.delete(caller);
        // The app's fetcher may be listening.
        if (!this.#callers.size) untracked(() => this.#controller.abort());
        reject(signal?.reason);
      };
      signal?.addEventListener('abort', leave);
      void this.#result.then(resolve, reject).then(() => signal?.removeEventListener('abort', leave));
    });
  }
}
