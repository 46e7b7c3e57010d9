import {build} from 'esbuild';
import type {Program} from '../../test/browser/programs';

/** A test that imports one of these, however indirectly, needs its programs. Firefox is used where it is found. */
const NEEDS: Record<string, Program[]> = {
  'test/browser/launch.ts': ['chromium'],
  'test/browser/webkit.ts': ['webkit', 'xvfb'],
  'e2e/support/ear.ts': ['pulseaudio', 'parec'],
};

export async function programsUsedBy(file: string): Promise<Program[]> {
  const {metafile} = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    metafile: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    logLevel: 'silent',
  });
  return Object.entries(NEEDS).flatMap(([module, programs]) => (module in metafile.inputs ? programs : []));
}
