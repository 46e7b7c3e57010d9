interface Job {
  readonly key: readonly unknown[];
  readonly result: Promise<unknown>;
  readonly controller: AbortController;
  users: number;
}

const jobs = /* @__PURE__ */ new Set<Job>();

/**
 * Does work once for all who ask with an equal key. Its result is kept until the last of them aborts, and only that
 * aborts the work. A failure is not kept, and work that fails after it has given its result calls `forget`.
 */
export function shareWork<T>(
  key: readonly unknown[],
  signal: AbortSignal,
  work: (signal: AbortSignal, forget: () => void) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const start = (): Job => {
    const controller = new AbortController();
    const forget = (): void => void jobs.delete(job);
    const result = work(controller.signal, forget);
    result.catch(forget);
    return {key, result, controller, users: 0};
  };
  const hasKey = (other: Job): boolean =>
    other.key.length === key.length && other.key.every((part, at) => part === key[at]);
  const job = [...jobs].find(hasKey) ?? start();
  jobs.add(job);
  job.users++;
  signal.addEventListener('abort', () => {
    if (--job.users) return;
    jobs.delete(job);
    job.controller.abort();
  });
  return job.result as Promise<T>;
}
