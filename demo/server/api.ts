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
  ['/api/pause-all', 'pauseAll'],
  ['/api/resume-all', 'resumeAll'],
  ['/api/toggle-pause', 'togglePause'],
  ['/api/go', 'go'],
  ['/api/back', 'back'],
  ['/api/previous', 'previous'],
  ['/api/next-bank', 'nextBank'],
  ['/api/previous-bank', 'previousBank'],
]);

const PAD_PATH = /^\/api\/pads\/([^/]+)\/(press|release|tap|pause|resume|stop|fade|seek|volume)$/;
const FADER_PATH = /^\/api\/banks\/([^/]+)\/volume$/;

/** What can only be read. */
const VIEWS = new Map<string, (state: HostState) => object>([
  ['/api/pads', (state) => ({pads: listPads(state)})],
  ['/api/banks', (state) => ({banks: listBanks(state)})],
  ['/api/playing', ({sounds = [], paused = false}) => ({sounds, paused})],
  ['/api/set-list', ({setList = null}) => ({setList})],
]);

/** The HTTP API of docs/server.md. */
export class Api {
  constructor(
    private readonly hub: Hub,
    private readonly renewToken: () => string,
  ) {}

  /** Resolves to the JSON answer, or to nothing once a command is on its way to the board. */
  async answer(request: IncomingMessage, {pathname}: URL, client: string): Promise<object | void> {
    const view = VIEWS.get(pathname);
    if (view) {
      checkMethod(request, 'GET');
      return view(this.hub.state);
    }
    const [, bank] = FADER_PATH.exec(pathname) ?? [];
    if (bank) {
      checkMethod(request, 'GET', 'POST', 'PUT');
      const body = await readBody(request);
      const banks = listBanks(this.hub.state).map((each) => ({...each, label: each.name}));
      const {id, volume} = find('bank', banks, decodePath(bank));
      if (request.method === 'GET') return {volume};
      return this.hub.perform(client, parseCommand({...body, type: 'bankVolume', bankId: id}));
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
    const [, pad, gesture] = PAD_PATH.exec(pathname) ?? [];
    const type = (gesture === 'volume' ? 'padVolume' : gesture) ?? COMMANDS.get(pathname);
    if (!type) throw new Refusal(404, `The API has no ${pathname}. See docs/server.md.`);
    checkMethod(request, 'POST', ...(type === 'padVolume' ? ['PUT'] : []));
    const body = await readBody(request);
    const padId = pad && find('pad', reachablePads(this.hub.state, type), decodePath(pad)).id;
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

/** A cue or a scene can start a pad of a hidden bank. That cannot be pressed, but can be controlled while it plays. */
function reachablePads(state: HostState, command: string): {id: string; label: string}[] {
  const listed = listPads(state);
  if (['press', 'release', 'tap'].includes(command)) return listed;
  const hidden = (state.sounds ?? []).filter(({padId}) => !listed.some(({id}) => id === padId));
  return [...listed, ...hidden.map(({padId, label}) => ({id: padId, label}))];
}

function listBanks({banks, faders = []}: HostState): {id: string; name: string; volume: number}[] {
  return banks.map(({id, name}) => ({id, name, volume: faders.find(({bankId}) => bankId === id)?.volume ?? 1}));
}

function find<Item extends {id: string; label: string}>(kind: 'pad' | 'bank', items: Item[], name: string): Item {
  const exact = items.find(({id}) => id === name);
  const found = exact ? [exact] : items.filter(({label}) => label.toLowerCase() === name.toLowerCase());
  if (found.length === 1) return found[0];
  if (!found.length) throw new Refusal(404, `No ${kind} has the id or label "${name}". GET /api/${kind}s lists them.`);
  throw new Refusal(409, `Several ${kind}s are labelled "${name}". Use an id: ${found.map(({id}) => id).join(', ')}`);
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
