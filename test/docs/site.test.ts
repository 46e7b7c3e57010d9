// Builds the site around the soundboard that `npm run build` made, and visits it as a static host serves it.
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join, sep} from 'node:path';
import {after, before, describe, it} from 'node:test';
import type {Browser, Page} from 'puppeteer-core';
import {launch} from '../browser/launch';
import {serve, staticFiles, type TestServer} from '../browser/serve';

const SITE = 'dist/docs';
const BASE = '/any/folder/';

execFileSync(process.execPath, ['--import', 'tsx', 'site/build.ts'], {stdio: 'inherit'});

const pages = new Map(
  readdirSync(SITE, {recursive: true, encoding: 'utf8'})
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith('.html') && !path.startsWith('app/'))
    .map((path) => [path, readFileSync(join(SITE, path), 'utf8')]),
);

function isBroken(link: string, page: string) {
  const {pathname, hash} = new URL(link, `http://host${BASE}${page}`);
  const path = pathname.slice(BASE.length).replace(/(?<=^|\/)$/, 'index.html');
  if (!pathname.startsWith(BASE) || !existsSync(join(SITE, path))) return true;
  return !!hash && pages.has(path) && !pages.get(path)!.includes(` id="${decodeURIComponent(hash.slice(1))}"`);
}

describe('the site', () => {
  let host: TestServer;
  let browser: Browser;
  before(async () => {
    host = await serve(staticFiles(SITE, BASE));
    browser = await launch('chromium');
  });
  after(async () => {
    await browser.close();
    await host.close();
  });

  async function open(path: string) {
    const page = await browser.newPage();
    await page.setViewport({width: 360, height: 740});
    await page.goto(new URL(BASE + path, host.url).href);
    return page;
  }

  const textOf = (page: Page, selector: string) => page.$eval(selector, (element) => element.textContent);

  it('has every guide', () => {
    const guides = readdirSync('docs').filter((name) => name.endsWith('.md'));
    assert.deepEqual(
      guides.filter((name) => !pages.has(name.replace('.md', '.html'))),
      [],
      'List each guide in the README’s table of docs.',
    );
  });

  it('has no broken link or picture', () => {
    const broken = [...pages].flatMap(([page, html]) =>
      [...html.matchAll(/<(?:a|img|link|script)\b[^>]* (?:href|src)="(?!\w+:)([^"]*)"/g)]
        .filter(([, link]) => isBroken(link, page))
        .map(([, link]) => `${page}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('leads from a guide to a directive’s selector, inputs, defaults, outputs and example', async () => {
    const page = await open('player.html');
    await Promise.all([page.waitForNavigation(), page.locator('.col-content a[href$="/WebAudioSound.html"]').click()]);
    assert.match(await textOf(page, '.facts'), /from 'ngx-audio-graph\/player'.*\[waSound\].*#name="Sound".*Player/s);
    assert.match(await textOf(page, '.member:has(#maxvoices)'), /\[maxVoices\]: NumberBinding.*Default Value\s*32/s);
    assert.match(await textOf(page, '#ended'), /\(ended\): Voice/);
    assert.match(await textOf(page, '#seek'), /seconds: Seconds/);
    assert.match(await textOf(page, '.tsd-tag-example'), /waSound="kick\.wav"/);
  });

  for (const [words, found] of [
    ['[waSound]', 'reference/player/WebAudioSound.html'],
    ['<wa-meter>', 'reference/visuals/WebAudioMeter.html'],
    ['podcast player', 'recipes.html'],
    ['Reaches no speakers', 'warnings.html'],
  ]) {
    it(`finds ${found} among the first three for "${words}"`, async () => {
      const page = await open('reference/core/WebAudioGain.html');
      await page.locator('#tsd-search-trigger').click();
      await page.keyboard.type(words);
      await page.waitForSelector(`pagefind-results .pf-result:nth-child(-n + 3) a[href="${BASE}${found}"]`);
    });
  }

  it('opens and closes a phone’s menu by keyboard', async () => {
    const page = await open('player.html');
    await page.focus('#tsd-toolbar-menu-trigger');
    await page.keyboard.press('Enter');
    await page.waitForSelector('html.has-menu');
    await page.keyboard.press('Escape');
    await page.waitForSelector('html:not(.has-menu)');
  });

  it('runs the lesson that a guide links to', async () => {
    const page = await open('transport.html');
    await Promise.all([page.waitForNavigation(), page.locator('a[href$="lesson=practice"]').click()]);
    await page.waitForSelector('#lesson-title');
    assert.equal(await textOf(page, '#lesson-title'), 'Practice player');
  });

  it('fits a phone’s width on every page', async () => {
    const page = await open('');
    // Their scripts would take most of the time.
    await page.setJavaScriptEnabled(false);
    const tooWide = [];
    for (const path of pages.keys()) {
      await page.goto(new URL(BASE + path, host.url).href);
      if (await page.evaluate('document.documentElement.scrollWidth > innerWidth')) tooWide.push(path);
    }
    assert.deepEqual(tooWide, []);
  });
});
