// Runs the library's specs in real browsers. Usage: [--browser NAME] [--grep TITLE] [part of a path…]
import {readdirSync} from 'node:fs';
import {parseArgs} from 'node:util';
import {bundle} from './bundle';
import {BROWSERS, launch} from './launch';
import {mediaRoutes} from './media-routes';
import {serve} from './serve';

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {browser: {type: 'string'}, grep: {type: 'string'}},
});
const specs = readdirSync('projects', {recursive: true, encoding: 'utf8'})
  .map((path) => `projects/${path}`)
  .filter((path) => path.endsWith('.spec.ts') && !path.endsWith('.node.spec.ts'))
  .filter((path) => !positionals.length || positionals.some((part) => path.includes(part)))
  .sort();
const script = await bundle(['test/browser/setup.ts', ...specs]);
const html = `<!doctype html><meta charset="utf-8"><script>hasSamples = ${!!process.env.AUDIO_SAMPLES}</script>
<script type="module" src="specs.js"></script>`;
const media = await mediaRoutes();
const server = await serve((request, response) => {
  if (request.url === '/specs.js') response.writeHead(200, {'content-type': 'text/javascript'}).end(script);
  else if (request.url === '/') response.end(html);
  else void media.handle(request, response);
});

for (const name of BROWSERS.filter((name) => name === (values.browser ?? name))) {
  const browser = await launch(name);
  try {
    const page = await browser.newPage();
    const uncaught = [];
    // Firefox counts a request that CORS blocks, and what a worklet throws, as errors of the page.
    page.on(
      'pageerror',
      (error) => /Cross-Origin Request|on purpose/.test(`${error}`) || uncaught.push(`Uncaught: ${error}`),
    );
    page.on('console', (message) => message.type() === 'log' && console.log(`[${name}] ${message.text()}`));
    await page.goto(server.url);
    const {passed, failures} = await page.evaluate((grep) => runSpecs(grep), values.grep);
    failures.push(...uncaught);
    failures.forEach((failure) => console.log(`✗ ${name}: ${failure}`));
    console.log(`Specs in ${name}: ${passed} passed, ${failures.length} failed`);
    if (failures.length || !passed) process.exitCode = 1;
  } finally {
    await browser.close();
  }
}
await Promise.all([server.close(), media.close()]);
