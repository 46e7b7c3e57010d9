// What the browser specs need of a server: files with ranges, radio, faults, and the outside samples.
import type {IncomingMessage, ServerResponse} from 'node:http';
import {buffer} from 'node:stream/consumers';
import {serve, staticFiles} from './serve';

/**
 * 24 ms of MP3 (48 kHz, mono, 128 kbit/s) that buzzes. Each of its two granules has one spectral line: a length of
 * 9 bits, a gain of 200 and the plain table, and then the data 1111 0111 0.
 */
function mp3Frame() {
  const granule = `${'1001'.padStart(12, '0')}${'0'.repeat(9)}11001000${'0'.repeat(29)}1`;
  const bits = `${'0'.repeat(18)}${granule.repeat(2)}${'111101110'.repeat(2)}`.padEnd(380 * 8, '0');
  return Buffer.from([0xff, 0xfb, 0x94, 0xc0, ...bits.match(/.{8}/g)!.map((byte) => parseInt(byte, 2))]);
}
const SECOND_OF_BUZZ = Buffer.concat(Array(42).fill(mp3Frame()));

function sendFile(request: IncomingMessage, response: ServerResponse, file: Buffer) {
  const [, from = 0, to] = /bytes=(\d+)-(\d*)/.exec(request.headers.range ?? '') ?? [];
  const part = file.subarray(+from, to ? +to + 1 : undefined);
  const range = {'content-range': `bytes ${from}-${+from + part.length - 1}/${file.length}`};
  const headers = {'accept-ranges': 'bytes', 'content-length': part.length, ...(request.headers.range && range)};
  response.writeHead(request.headers.range ? 206 : 200, headers).end(part);
}

export async function mediaRoutes() {
  const files = new Map<string, Buffer>();
  const listeners = new Set<ServerResponse>();
  const dropped = new Set<string>();
  const samples = process.env.AUDIO_SAMPLES;
  const foreign = await serve((request, response) => sendFile(request, response, SECOND_OF_BUZZ));

  function radio(response: ServerResponse) {
    response.writeHead(200, {'content-type': 'audio/mpeg', 'cache-control': 'no-store'});
    // Browsers read well ahead before they play.
    response.write(Buffer.concat(Array(4).fill(SECOND_OF_BUZZ)));
    const timer = setInterval(() => response.writableEnded || response.write(SECOND_OF_BUZZ), 1000);
    listeners.add(response);
    response.on('close', () => (clearInterval(timer), listeners.delete(response)));
  }

  /** Cuts off all listeners, and keeps their addresses off the air. */
  function drop(response: ServerResponse) {
    for (const listener of listeners) dropped.add(listener.destroy().req.url!);
    response.end();
  }

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const path = request.url!.split('?')[0];
    if (request.method === 'PUT') files.set(path, await buffer(request));
    if (files.has(path) && request.url!.endsWith('?chunked')) response.writeHead(200).end(files.get(path));
    else if (files.has(path)) sendFile(request, response, files.get(path)!);
    else if (path === '/radio' && dropped.has(request.url!)) response.destroy();
    else if (path === '/radio') radio(response);
    else if (path === '/radio/listeners') response.end(`${listeners.size}`);
    else if (path === '/radio/drop') drop(response);
    else if (path === '/radio/close') [...listeners, response].forEach((listener) => listener.end());
    else if (path === '/foreign-url') response.end(`${foreign.url}buzz.mp3`);
    else if (path === '/page.mp3') response.writeHead(200, {'content-type': 'text/html'}).end('<!doctype html>');
    else if (path.startsWith('/samples/') && samples) staticFiles(samples, '/samples/')(request, response);
    else response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
  }
  return {handle, close: foreign.close};
}
