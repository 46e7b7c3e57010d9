import {Injectable, signal} from '@angular/core';

export interface Progress {
  label: string;
  /** From 0 to 1, once it is known. */
  fraction?: number;
  cancel(): void;
}

/** Reports how far a job is. Once the user has cancelled, it throws what `isCancellation` knows. */
export type Report = (done: number, total: number) => void;

/** Not an AbortError, which browsers also throw when a read or a write fails. That must not pass in silence. */
class Cancellation extends Error {}

/** Runs long jobs, such as imports and exports, one after another, and tells how far the current one is. */
@Injectable({providedIn: 'root'})
export class Activity {
  private readonly progress = signal<Progress | undefined>(undefined);
  private queue: Promise<unknown> = Promise.resolve();

  readonly current = this.progress.asReadonly();

  run<T>(label: string, job: (report: Report) => Promise<T>): Promise<T> {
    const result = this.queue.then(async () => {
      const controller = new AbortController();
      const cancel = (): void => controller.abort(new Cancellation());
      this.progress.set({label, cancel});
      try {
        return await job((done, total) => {
          controller.signal.throwIfAborted();
          this.progress.set({label, cancel, fraction: done / total});
        });
      } finally {
        this.progress.set(undefined);
      }
    });
    this.queue = result.catch(() => undefined);
    return result;
  }
}

export function isCancellation(error: unknown): boolean {
  return error instanceof Cancellation;
}
