import {createCompilerHost, NgtscProgram, readConfiguration} from '@angular/compiler-cli';
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import ts from 'typescript';
import {filesOf, libraryScope} from './modules';
import type {Example} from './pages';
import {strayAttributes} from './stray-attributes';

function describe({file, start = 0, messageText}: ts.Diagnostic) {
  const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
  return {line, message: ts.flattenDiagnosticMessageText(messageText, '\n')};
}

/** Compiles examples against the library's source, and gives the faults of each as `page:line: message`. */
export function compile(examples: Example[]): Map<Example, string[]> {
  const options = {
    ...readConfiguration('tsconfig.json').options,
    types: ['jest'],
    // An example that is given its imports cannot say which are types.
    isolatedModules: false,
    extendedDiagnostics: {checks: {unusedStandaloneImports: 'suppress'}},
    _enableTemplateTypeChecker: true,
  } as never;
  // Inside the checkout, where imports find node_modules.
  mkdirSync('tmp', {recursive: true});
  const folder = mkdtempSync(resolve('tmp/docs-'));
  try {
    const library = libraryScope(options);
    const scopes = new Map(examples.map(({page}) => [page, new Map(library)]));
    const roots = examples.map((example, index) => {
      const files = filesOf(example, `example-${index}`, scopes.get(example.page)!);
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
      return join(folder, `example-${index}.ts`);
    });

    const program = new NgtscProgram(roots, options, createCompilerHost({options}));
    const files = roots.map((root) => program.getTsProgram().getSourceFile(root)!);
    const ofTemplates = program.getNgSemanticDiagnostics();
    const faults = files.map((file, index) => {
      const isHere = (fault: ts.Diagnostic) =>
        fault.file && resolve(fault.file.fileName).startsWith(join(folder, `example-${index}.`));
      const diagnostics = [
        ...program.getTsSyntacticDiagnostics(file),
        ...program.getTsSemanticDiagnostics(file),
        ...ofTemplates.filter(isHere),
      ];
      return diagnostics.length ? diagnostics.map(describe) : strayAttributes(program, file);
    });
    return new Map(
      examples.map((example, index) => [
        example,
        faults[index].map(({line, message}) => `${example.page}:${Math.max(line, example.line)}: ${message}`),
      ]),
    );
  } finally {
    rmSync(folder, {recursive: true});
  }
}
