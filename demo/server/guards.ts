import type {IncomingMessage} from 'node:http';
import {isIPv4} from 'node:net';
import {hostname} from 'node:os';
import {Refusal} from './refusal';

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];

/**
 * The request's URL, if it names this computer and comes from no other site. A foreign name that resolves to this
 * computer (DNS rebinding) would make that site's pages same-origin with ours; a bare address cannot be rebound.
 */
export function checkedUrl(request: IncomingMessage, lan: boolean): URL {
  const {host = '', origin} = request.headers;
  const address = `http://${host}${request.url}`;
  if (!/^[\w.:[\]-]+$/.test(host) || !request.url?.startsWith('/') || !URL.canParse(address)) {
    throw new Refusal(400, 'The request needs a valid Host header and path.');
  }
  const url = new URL(address);
  if (!LOOPBACK_NAMES.includes(url.hostname) && !(lan && isOwnName(url.hostname))) {
    throw new Refusal(403, `This server does not answer to the Host "${host}". Use the link that it printed.`);
  }
  if (origin !== undefined && origin !== url.origin) {
    throw new Refusal(403, `Requests from another Origin (${origin}) are refused.`);
  }
  return url;
}

/** An `<audio>` tag or a link on another site sends no Origin, but the browser still says where it came from. */
export function checkSameSite(request: IncomingMessage): void {
  const site = request.headers['sec-fetch-site'];
  if (site === 'cross-site' || site === 'same-site') throw new Refusal(403, 'Requests from another site are refused.');
}

export function checkMethod(request: IncomingMessage, ...allowed: string[]): void {
  if (allowed.includes(request.method ?? '')) return;
  throw new Refusal(405, `Use ${allowed.join(' or ')} here, not ${request.method}.`, {allow: allowed.join(', ')});
}

export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    throw new Refusal(400, 'The path is not valid percent-encoded UTF-8.');
  }
}

function isOwnName(name: string): boolean {
  const own = hostname().toLowerCase();
  return isIPv4(name) || name === own || name === `${own.split('.')[0]}.local`;
}
