// Runs the library's specs in real browsers. Usage: [--browser NAME] [--grep TITLE] [part of a path…]
import {readdirSync} from 'node:fs';
import {parseArgs} from 'node:util';
import {bundle} from './bundle';
import {BROWSERS, launch} from './launch';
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
const server = await serve((request, response) => {
  if (request.url === '/specs.js') response.writeHead(200, {'content-type': 'text/javascript'}).end(script);
  else if (request.url === '/')
    response.end('<!doctype html><meta charset="utf-8"><script type="module" src="specs.js"></script>');
  else response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
});

for (const name of BROWSERS.filter((name) => name === (values.browser ?? name))) {
  const browser = await launch(name);
  try {
    const page = await browser.newPage();
    const uncaught = [];
    page.on('pageerror', (error) => uncaught.push(`Uncaught: ${error}`));
    page.on(
      'console',
      (message) => ['log', 'error'].includes(message.type()) && console.log(`[${name}] ${message.text()}`),
    );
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
await server.close();
