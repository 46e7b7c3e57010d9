import {type IncomingMessage, type Server, STATUS_CODES} from 'node:http';
import type {Duplex} from 'node:stream';
import {Refusal} from './refusal';

/**
 * Passes requests for a WebSocket to `accept`, which may throw a refusal. Any other `Upgrade`, such as the offer of
 * HTTP/2 that curl and Java make, is passed over, and its request answered as usual.
 */
export function onWebSocket(
  server: Server,
  accept: (request: IncomingMessage, stream: Duplex, head: Buffer) => void,
): void {
  server.on('upgrade', (request, stream, head) => {
    if (request.headers.upgrade?.toLowerCase() !== 'websocket') return readAgain(server, request, stream, head);
    stream.on('error', () => stream.destroy());
    try {
      accept(request, stream, head);
    } catch (error) {
      refuse(stream, Refusal.from(error));
    }
  });
}

/** Node has stopped reading HTTP from this connection, so it gets it back as a new one, without the offer. */
function readAgain(server: Server, request: IncomingMessage, stream: Duplex, head: Buffer): void {
  const headers = Object.entries(request.headersDistinct)
    .filter(([name]) => name !== 'upgrade')
    .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}`));
  const start = `${request.method} ${request.url} HTTP/${request.httpVersion}`;
  stream.unshift(Buffer.concat([Buffer.from([start, ...headers, '', ''].join('\r\n'), 'latin1'), head]));
  server.emit('connection', stream);
}

function refuse(stream: Duplex, {status, message, headers}: Refusal): void {
  const fields = Object.entries({...headers, connection: 'close', 'content-type': 'application/json'});
  const lines = [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...fields.map(([name, value]) => `${name}: ${value}`)];
  stream.end([...lines, '', `${JSON.stringify({error: message})}\n`].join('\r\n'), () => stream.destroy());
}
