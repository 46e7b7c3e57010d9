import {signal} from '@angular/core';
import * as v from 'valibot';
import {SILENCE_MS, TickSchema, TOKEN_REVOKED} from './protocol';

/** 'refused' is final: the token is wrong, or the page did not come from a soundboard server. */
export type ConnectionStatus = 'connecting' | 'online' | 'offline' | 'refused';

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 3000;
/** More than two computers' clocks drift apart from one tick to the next. */
const DRIFT_MS = 1;

/** A path on the server, with the token. The service worker leaves a URL with a query alone. */
export function serverUrl(path: string, token: string): URL {
  const url = new URL(path, document.baseURI);
  url.search = `token=${encodeURIComponent(token)}`;
  return url;
}

/** A WebSocket to the server that comes back by itself. It keeps no queue: what is sent while offline is lost. */
export class Connection<Incoming, Outgoing> {
  private readonly state = signal<ConnectionStatus>('connecting');
  private socket?: WebSocket;
  private timer?: ReturnType<typeof setTimeout>;
  private retryMs = FIRST_RETRY_MS;
  private clockOffset = -Infinity;
  private closed = false;

  readonly status = this.state.asReadonly();

  constructor(
    private readonly role: 'host' | 'remote',
    private readonly incoming: v.GenericSchema<unknown, Incoming>,
    private readonly token: () => string,
    private readonly receive: (message: Incoming) => void,
  ) {
    this.connect();
  }

  /** The time on the server's clock. */
  now(): number {
    return performance.now() + this.clockOffset;
  }

  send(message: Outgoing): void {
    if (this.state() === 'online') this.socket?.send(JSON.stringify(message));
  }

  close(): void {
    this.closed = true;
    this.detach();
  }

  private connect(): void {
    const url = serverUrl(`api/${this.role}`, this.token());
    url.protocol = url.protocol.replace('http', 'ws');
    this.clockOffset = -Infinity;
    this.socket = new WebSocket(url);
    this.socket.onclose = ({code}) => void this.drop(code);
    this.socket.onmessage = ({data}) => this.take(JSON.parse(data));
    this.expectWord();
  }

  private take(message: unknown): void {
    this.expectWord();
    if (v.is(TickSchema, message)) return this.tick(message.now);
    // A page that has stayed open may meet a newer server, whose new messages it passes over.
    const {success, output} = v.safeParse(this.incoming, message);
    if (success) this.receive(output);
  }

  private tick(serverTime: number): void {
    // A tick that was held up makes the server's clock look early, so the greatest offset is the truest.
    this.clockOffset = Math.max(this.clockOffset - DRIFT_MS, serverTime - performance.now());
    this.retryMs = FIRST_RETRY_MS;
    this.state.set('online');
  }

  /** A phone that leaves the network gets no close event for minutes. */
  private expectWord(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.drop(), SILENCE_MS);
  }

  private async drop(code?: number): Promise<void> {
    const wasOnline = this.state() === 'online';
    this.detach();
    if (code === TOKEN_REVOKED) return this.state.set('refused');
    this.state.set('offline');
    if (!wasOnline && (await this.isRefused())) return this.state.set('refused');
    if (!this.closed) this.timer = setTimeout(() => this.connect(), this.retryMs);
    this.retryMs = Math.min(2 * this.retryMs, LAST_RETRY_MS);
  }

  /** A page is never told why a WebSocket failed, so a plain request has to ask. */
  private async isRefused(): Promise<boolean> {
    const token = this.token();
    try {
      const {ok, status, headers} = await fetch(serverUrl('api/volume', token), {signal: AbortSignal.timeout(3000)});
      const isStaticHost = status === 404 || (ok && headers.get('content-type') !== 'application/json');
      return token === this.token() && (status === 401 || isStaticHost);
    } catch {
      return false;
    }
  }

  private detach(): void {
    clearTimeout(this.timer);
    if (!this.socket) return;
    this.socket.onclose = this.socket.onmessage = null;
    this.socket.close();
    this.socket = undefined;
  }
}
