import {angularJitApplicationTransform} from '@angular/compiler-cli';
import {build, type Plugin} from 'esbuild';
import {readFileSync} from 'node:fs';
import ts from 'typescript';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  experimentalDecorators: true,
  importHelpers: true,
  isolatedModules: true,
  noResolve: true,
  noLib: true,
  noCheck: true,
  types: [],
};

/** Angular's run-time compiler only finds `input()` and `output()` after this transform. */
const angularJit: Plugin = {
  name: 'angular-jit',
  setup(bundler) {
    bundler.onLoad({filter: /\.ts$/}, ({path}) => {
      if (!/@(Directive|Component|Injectable|Pipe|NgModule)\(/.test(readFileSync(path, 'utf8'))) return undefined;
      const program = ts.createProgram([path], OPTIONS);
      let contents = '';
      program.emit(undefined, (_name, text) => (contents = text), undefined, false, {
        before: [angularJitApplicationTransform(program)],
      });
      return {contents, loader: 'js'};
    });
  },
};

/** Bundles TypeScript modules, in order, into one script for a page that compiles its templates itself. */
export function bundle(modules: string[], external: string[] = []): Promise<string> {
  return bundleSource(modules.map((path) => `import ${JSON.stringify(`./${path}`)};`).join('\n'), external);
}

/** The same for a script whose imports start at the checkout. */
export async function bundleSource(contents: string, external: string[] = []): Promise<string> {
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: process.cwd()},
    bundle: true,
    external,
    write: false,
    format: 'esm',
    target: 'es2022',
    ignoreAnnotations: true,
    plugins: [angularJit],
  });
  return outputFiles[0].text;
}
