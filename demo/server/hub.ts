import {type Command, type HostState, isStale, type ToHost, type ToRemote} from '../src/app/live/hosting/protocol';
import {Refusal} from './refusal';

export interface Peer {
  send(json: string): void;
}

interface Host {
  peer: Peer;
  state: HostState;
  /** Higher for a tab that was used more lately. */
  claim: number;
}

const SOUNDING: readonly Command['type'][] = ['press', 'tap', 'go', 'previous'];

/** Routes commands to the one board that plays, and that board's state to every remote. */
export class Hub {
  private readonly hosts = new Map<Peer, Host>();
  private readonly remotes = new Set<Peer>();
  /** For each client, the pads that it holds and the host that took each press. */
  private readonly held = new Map<string, Map<string, Peer>>();
  private active?: Host;
  private claims = 0;

  get state(): HostState {
    if (this.active) return this.active.state;
    throw new Refusal(503, 'No board is connected. Open the "Board" link that the server printed.');
  }

  addHost(peer: Peer, state: HostState): void {
    if (this.hosts.has(peer)) return this.change(peer, state);
    this.hosts.set(peer, {peer, state, claim: 0});
    if (!this.elect()) this.tellPresence();
  }

  change(peer: Peer, change: Partial<HostState>): void {
    const host = this.hosts.get(peer);
    if (!host) throw new Refusal(409, 'Send a snapshot before any change.');
    host.state = {...host.state, ...change};
    if (!this.elect() && host === this.active) tell(this.remotes, {type: 'change', change});
  }

  claim(peer: Peer): void {
    const host = this.hosts.get(peer);
    if (host) host.claim = ++this.claims;
    this.elect();
  }

  addRemote(peer: Peer): void {
    this.remotes.add(peer);
    tell([peer], {type: 'snapshot', state: this.active?.state ?? null});
    this.tellPresence();
  }

  remove(peer: Peer): void {
    if (this.remotes.delete(peer)) this.tellPresence();
    if (this.hosts.delete(peer)) this.elect();
  }

  releaseAll(client: string): void {
    for (const padId of this.held.get(client)?.keys() ?? []) this.release(client, padId);
    this.held.delete(client);
  }

  perform(client: string, given: Command): void {
    if (given.type === 'release' || given.type === 'cancel') return this.release(client, given.padId, given.type);
    const now = performance.now();
    if (isStale(given, now)) throw new Refusal(408, 'That took too long to arrive, so it was dropped.');
    const command = {...given, at: given.at ?? now};
    const {locked, banks, playing} = this.state;
    const {peer} = this.active!;
    if (locked && SOUNDING.includes(command.type)) {
      throw new Refusal(409, 'The browser has not allowed sound yet. Click once anywhere on the board.');
    }
    if ('padId' in command && !banks.some(({pads}) => pads.some(({id}) => id === command.padId))) {
      // A cue may have started a pad of a hidden bank, and what plays can always be controlled.
      const isControl = command.type !== 'press' && command.type !== 'tap';
      if (!isControl || !playing.includes(command.padId)) throw new Refusal(404, 'There is no such pad.');
    }
    if ('bankId' in command && !banks.some(({id}) => id === command.bankId)) {
      throw new Refusal(404, 'There is no such bank.');
    }
    if (command.type === 'press') {
      // The press before may have gone to another host, which would hold it for ever.
      this.release(client, command.padId);
      this.held.set(client, (this.held.get(client) ?? new Map<string, Peer>()).set(command.padId, peer));
    }
    const silences = command.type === 'stopAll' || command.type === 'fadeAll';
    tell(silences ? this.hosts.keys() : [peer], {type: 'command', client, command});
  }

  private release(client: string, padId: string, type: 'release' | 'cancel' = 'release'): void {
    const pads = this.held.get(client);
    const peer = pads?.get(padId);
    pads?.delete(padId);
    if (peer) tell([peer], {type: 'command', client, command: {type, padId}});
  }

  /** Picks a tab that may make sound: the one last used, else the oldest. Returns whether the choice changed. */
  private elect(): boolean {
    const best = [...this.hosts.values()]
      .sort((a, b) => Number(a.state.locked) - Number(b.state.locked) || b.claim - a.claim)
      .at(0);
    if (best === this.active) return false;
    this.active = best;
    tell(this.remotes, {type: 'snapshot', state: best?.state ?? null});
    this.tellPresence();
    return true;
  }

  private tellPresence(): void {
    for (const host of this.hosts.values()) {
      tell([host.peer], {type: 'presence', active: host === this.active, remotes: this.remotes.size});
    }
  }
}

export function tell(peers: Iterable<Peer>, message: ToHost | ToRemote): void {
  const json = JSON.stringify(message);
  for (const peer of peers) peer.send(json);
}
