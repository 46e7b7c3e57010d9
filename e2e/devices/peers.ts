import {once} from 'node:events';
import {type IncomingHttpHeaders, request} from 'node:http';
import {WebSocket} from 'ws';
import type {HostState, Tick, ToHost, ToRemote} from '../../demo/src/app/live/hosting/protocol';
import {until} from '../support/until';

export const TOKEN = 'test-token';

export const STATE: HostState = {
  banks: [
    {
      id: 'drums',
      name: 'Drums',
      pads: [
        {id: 'kick', label: 'Kick', color: '#ff0000'},
        {id: 'snare-1', label: 'Snare', color: '#00ff00'},
        {id: 'snare/2', label: 'Snare', color: '#0000ff'},
      ],
    },
  ],
  activeBank: 'drums',
  volume: 0.8,
  playing: [],
  locked: false,
};

export interface Call {
  method?: string;
  body?: string;
  token?: string | null;
  headers?: Record<string, string>;
  loopback?: '127.0.0.1' | '::1';
}

/** Unlike `fetch`, this sends the path and the Host header just as given. It only ever connects to loopback. */
export function call(url: string, path: string, {method = 'GET', body, token = TOKEN, headers, loopback}: Call = {}) {
  return new Promise<{status: number; headers: IncomingHttpHeaders; text: string}>((resolve, reject) => {
    const all = {...(token === null ? {} : {authorization: `Bearer ${token}`}), ...headers};
    request(
      {host: loopback ?? '127.0.0.1', port: new URL(url).port, path, method, headers: all, agent: false},
      (response) =>
        response.toArray().then((chunks) => {
          resolve({status: response.statusCode!, headers: response.headers, text: Buffer.concat(chunks).toString()});
        }, reject),
    )
      .on('error', reject)
      .end(body);
  });
}

type Message = ToHost | ToRemote | Tick;

/** A host or a remote without a browser. */
export class TestPeer {
  readonly inbox: Message[] = [];
  readonly closed: Promise<{code: number; reason: string}>;

  private constructor(readonly socket: WebSocket) {
    socket.on('message', (data) => this.inbox.push(JSON.parse(String(data))));
    this.closed = new Promise((resolve) => socket.on('close', (code, reason) => resolve({code, reason: `${reason}`})));
  }

  static async connect(url: string, role: 'host' | 'remote', {token = TOKEN, headers}: Call = {}) {
    const query = token === null ? '' : `?token=${token}`;
    const peer = new TestPeer(new WebSocket(`ws://127.0.0.1:${new URL(url).port}/api/${role}${query}`, {headers}));
    await once(peer.socket, 'open');
    return peer;
  }

  static async host(url: string, state: Partial<HostState> = {}) {
    const host = await TestPeer.connect(url, 'host');
    host.send({type: 'snapshot', state: {...STATE, ...state}});
    await host.take('presence');
    return host;
  }

  send(message: object) {
    this.socket.send(JSON.stringify(message));
  }

  /** Waits for the oldest unread message of a type. */
  take<T extends Message['type']>(type: T) {
    return until(`a "${type}" message`, () => {
      const index = this.inbox.findIndex((message) => message.type === type);
      return index < 0 ? undefined : (this.inbox.splice(index, 1)[0] as Extract<Message, {type: T}>);
    });
  }

  async command() {
    const {at, ...command} = (await this.take('command')).command;
    return command;
  }
}
