// What the browser specs need of a server: files with ranges, radio, faults, and the outside samples.
import type {IncomingMessage, ServerResponse} from 'node:http';
import {buffer} from 'node:stream/consumers';
import {buzz, misjudgedBuzz} from './media/buzz';
import {faultyLines} from './media/faulty-lines';
import {serve, staticFiles} from './serve';

const SECOND_OF_BUZZ = buzz(1);

function sendFile(request: IncomingMessage, response: ServerResponse, file: Buffer) {
  const [, from = 0, to] = /bytes=(\d+)-(\d*)/.exec(request.headers.range ?? '') ?? [];
  const part = file.subarray(+from, to ? +to + 1 : undefined);
  const range = {'content-range': `bytes ${from}-${+from + part.length - 1}/${file.length}`};
  const headers = {'accept-ranges': 'bytes', 'content-length': part.length, ...(request.headers.range && range)};
  response.writeHead(request.headers.range ? 206 : 200, headers).end(part);
}

export async function mediaRoutes() {
  const files = new Map<string, Buffer>([
    ['/buzz.mp3', buzz(8)],
    ['/seems-short.mp3', misjudgedBuzz('short')],
    ['/seems-long.mp3', misjudgedBuzz('long')],
  ]);
  const lines = faultyLines(files);
  const listeners = new Set<ServerResponse>();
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

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const path = request.url!.split('?')[0];
    if (request.method === 'PUT') files.set(path, await buffer(request));
    if (files.has(path) && request.url!.endsWith('?chunked')) response.writeHead(200).end(files.get(path));
    else if (files.has(path)) sendFile(request, response, files.get(path)!);
    else if (path === '/radio') radio(response);
    else if (path === '/radio/listeners') response.end(`${listeners.size}`);
    else if (path.startsWith('/line/')) lines(request, response);
    else if (path === '/foreign-url') response.end(`${foreign.url}buzz.mp3`);
    else if (path === '/page.mp3') response.writeHead(200, {'content-type': 'text/html'}).end('<!doctype html>');
    else if (path.startsWith('/samples/') && samples) staticFiles(samples, '/samples/')(request, response);
    else response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
  }
  return {handle, close: foreign.close};
}
