import {createHash, randomBytes, timingSafeEqual} from 'node:crypto';
import type {IncomingMessage} from 'node:http';
import {Refusal} from './refusal';

const randomToken = (): string => randomBytes(16).toString('hex');
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The secret that control and folder sounds need. */
export class PairingToken {
  constructor(private current: string = randomToken()) {}

  get value(): string {
    return this.current;
  }

  renew(): void {
    this.current = randomToken();
  }

  /** Browsers cannot set a header on a WebSocket or a media element, so the token may also come in the query. */
  check(request: IncomingMessage, url: URL): void {
    const given = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? url.searchParams.get('token');
    if (given !== null && timingSafeEqual(digest(given), digest(this.current))) return;
    throw new Refusal(
      401,
      given === null
        ? 'This needs the pairing token that the server printed. Send it as "Authorization: Bearer TOKEN".'
        : 'The pairing token is wrong, or has been renewed.',
      {'www-authenticate': 'Bearer'},
    );
  }
}
