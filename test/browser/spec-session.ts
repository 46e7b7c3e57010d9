// The server's side of `spec-page.ts`.
import {json} from 'node:stream/consumers';
import {bundleSource} from './bundle';
import {type Engine, openWindow} from './engines';
import {mediaRoutes} from './media-routes';
import type {Outcome} from './outcomes';
import {serve} from './serve';
import type {Order, Report} from './spec-page';

const HTML = `<!doctype html><meta charset="utf-8"><script>hasSamples = ${!!process.env['AUDIO_SAMPLES']}</script>
<script type="module" src="specs.js"></script>`;

export interface Session {
  engine: Engine;
  script: string;
  /** A page that says nothing for this long has hung or crashed. */
  silenceMs: number;
  onFailure(outcome: Outcome): void;
  /** Called as the page goes on to another file. */
  onFile?(file: string): void;
}

/** One script with all these files, of which a page loads those that it is told to. */
export function bundleSpecs(files: string[]): Promise<string> {
  const loaders = files.map((file) => `${JSON.stringify(file)}: () => import(${JSON.stringify(`./${file}`)})`);
  return bundleSource(`import {runOrder} from './test/browser/spec-page'; runOrder({${loaders.join(',\n')}});`);
}

/** Runs an order in one new browser. @returns Also the file in which the browser was lost, if it was. */
async function runInWindow({engine, script, silenceMs, onFailure, onFile}: Session, order: Order) {
  const outcomes: Outcome[] = [];
  let current = {file: order.files[0], title: 'starting the browser'};
  let finish: (problem?: string) => void;
  const finished = new Promise<string | undefined>((resolve) => (finish = resolve));
  const watchdog = setTimeout(
    () => finish(`The browser said nothing for ${silenceMs / 1000} s, and was ended.`),
    silenceMs,
  );

  function add(outcome: Outcome) {
    outcomes.push(outcome);
    if (outcome.error) onFailure(outcome);
  }
  function take(report: Report) {
    if (report.kind === 'log') return console.log(`[${engine}] ${report.text}`);
    watchdog.refresh();
    if (report.kind === 'start') {
      if (report.file !== current.file) onFile?.(report.file);
      current = {file: report.file, title: report.title};
    }
    if (report.kind === 'outcome') add(report.outcome);
    if (report.kind === 'end') finish();
  }

  const media = await mediaRoutes();
  const server = await serve((request, response) => {
    if (request.url === '/') response.writeHead(200, {'content-type': 'text/html'}).end(HTML);
    else if (request.url === '/specs.js') response.writeHead(200, {'content-type': 'text/javascript'}).end(script);
    else if (request.url === '/order') response.end(JSON.stringify(order));
    else if (request.url === '/report')
      json(request).then(
        (report) => (take(report as Report), response.end()),
        () => {},
      );
    else void media.handle(request, response);
  });
  const opening = openWindow(engine);
  opening.then((window) => window.goto(server.url)).catch((error) => finish(String(error)));

  const problem = await finished;
  clearTimeout(watchdog);
  await Promise.all([server.close(), media.close()]);
  await opening.then((window) => window.close()).catch(() => {});
  if (problem) add({...current, title: `the browser, at “${current.title}”`, error: problem, isMishap: true});
  return {outcomes, lostIn: problem && current.file};
}

/** Runs an order. Where a browser is lost, a new one goes on with the next file. */
export async function runSpecs(session: Session, order: Order): Promise<Outcome[]> {
  const {outcomes, lostIn} = await runInWindow(session, order);
  const rest = lostIn ? order.files.slice(order.files.indexOf(lostIn) + 1) : [];
  if (!rest.length) return outcomes;
  if (outcomes.length > 1) return [...outcomes, ...(await runSpecs(session, {...order, files: rest}))];
  // A browser that got nothing done would only take the same time again for each file.
  const unreached = rest.map((file) => ({file, title: 'all of it', error: 'It was not reached.', isMishap: true}));
  unreached.forEach(session.onFailure);
  return [...outcomes, ...unreached];
}
