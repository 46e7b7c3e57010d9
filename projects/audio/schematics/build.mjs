// The CLI loads a schematic as CommonJS, and gives it its own copies of the packages that it imports.
import {build} from 'esbuild';
import {copyFile} from 'node:fs/promises';

const SOURCE = 'projects/audio/schematics';

await build({
  entryPoints: [`${SOURCE}/ng-add.ts`],
  outfile: 'dist/schematics/ng-add.cjs',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
});
for (const name of ['collection.json', 'schema.json', 'migrate-schema.json'])
  await copyFile(`${SOURCE}/${name}`, `dist/schematics/${name}`);
