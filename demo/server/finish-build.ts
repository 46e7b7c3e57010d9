/**
 * With server rendering on, Angular names the browser's page `index.csr.html`. A static host looks for `index.html`,
 * so this renames it and lists the site for the service worker again, with relative URLs that suit any sub-path.
 */
import {execFileSync} from 'node:child_process';
import {renameSync} from 'node:fs';
import {join, relative} from 'node:path';
import {SITE, WORKSPACE} from './paths';

renameSync(join(SITE, 'index.csr.html'), join(SITE, 'index.html'));
execFileSync(
  process.execPath,
  ['node_modules/@angular/service-worker/ngsw-config.js', relative(WORKSPACE, SITE), 'demo/ngsw-config.json', './'],
  {cwd: WORKSPACE, stdio: 'inherit'},
);
