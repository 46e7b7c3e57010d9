/**
 * With server rendering on, Angular names the browser's page `index.csr.html`. A static host looks for `index.html`,
 * so this renames it and lists the site for the service worker again, with relative URLs that suit any sub-path.
 */
import {execFileSync} from 'node:child_process';
import {copyFileSync, readdirSync, renameSync, writeFileSync} from 'node:fs';
import {join, relative} from 'node:path';
import {SITE, WORKSPACE} from './paths';

renameSync(join(SITE, 'index.csr.html'), join(SITE, 'index.html'));

// What publishing a board copies. The service worker caches this list with the version that it describes.
copyFileSync(join(SITE, '../3rdpartylicenses.txt'), join(SITE, 'licences.txt'));
const code = readdirSync(SITE).filter((name) => /^(main|chunk|styles)-[\w-]+\.(js|css)$/.test(name));
const icons = readdirSync(join(SITE, 'icons')).map((name) => `icons/${name}`);
writeFileSync(join(SITE, 'site-files.json'), JSON.stringify([...code, ...icons, 'licences.txt']));

execFileSync(
  process.execPath,
  ['node_modules/@angular/service-worker/ngsw-config.js', relative(WORKSPACE, SITE), 'demo/ngsw-config.json', './'],
  {cwd: WORKSPACE, stdio: 'inherit'},
);
