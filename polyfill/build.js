// The polyfill is built apart from the library, so that it can run before Angular is loaded.
import {build} from 'esbuild';
import {writeFile} from 'node:fs/promises';

await build({
  entryPoints: ['polyfill/index.ts'],
  outfile: 'dist/polyfill/index.js',
  bundle: true,
  format: 'esm',
  target: 'es2022',
});
await writeFile('dist/polyfill/index.d.ts', 'export {};\n');
