// Plays a stream under random faults. Too long for CI. Usage: [--minutes 30] [--browser NAME] [--seed NUMBER]
import {parseArgs} from 'node:util';
import {bundle} from '../browser/bundle';
import {BROWSERS, launch} from '../browser/launch';
import {mediaRoutes} from '../browser/media-routes';
import {serve} from '../browser/serve';

const {values} = parseArgs({
  options: {minutes: {type: 'string', default: '30'}, browser: {type: 'string'}, seed: {type: 'string'}},
});
const soak = {minutes: Number(values.minutes), seed: Number(values.seed ?? Date.now() % 1e6)};
if (!(soak.minutes > 0 && soak.seed > 0)) throw new Error('--minutes and --seed take a number above 0.');
console.log(`${soak.minutes} minutes with the seed ${soak.seed}`);

const script = await bundle(['test/browser/setup.ts', 'test/soak/stream-soak.ts']);
const html = `<!doctype html><meta charset="utf-8"><script>soak = ${JSON.stringify(soak)}</script>
<script type="module" src="soak.js"></script>`;
const media = await mediaRoutes();
const server = await serve((request, response) => {
  if (request.url === '/soak.js') response.writeHead(200, {'content-type': 'text/javascript'}).end(script);
  else if (request.url === '/') response.end(html);
  else void media.handle(request, response);
});

async function soakIn(name: (typeof BROWSERS)[number]) {
  const browser = await launch(name);
  try {
    const page = await browser.newPage();
    const uncaught: string[] = [];
    page.on('pageerror', (error) => uncaught.push(`Uncaught: ${error}`));
    page.on('console', (message) => message.type() === 'log' && console.log(`[${name}] ${message.text()}`));
    await page.goto(server.url);
    // Polled, since one call to the browser may not last this long.
    await page.evaluate('void runSpecs().then((result) => (globalThis.result = result))');
    let result;
    while (!(result = await page.evaluate('globalThis.result'))) await new Promise((wake) => setTimeout(wake, 2000));
    const failures = [...(result as {failures: string[]}).failures, ...uncaught];
    console.log(`${name}: ${failures.join('\n') || 'passed'}`);
    if (failures.length) process.exitCode = 1;
  } finally {
    await browser.close();
  }
}

await Promise.all(BROWSERS.filter((name) => name === (values.browser ?? name)).map(soakIn));
await Promise.all([server.close(), media.close()]);
