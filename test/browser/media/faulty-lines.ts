// Addresses that behave like a bad network. `/line/NAME?OPTIONS` serves, and `/line/NAME/STATE` switches its faults.
//
// Options: `file` (a stored path; without it, radio), `speed` (bytes a second), `burst` (bytes sent at once),
// `size` (pads the file with zeros to this many bytes), `noRanges`, `noLength`, `redirect`.
// States: `up`, `fast` (whatever its speed), `stall` (silent), `down` (cuts, and answers 503), and for a moment `cut`
// and `close` (a proper end).
import type {IncomingMessage, ServerResponse} from 'node:http';
import {buzz} from './buzz';

/** In milliseconds. */
const TICK = 50;
const RADIO = buzz(600);
const RADIO_PACE = {speed: RADIO.length / 600, burst: RADIO.length / 150};

/** The bytes that one response has sent. */
interface Stretch {
  readonly from: number;
  to: number;
}

interface Line {
  state: string;
  requests: number;
  readonly open: Set<ServerResponse>;
  /** Since the last switch. */
  sent: Stretch[];
}

function trickle(line: Line, response: ServerResponse, data: Buffer, {speed, burst}: typeof RADIO_PACE, from = 0) {
  const stretch = {from, to: from};
  line.sent.push(stretch);
  let sent = 0;
  const send = (count: number) => {
    if (line.state === 'stall' || response.writableEnded || response.writableNeedDrain) return;
    response.write(data.subarray(sent, (sent += Math.ceil(count))));
    stretch.to = from + sent;
    if (sent >= data.length) response.end();
  };
  const timer = setInterval(() => send(line.state === 'fast' ? data.length : (speed * TICK) / 1000), TICK);
  line.open.add(response);
  response.on('close', () => (clearInterval(timer), line.open.delete(response)));
  send(burst);
}

function sendFile(line: Line, response: ServerResponse, file: Buffer, options: URLSearchParams) {
  const hasRanges = !options.has('noRanges');
  const range = hasRanges ? /bytes=(\d+)-(\d*)/.exec(response.req.headers.range ?? '') : null;
  const from = Number(range?.[1] ?? 0);
  const part = file.subarray(from, range?.[2] ? +range[2] + 1 : undefined);
  response.writeHead(range ? 206 : 200, {
    'cache-control': 'no-store',
    ...(hasRanges && {'accept-ranges': 'bytes'}),
    ...(range && {'content-range': `bytes ${from}-${from + part.length - 1}/${file.length}`}),
    ...(!options.has('noLength') && {'content-length': part.length}),
  });
  const speed = Number(options.get('speed') ?? file.length);
  // WebKitGTK may hang up and ask for the rest, and with a new burst each time would soon have the whole file.
  const ends = line.sent.filter((stretch) => stretch.from < from && from <= stretch.to).map(({to}) => to);
  const burst = ends.length ? Math.max(...ends) - from : Number(options.get('burst') ?? speed);
  trickle(line, response, part, {speed, burst}, from);
}

/** Zeros that are never sent take no memory. */
function padded(file: Buffer, size: number) {
  return size > file.length ? Buffer.alloc(size).fill(file, 0, file.length) : file;
}

function switchTo(line: Line, state: string) {
  if (state !== 'counts') line.sent = [];
  if (state === 'cut' || state === 'down') line.open.forEach((response) => response.destroy());
  if (state === 'close') line.open.forEach((response) => response.end());
  if (['up', 'fast', 'stall', 'down'].includes(state)) line.state = state;
}

export function faultyLines(files: ReadonlyMap<string, Buffer>) {
  const lines = new Map<string, Line>();
  return (request: IncomingMessage, response: ServerResponse) => {
    const {pathname, searchParams: options} = new URL(request.url!, 'http://host');
    const [, , name, state] = pathname.split('/');
    const line = lines.get(name) ?? {state: 'up', requests: 0, open: new Set(), sent: []};
    lines.set(name, line);
    if (state) {
      switchTo(line, state);
      return void response.end(JSON.stringify({requests: line.requests, open: line.open.size}));
    }
    line.requests++;
    if (line.state === 'down') return void response.writeHead(503).end();
    if (options.has('redirect')) {
      options.delete('redirect');
      return void response.writeHead(302, {location: `${pathname}?${options}`}).end();
    }
    const file = files.get(options.get('file') ?? '');
    if (file) return sendFile(line, response, padded(file, Number(options.get('size'))), options);
    response.writeHead(200, {'content-type': 'audio/mpeg', 'cache-control': 'no-store'});
    trickle(line, response, RADIO, RADIO_PACE);
  };
}
