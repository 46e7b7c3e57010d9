/** What the server, the boards that play (hosts) and the remotes say to one another. See docs/server.md. */

export interface PadView {
  id: string;
  label: string;
  color: string;
  emoji?: string;
  /** A small picture, as a `data:` URL. */
  image?: string;
}

export interface BankView {
  id: string;
  name: string;
  pads: PadView[];
}

export interface HostState {
  banks: BankView[];
  activeBank: string | null;
  volume: number;
  /** The ids of the pads that sound. */
  playing: string[];
  /** Whether the browser still waits for a click before it makes a sound. */
  locked: boolean;
}

export const PLAIN_COMMANDS = ['stopAll', 'fadeAll', 'go', 'nextBank', 'previousBank'] as const;

export type Command = (
  | {type: 'press' | 'tap'; padId: string; level?: number}
  | {type: 'release'; padId: string}
  | {type: 'volume'; volume: number}
  | {type: (typeof PLAIN_COMMANDS)[number]}
) & {
  /** When it was given, on the server's clock. */
  at?: number;
};

export interface FolderSound {
  /** Inside the folder, with forward slashes. */
  path: string;
  size: number;
  modified: number;
}

export interface FolderBank {
  /** The sub-folder, or '' for files at the top. */
  path: string;
  name: string;
  sounds: FolderSound[];
}

export interface Pairing {
  token: string;
  /** Where a remote can reach the server, the likeliest first. */
  origins: string[];
  lan: boolean;
}

export type FromHost =
  {type: 'snapshot'; state: HostState} | {type: 'change'; change: Partial<HostState>} | HostRequest;

export interface HostRequest {
  type: 'claim' | 'renew';
}

export interface Tick {
  type: 'tick';
  now: number;
}

export interface ErrorMessage {
  type: 'error';
  status: number;
  message: string;
}

export type ToHost =
  | {type: 'command'; client: string; command: Command}
  | {type: 'pairing'; pairing: Pairing}
  | {type: 'folder'; banks: FolderBank[]}
  | {type: 'presence'; active: boolean; remotes: number}
  | ErrorMessage;

export type ToRemote =
  {type: 'snapshot'; state: HostState | null} | {type: 'change'; change: Partial<HostState>} | ErrorMessage;

export const TICK_MS = 2000;
/** A peer that says nothing for this long is taken to be gone. */
export const SILENCE_MS = 4 * TICK_MS;
/** The close code for a socket whose token was replaced. */
export const TOKEN_REVOKED = 4401;

const STALE_MS = 2000;

/** Whether a command was held up for so long that its sound would surprise. Late silence is still wanted. */
export function isStale({type, at}: Command, now: number): boolean {
  return at !== undefined && now - at > STALE_MS && type !== 'release' && type !== 'stopAll' && type !== 'fadeAll';
}
