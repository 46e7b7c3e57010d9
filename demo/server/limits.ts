import {Refusal} from './refusal';

export const MAX_MESSAGE_BYTES = 64 * 1024;
/** A host describes its whole board, with a small picture for each pad that has one. */
export const MAX_HOST_MESSAGE_BYTES = 32 * 1024 * 1024;
const PER_SECOND = 100;

export const tooLarge = (): Refusal => new Refusal(413, 'The message is too large: the limit is 64 kB.');

export const tooMany = (): Refusal =>
  new Refusal(429, `Too many messages: the limit is ${PER_SECOND} a second.`, {'retry-after': '1'});

/** Lets each client through at most 100 times in any one second. */
export class RateLimit {
  /** In order of last use, so that idle clients are at the front. */
  private readonly recent = new Map<string, number[]>();

  allows(client: string, now: number = performance.now()): boolean {
    const times = this.recent.get(client) ?? [];
    if (times.length === PER_SECOND && now - times[0] < 1000) return false;
    this.recent.delete(client);
    for (const [other, used] of this.recent) {
      if (now - used[used.length - 1] < 1000) break;
      this.recent.delete(other);
    }
    if (times.push(now) > PER_SECOND) times.shift();
    this.recent.set(client, times);
    return true;
  }
}

const MAX_GUESSES = 10;
const GUESSING_MS = 60_000;

export const tooManyGuesses = (): Refusal =>
  new Refusal(429, `Too many wrong tokens: the limit is ${MAX_GUESSES} a minute.`, {
    'retry-after': `${GUESSING_MS / 1000}`,
  });

/**
 * Lets each client try 10 wrong tokens in the minute from its first. The same one again is no guess: a script that
 * still has an old token must not shut out the board on its computer.
 */
export class GuessLimit {
  /** The oldest first. */
  private readonly clients = new Map<string, {since: number; tokens: Set<string>}>();

  allows(client: string, now: number = performance.now()): boolean {
    for (const [other, {since}] of this.clients) {
      if (now - since < GUESSING_MS) break;
      this.clients.delete(other);
    }
    return (this.clients.get(client)?.tokens.size ?? 0) < MAX_GUESSES;
  }

  add(client: string, token: string, now: number = performance.now()): void {
    const tried = this.clients.get(client) ?? {since: now, tokens: new Set<string>()};
    tried.tokens.add(token);
    this.clients.set(client, tried);
  }
}
