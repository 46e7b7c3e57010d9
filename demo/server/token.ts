import {createHash, randomBytes, timingSafeEqual} from 'node:crypto';
import type {IncomingMessage} from 'node:http';
import {clientAddress} from './addresses';
import {GuessLimit, RateLimit, tooMany, tooManyGuesses} from './limits';
import {Refusal} from './refusal';

const randomToken = (): string => randomBytes(16).toString('hex');
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The secret that control and folder sounds need. */
export class PairingToken {
  private readonly guesses = new GuessLimit();
  private readonly refusals = new RateLimit();

  constructor(private current: string = randomToken()) {}

  get value(): string {
    return this.current;
  }

  renew(): void {
    this.current = randomToken();
  }

  /** Browsers cannot set a header on a WebSocket or a media element, so the token may also come in the query. */
  check(request: IncomingMessage, url: URL): void {
    const client = clientAddress(request);
    const given = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? url.searchParams.get('token');
    // The right token is refused too, or the answer would still tell it from a wrong one.
    if (!this.guesses.allows(client)) throw tooManyGuesses();
    if (given !== null) {
      if (timingSafeEqual(digest(given), digest(this.current))) return;
      this.guesses.add(client, given);
    }
    if (!this.refusals.allows(client)) throw tooMany();
    throw new Refusal(
      401,
      given === null
        ? 'This needs the pairing token that the server printed. Send it as "Authorization: Bearer TOKEN".'
        : 'The pairing token is wrong, or has been renewed.',
      {'www-authenticate': 'Bearer'},
    );
  }
}
