import {type Command, type HostState, isStale, type ToHost, type ToRemote} from '../src/app/live/hosting/protocol';
import {type Sounding, soundingIn} from './joint-state';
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

const FOR_EVERY_TAB: readonly Command['type'][] = [
  'stopAll',
  'fadeAll',
  'pauseAll',
  'resumeAll',
  'volume',
  'bankVolume',
];

/** Has one board tab play what is pressed. Remotes see that tab's state, and see and control what sounds in any. */
export class Hub {
  private readonly hosts = new Map<Peer, Host>();
  private readonly remotes = new Set<Peer>();
  /** For each client, the pads that it holds and the host that took each press. */
  private readonly held = new Map<string, Map<string, Peer>>();
  private active?: Host;
  private claims = 0;

  get state(): HostState {
    if (this.active) return {...this.active.state, ...this.sounding};
    throw new Refusal(503, 'No board is connected. Open the "Board" link that the server printed.');
  }

  private get sounding(): Sounding {
    const hosts = new Set([this.active!, ...this.hosts.values()]);
    return soundingIn([...hosts].map(({state}) => state));
  }

  addHost(peer: Peer, state: HostState): void {
    if (this.hosts.has(peer)) return this.change(peer, state);
    this.hosts.set(peer, {peer, state, claim: 0});
    if (this.elect()) return;
    this.tellPresence();
    if (state.playing.length) this.tellChange({});
  }

  change(peer: Peer, change: Partial<HostState>): void {
    const host = this.hosts.get(peer);
    if (!host) throw new Refusal(409, 'Send a snapshot before any change.');
    host.state = {...host.state, ...change};
    const isOfSound = 'playing' in change || 'sounds' in change || 'paused' in change;
    const own = host === this.active ? change : undefined;
    if (this.elect()) return;
    if (isOfSound && this.hosts.size > 1) this.tellChange(own ?? {});
    else if (own) tell(this.remotes, {type: 'change', change});
  }

  claim(peer: Peer): void {
    const host = this.hosts.get(peer);
    if (host) host.claim = ++this.claims;
    this.elect();
  }

  addRemote(peer: Peer): void {
    this.remotes.add(peer);
    tell([peer], {type: 'snapshot', state: this.active ? this.state : null});
    this.tellPresence();
  }

  remove(peer: Peer): void {
    if (this.remotes.delete(peer)) this.tellPresence();
    if (this.hosts.delete(peer) && !this.elect()) this.tellChange({});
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
    // Each tab would decide by its own sounds, and one might pause while another resumed.
    if (command.type === 'togglePause' && this.hosts.size > 1) {
      return this.perform(client, {...command, type: this.state.paused ? 'resumeAll' : 'pauseAll'});
    }
    tell(this.tabsFor(command), {type: 'command', client, command});
  }

  private tabsFor(command: Command): Peer[] {
    const hosts = [...this.hosts.values()];
    const controlsPad = 'padId' in command && !SOUNDING.includes(command.type);
    const playing = controlsPad ? hosts.filter(({state}) => state.playing.includes(command.padId)) : [];
    const chosen = FOR_EVERY_TAB.includes(command.type) ? hosts : playing.length ? playing : [this.active!];
    return chosen.map(({peer}) => peer);
  }

  /** Sends a change together with all that sounds. */
  private tellChange(change: Partial<HostState>): void {
    tell(this.remotes, {type: 'change', change: {...change, ...this.sounding}});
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
    tell(this.remotes, {type: 'snapshot', state: best ? this.state : null});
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
