import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

export const WORKSPACE = fileURLToPath(new URL('../..', import.meta.url));
export const SITE = join(WORKSPACE, 'dist/demo/browser');
export const RENDERER = join(WORKSPACE, 'dist/demo/server/server.mjs');
