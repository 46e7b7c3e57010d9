import {setTimeout as sleep} from 'node:timers/promises';

/** Polls until `check` gives something truthy, and returns that. */
export async function until<T>(what: string | (() => string), check: () => T | Promise<T>, timeoutMs = 20_000) {
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(40)) {
    const result = await check();
    if (result) return result as NonNullable<T>;
  }
  throw new Error(`Gave up waiting for ${typeof what === 'string' ? what : what()}.`);
}
