import {createServer, type IncomingMessage, type ServerResponse} from 'node:http';
import type {WebSocket} from 'ws';
import type {Pairing} from '../src/app/live/hosting/protocol';
import {clientAddress, lanAddresses} from './addresses';
import {Api} from './api';
import {checkedUrl, checkMethod, checkSameSite, decodePath} from './guards';
import {Hub} from './hub';
import {RateLimit, tooMany} from './limits';
import {listen} from './listen';
import type {ServerOptions} from './options';
import {APP_PAGES} from './pages';
import {Refusal} from './refusal';
import {sendFile} from './send-file';
import {Sockets} from './sockets';
import {SoundFolder} from './sound-folder';
import {PairingToken} from './token';
import {onWebSocket} from './upgrades';

export interface RunningServer {
  /** On this computer. Ends with a slash. */
  url: string;
  /** Where it listens, besides `[::1]`. */
  address: string;
  pairing(): Pairing;
  close(): Promise<void>;
}

const HEADERS = new Map([
  ['cache-control', 'private, no-cache'],
  ['cross-origin-resource-policy', 'same-origin'],
  // The token is in some of our URLs.
  ['referrer-policy', 'same-origin'],
  ['x-content-type-options', 'nosniff'],
  ['x-frame-options', 'SAMEORIGIN'],
]);

export async function startServer(options: ServerOptions, onRenew?: () => void): Promise<RunningServer> {
  const {lan = false} = options;
  const token = new PairingToken(options.token);
  const limit = new RateLimit();
  const hub = new Hub();
  const api = new Api(hub, renew);
  const sockets = new Sockets(hub, {pairing, renew, folder: () => folder?.banks ?? []});
  const folder: SoundFolder | undefined = options.sounds
    ? await SoundFolder.open(options.sounds, (banks) => sockets.tellHosts({type: 'folder', banks}))
    : undefined;

  function pairing(): Pairing {
    const addresses = lan ? lanAddresses() : [];
    const origins = (addresses.length ? addresses : ['localhost']).map((name) => `http://${name}:${port}`);
    return {token: token.value, origins, lan};
  }

  function renew(asker?: WebSocket): string {
    token.renew();
    sockets.revoke(asker);
    onRenew?.();
    return token.value;
  }

  function authorize(request: IncomingMessage, url: URL): void {
    checkSameSite(request);
    token.check(request, url);
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = checkedUrl(request, lan);
    if (url.pathname.startsWith('/api/')) {
      authorize(request, url);
      const client = `http-${clientAddress(request)}`;
      if (!limit.allows(client)) {
        hub.releaseAll(client);
        throw tooMany();
      }
      const answer = await api.answer(request, url, client);
      return answer ? sendJson(response, 200, answer) : void response.writeHead(204).end();
    }
    checkMethod(request, 'GET', 'HEAD');
    if (!url.pathname.startsWith('/sounds/')) return APP_PAGES.serve(request, response, url);
    authorize(request, url);
    if (!folder) throw new Refusal(404, 'The server was started without --sounds.');
    const path = await folder.locate(decodePath(url.pathname.slice('/sounds/'.length)));
    return sendFile(request, response, folder.root, path);
  }

  const server = createServer((request, response) => {
    response.setHeaders(HEADERS);
    route(request, response).catch((error: unknown) => refuseRequest(response, Refusal.from(error)));
  });
  onWebSocket(server, (request, stream, head) => {
    const url = checkedUrl(request, lan);
    authorize(request, url);
    sockets.upgrade(request, url, stream, head);
  });

  async function close(): Promise<void> {
    const closed = listening.close();
    sockets.close();
    server.closeAllConnections();
    await Promise.all([closed, folder?.close()]);
  }

  const listening = await listen(server, options).catch(async (error: unknown) => {
    await folder?.close();
    throw error;
  });
  const {address, port} = listening;
  return {url: `http://localhost:${port}/`, address, pairing, close};
}

function sendJson(response: ServerResponse, status: number, value: object, headers: object = {}): void {
  const body = `${JSON.stringify(value)}\n`;
  response
    .writeHead(status, {...headers, 'content-type': 'application/json', 'content-length': Buffer.byteLength(body)})
    .end(body);
}

function refuseRequest(response: ServerResponse, {status, message, headers}: Refusal): void {
  if (response.headersSent) response.destroy();
  else sendJson(response, status, {error: message}, headers);
}
