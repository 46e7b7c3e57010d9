import {statSync} from 'node:fs';
import {resolve} from 'node:path';
import {parseArgs} from 'node:util';

export interface ServerOptions {
  /** 0 takes any free port. */
  port: number;
  sounds?: string;
  lan?: boolean;
  /** Where to listen, besides `[::1]`. By default on loopback, or with `lan` everywhere. */
  address?: string;
  token?: string;
}

export const HELP = `Usage: npm start -- [options]

Builds the soundboard if need be, and serves it.

  --port N       The port to listen on (default 4200; 0 takes any free one)
  --sounds DIR   Show a folder as banks, one for each sub-folder
  --lan          Listen on the network too, so that a phone can be a remote
  --token TEXT   The pairing token (default: a new random one at each start)
  --help         Show this text`;

const SHORTEST_SAFE_TOKEN = 12;

/** What the user should know of options that are valid but unwise. */
export function warningFor({lan, token}: ServerOptions): string | undefined {
  if (!lan || token === undefined || token.length >= SHORTEST_SAFE_TOKEN) return undefined;
  return (
    'Warning: anyone on this network could guess so short a token, and control the board. ' +
    `Give --token at least ${SHORTEST_SAFE_TOKEN} characters, or leave it out for a random one.`
  );
}

/** Reads the command line. A relative `--sounds` is taken from `directory`. */
export function parseOptions(args: string[], directory: string): ServerOptions | 'help' {
  const {values} = parseArgs({
    args,
    options: {
      port: {type: 'string', default: '4200'},
      sounds: {type: 'string'},
      lan: {type: 'boolean', default: false},
      token: {type: 'string'},
      help: {type: 'boolean', short: 'h'},
    },
  });
  if (values.help) return 'help';
  const {port, lan, token} = values;
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) {
    throw new Error(`--port must be a whole number from 0 to 65535, not "${port}".`);
  }
  if (token !== undefined && !/^[!-~]{1,256}$/.test(token)) {
    throw new Error('--token must be 1 to 256 ASCII letters, digits or signs, with no spaces.');
  }
  const sounds = values.sounds === undefined ? undefined : resolve(directory, values.sounds);
  if (sounds && (!values.sounds || !statSync(sounds, {throwIfNoEntry: false})?.isDirectory())) {
    throw new Error(`--sounds must name a folder, and "${values.sounds}" is not one.`);
  }
  return {port: Number(port), sounds, lan, token};
}
