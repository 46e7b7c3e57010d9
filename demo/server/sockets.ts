import type {IncomingMessage} from 'node:http';
import type {Duplex} from 'node:stream';
import {type WebSocket, WebSocketServer} from 'ws';
import {
  type FolderBank,
  type Pairing,
  SILENCE_MS,
  type Tick,
  TICK_MS,
  type ToHost,
  TOKEN_REVOKED,
} from '../src/app/live/hosting/protocol';
import {clientAddress, THIS_COMPUTER} from './addresses';
import {type Hub, tell} from './hub';
import {MAX_HOST_MESSAGE_BYTES, MAX_MESSAGE_BYTES, RateLimit, tooLarge, tooMany} from './limits';
import {parseCommand, parseHostMessage, parseObject} from './messages';
import {Refusal} from './refusal';

export interface HostServices {
  pairing(): Pairing;
  folder(): FolderBank[];
  renew(asker: WebSocket): void;
}

const POLICY_VIOLATION = 1008;
const MESSAGE_TOO_BIG = 1009;

/** The WebSocket ends of the hub: `/api/host` for boards, `/api/remote` for remotes. */
export class Sockets {
  private readonly hosts = new WebSocketServer({noServer: true, maxPayload: MAX_HOST_MESSAGE_BYTES});
  // `ws` closes without a reason at its own limit, so that one is set higher and ours is checked on arrival.
  private readonly remotes = new WebSocketServer({noServer: true, maxPayload: 16 * MAX_MESSAGE_BYTES});
  private readonly onThisComputer = new WeakSet<WebSocket>();
  private readonly limit = new RateLimit();
  private connections = 0;

  constructor(
    private readonly hub: Hub,
    private readonly services: HostServices,
  ) {}

  upgrade(request: IncomingMessage, url: URL, stream: Duplex, head: Buffer): void {
    const isHost = url.pathname === '/api/host';
    if (!isHost && url.pathname !== '/api/remote') throw new Refusal(404, 'Remotes connect to /api/remote.');
    (isHost ? this.hosts : this.remotes).handleUpgrade(request, stream, head, (socket) => {
      const client = `socket-${++this.connections}`;
      if (clientAddress(request) === THIS_COMPUTER) this.onThisComputer.add(socket);
      // After a protocol error `ws` has already begun to close with the right code, and 'close' follows.
      socket.on('error', () => undefined);
      socket.on('close', () => {
        this.hub.releaseAll(client);
        this.hub.remove(socket);
      });
      keepAlive(socket);
      if (isHost) this.serveHost(socket, client);
      else this.serveRemote(socket, client);
    });
  }

  tellHosts(message: ToHost): void {
    tell(this.hosts.clients, message);
  }

  /** Shuts out all who knew the old token, apart from the board that asked and the boards on this computer. */
  revoke(asker?: WebSocket): void {
    for (const socket of [...this.remotes.clients, ...this.hosts.clients]) {
      if (socket === asker || (this.hosts.clients.has(socket) && this.onThisComputer.has(socket))) continue;
      this.hub.remove(socket);
      socket.close(TOKEN_REVOKED, 'The pairing token was renewed.');
    }
    this.tellHosts({type: 'pairing', pairing: this.services.pairing()});
  }

  close(): void {
    for (const socket of [...this.remotes.clients, ...this.hosts.clients]) socket.terminate();
  }

  private serveHost(socket: WebSocket, client: string): void {
    tell([socket], {type: 'pairing', pairing: this.services.pairing()});
    tell([socket], {type: 'folder', banks: this.services.folder()});
    listen(socket, (data) => {
      // A dropped change would leave remotes wrong for good, whereas a new connection starts with a snapshot.
      if (!this.limit.allows(client)) return socket.close(POLICY_VIOLATION, tooMany().message);
      const message = parseHostMessage(parseObject(data.toString()));
      if (message.type === 'snapshot') this.hub.addHost(socket, message.state);
      else if (message.type === 'change') this.hub.change(socket, message.change);
      else if (message.type === 'claim') this.hub.claim(socket);
      else this.services.renew(socket);
    });
  }

  private serveRemote(socket: WebSocket, client: string): void {
    this.hub.addRemote(socket);
    listen(socket, (data) => {
      if (data.length > MAX_MESSAGE_BYTES) {
        refuse(socket, tooLarge());
        return socket.close(MESSAGE_TOO_BIG, tooLarge().message);
      }
      if (!this.limit.allows(client)) {
        // The refused message may be a release, and a pad must not stay held for that.
        this.hub.releaseAll(client);
        throw tooMany();
      }
      this.hub.perform(client, parseCommand(parseObject(data.toString())));
    });
  }
}

function listen(socket: WebSocket, handle: (data: Buffer) => void): void {
  socket.on('message', (data: Buffer) => {
    if (socket.readyState !== socket.OPEN) return;
    try {
      handle(data);
    } catch (error) {
      refuse(socket, Refusal.from(error));
    }
  });
}

function refuse(socket: WebSocket, {status, message}: Refusal): void {
  tell([socket], {type: 'error', status, message});
}

/** Pings find a peer that vanished or stopped reading. Pages cannot see pings, so ticks do the same for them. */
function keepAlive(socket: WebSocket): void {
  const silence = setTimeout(() => socket.terminate(), SILENCE_MS);
  const tick = (): void => {
    socket.send(JSON.stringify({type: 'tick', now: performance.now()} satisfies Tick));
    socket.ping();
  };
  const ticks = setInterval(tick, TICK_MS);
  socket.on('pong', () => silence.refresh());
  socket.on('close', () => {
    clearTimeout(silence);
    clearInterval(ticks);
  });
  tick();
}
