// Finds and sets `testEnvironment` in a Jest configuration, as a script or as JSON.
import type {Tree} from '@angular-devkit/schematics';
import type {ProjectDefinition} from '@schematics/angular/utility';
import {JSONFile} from '@schematics/angular/utility/json-file';
import {posix} from 'node:path';
import ts from 'typescript';
import {applyEdits, findAll, insert, parse, replaceString} from '../source/source-text';

const OPTION = 'testEnvironment';

export interface JestConfig {
  readonly path: string;
  /** What it names now, if it does. */
  readonly environment?: string;
  /** Missing where the configuration is worked out by code that cannot be followed. */
  readonly setEnvironment?: (environment: string) => void;
}

function inJson(tree: Tree, path: string, parents: string[]): JestConfig {
  const json = new JSONFile(tree, path);
  return {
    path,
    environment: json.get([...parents, OPTION]) as string | undefined,
    setEnvironment: (environment) => json.modify([...parents, OPTION], environment, false),
  };
}

function exportedBy(file: ts.SourceFile): ts.Expression | undefined {
  const assignment = findAll(file, ts.isBinaryExpression).find(({left}) => left.getText() === 'module.exports');
  return assignment?.right ?? file.statements.find(ts.isExportAssignment)?.expression;
}

/** Looks through a variable, a type's assertion and `defineConfig()`. */
function objectOf(value: ts.Expression | undefined): ts.ObjectLiteralExpression | undefined {
  if (!value || ts.isObjectLiteralExpression(value)) return value;
  if (ts.isSatisfiesExpression(value) || ts.isAsExpression(value)) return objectOf(value.expression);
  if (ts.isCallExpression(value) && value.expression.getText() === 'defineConfig') return objectOf(value.arguments[0]);
  if (!ts.isIdentifier(value)) return undefined;
  const variables = value.getSourceFile().statements.filter(ts.isVariableStatement);
  const declarations = variables.flatMap(({declarationList}) => declarationList.declarations);
  return objectOf(declarations.find(({name, pos}) => name.getText() === value.text && pos < value.pos)?.initializer);
}

function inScript(tree: Tree, path: string): JestConfig {
  const text = tree.read(path)!.toString();
  const config = objectOf(exportedBy(parse(path, text)));
  const option = (wanted: string): ts.ObjectLiteralElementLike | undefined =>
    config?.properties.find(({name}) => name?.getText().replace(/['"]/g, '') === wanted);
  // Each of Jest's `projects` has an environment of its own.
  if (!config || option('projects')) return {path};

  const present = option(OPTION);
  if (present) {
    const value = ts.isPropertyAssignment(present) ? present.initializer : undefined;
    if (!value || !ts.isStringLiteralLike(value)) return {path};
    return {
      path,
      environment: value.text,
      setEnvironment: (environment) => tree.overwrite(path, applyEdits(text, [replaceString(value, environment)])),
    };
  }
  // Last, so that no preset which is spread into the object replaces it.
  const last = config.properties.at(-1);
  const gap = last ? `,${/\s*$/.exec(text.slice(last.pos, last.getStart()))![0] || ' '}` : '';
  const place = last?.end ?? config.getStart() + 1;
  return {
    path,
    setEnvironment: (environment) =>
      tree.overwrite(path, applyEdits(text, [insert(place, `${gap}${OPTION}: '${environment}'`)])),
  };
}

function inFolder(tree: Tree, folder: string): JestConfig | undefined {
  const path = ['ts', 'js', 'mjs', 'cjs', 'mts', 'cts', 'json']
    .map((extension) => posix.join(folder, `jest.config.${extension}`))
    .find((path) => tree.exists(path));
  if (path) return path.endsWith('.json') ? inJson(tree, path, []) : inScript(tree, path);
  const manifest = posix.join(folder, 'package.json');
  const isInManifest = tree.exists(manifest) && typeof new JSONFile(tree, manifest).get(['jest']) === 'object';
  return isInManifest ? inJson(tree, manifest, ['jest']) : undefined;
}

/** The project's own configuration, or else the workspace's. */
export function findJestConfig(tree: Tree, {root}: ProjectDefinition): JestConfig | undefined {
  return inFolder(tree, root) ?? inFolder(tree, '');
}
