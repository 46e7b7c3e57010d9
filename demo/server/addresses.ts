import type {IncomingMessage} from 'node:http';
import {networkInterfaces} from 'node:os';

export const THIS_COMPUTER = '127.0.0.1';

/** Who sent a request. A script on this computer may press by one loopback address and release by the other. */
export function clientAddress({socket: {remoteAddress = ''}}: IncomingMessage): string {
  return remoteAddress === '::1' ? THIS_COMPUTER : remoteAddress;
}

const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vboxnet|utun|tun|tap)/i;

/** This computer's IPv4 addresses, with those of containers and tunnels, which a phone seldom reaches, last. */
export function lanAddresses(): string[] {
  return Object.entries(networkInterfaces())
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses]) => addresses ?? [])
    .filter(({family, internal, address}) => family === 'IPv4' && !internal && !address.startsWith('169.254.'))
    .map(({address}) => address);
}
