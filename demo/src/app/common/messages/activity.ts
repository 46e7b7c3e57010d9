import {Injectable, signal} from '@angular/core';

export interface Progress {
  label: string;
  /** From 0 to 1, once it is known. */
  fraction?: number;
  cancel(): void;
}

/** Reports how far a job is. It throws an AbortError once the user has cancelled. */
export type Report = (done: number, total: number) => void;

/** Runs long jobs, such as imports and exports, one after another, and tells how far the current one is. */
@Injectable({providedIn: 'root'})
export class Activity {
  private readonly progress = signal<Progress | undefined>(undefined);
  private queue: Promise<unknown> = Promise.resolve();

  readonly current = this.progress.asReadonly();

  run<T>(label: string, job: (report: Report) => Promise<T>): Promise<T> {
    const result = this.queue.then(async () => {
      const controller = new AbortController();
      const cancel = (): void => controller.abort();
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
  return (error as DOMException | undefined)?.name === 'AbortError';
}
