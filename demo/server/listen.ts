import {once} from 'node:events';
import {type AddressInfo, createServer, type Server} from 'node:net';
import type {ServerOptions} from './options';

const NO_IPV6 = ['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EPROTONOSUPPORT'];
const FREE_PORT_TRIES = 10;

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';
const close = (server: Server): Promise<unknown> => new Promise((resolve) => server.close(resolve));

export interface Listening extends AddressInfo {
  /** Takes no more connections, and resolves once those that are open have ended. */
  close(): Promise<unknown>;
}

/**
 * Has a server listen where the options say, and on `[::1]` too. The links that we print carry the token to
 * `localhost`, which means both loopback addresses, so no other program may have our port on either.
 */
export async function listen(server: Server, {port, lan, address}: ServerOptions): Promise<Listening> {
  for (let tries = 1; ; tries++) {
    try {
      return await listenOnBoth(server, port, address ?? (lan ? '0.0.0.0' : '127.0.0.1'));
    } catch (cause) {
      const inUse = codeOf(cause) === 'EADDRINUSE';
      if (inUse && port === 0 && tries < FREE_PORT_TRIES) continue;
      const problem = inUse ? 'is in use' : `cannot be used (${cause})`;
      throw new Error(`Port ${port} ${problem}. Choose another with --port.`, {cause});
    }
  }
}

async function listenOnBoth(server: Server, port: number, address: string): Promise<Listening> {
  // macOS and Windows give out 0.0.0.0 even while another program has the port on 127.0.0.1.
  if (port && address === '0.0.0.0') await close(await bind(createServer(), port, '127.0.0.1'));
  const info = (await bind(server, port, address)).address() as AddressInfo;
  // The options are those with which an HTTP server makes its own sockets.
  const ipv6 = createServer({allowHalfOpen: true, noDelay: true}, (socket) => server.emit('connection', socket));
  try {
    await bind(ipv6, info.port, '::1');
  } catch (error) {
    if (!NO_IPV6.includes(codeOf(error))) {
      await close(server);
      throw error;
    }
  }
  return {...info, close: () => Promise.all([close(server), close(ipv6)])};
}

async function bind(server: Server, port: number, address: string): Promise<Server> {
  await once(server.listen(port, address), 'listening');
  return server;
}
