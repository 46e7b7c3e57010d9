import type {IncomingMessage} from 'node:http';
import type {Command, HostState} from '../src/app/live/hosting/protocol';
import {checkMethod, decodePath} from './guards';
import type {Hub} from './hub';
import {MAX_MESSAGE_BYTES, tooLarge} from './limits';
import {parseCommand, parseObject} from './messages';
import {Refusal} from './refusal';

const COMMANDS = new Map<string, Command['type']>([
  ['/api/stop-all', 'stopAll'],
  ['/api/fade-all', 'fadeAll'],
  ['/api/go', 'go'],
  ['/api/next-bank', 'nextBank'],
  ['/api/previous-bank', 'previousBank'],
]);

/** The HTTP API of docs/server.md. */
export class Api {
  constructor(
    private readonly hub: Hub,
    private readonly renewToken: () => string,
  ) {}

  /** Resolves to the JSON answer, or to nothing once a command is on its way to the board. */
  async answer(request: IncomingMessage, {pathname}: URL, client: string): Promise<object | void> {
    if (pathname === '/api/pads') {
      checkMethod(request, 'GET');
      return {pads: listPads(this.hub.state)};
    }
    if (pathname === '/api/volume') {
      checkMethod(request, 'GET', 'POST', 'PUT');
      if (request.method === 'GET') return {volume: this.hub.state.volume};
      return this.hub.perform(client, parseCommand({...(await readBody(request)), type: 'volume'}));
    }
    if (pathname === '/api/renew-token') {
      checkMethod(request, 'POST');
      return {token: this.renewToken()};
    }
    const [, pad, gesture] = /^\/api\/pads\/([^/]+)\/(press|release|tap)$/.exec(pathname) ?? [];
    const type = gesture ?? COMMANDS.get(pathname);
    if (!type) throw new Refusal(404, `The API has no ${pathname}. See docs/server.md.`);
    checkMethod(request, 'POST');
    const body = await readBody(request);
    const padId = pad && findPad(this.hub.state, decodePath(pad));
    this.hub.perform(client, parseCommand({...body, type, padId}));
  }
}

interface ListedPad {
  id: string;
  label: string;
  bank: string;
  playing: boolean;
}

function listPads({banks, playing}: HostState): ListedPad[] {
  return banks.flatMap(({name, pads}) =>
    pads.map(({id, label}) => ({id, label, bank: name, playing: playing.includes(id)})),
  );
}

function findPad(state: HostState, name: string): string {
  const pads = listPads(state);
  if (pads.some(({id}) => id === name)) return name;
  const ids = pads.filter(({label}) => label.toLowerCase() === name.toLowerCase()).map(({id}) => id);
  if (ids.length > 1) throw new Refusal(409, `Several pads are labelled "${name}". Use an id: ${ids.join(', ')}`);
  if (!ids.length) throw new Refusal(404, `No pad has the id or label "${name}". GET /api/pads lists them.`);
  return ids[0];
}

function readBody(request: IncomingMessage): Promise<object> {
  return new Promise<string>((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    // Reading goes on past the limit, because a client that is cut off while it sends never sees the refusal.
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > MAX_MESSAGE_BYTES) reject(tooLarge());
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString().trim()));
    request.on('error', () => reject(new Refusal(400, 'The request was cut short.')));
  }).then((text) => (text ? parseObject(text) : {}));
}
