import type {Tree} from '@angular-devkit/schematics';
import type {ProjectDefinition} from '@schematics/angular/utility';
import {posix} from 'node:path';

/** An entry of `assets` in angular.json. */
export type Asset = string | {readonly glob: string; readonly input: string; readonly output?: string};

export function assetsOf(project: ProjectDefinition, target = 'build'): Asset[] {
  return (project.targets.get(target)?.options?.['assets'] ?? []) as Asset[];
}

function foldersOf(tree: Tree, project: ProjectDefinition): {input: string; output?: string}[] {
  const sourceRoot = project.sourceRoot ?? posix.join(project.root, 'src');
  const folders = assetsOf(project).flatMap((asset) => {
    if (typeof asset !== 'string') return [{input: asset.input, output: asset.output}];
    // A bare path is served under its place in the source folder.
    const isFolder = !posix.extname(asset) || !tree.exists(asset);
    return isFolder ? [{input: asset, output: posix.relative(sourceRoot, asset)}] : [];
  });
  return folders.length ? folders : [{input: posix.join(project.root, 'public')}];
}

/** The folders that projects serve, as the source of `installWebAudio`'s option. */
export function assetFoldersSource(tree: Tree, projects: readonly ProjectDefinition[]): string {
  const folders = projects.flatMap((project) => foldersOf(tree, project));
  const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const items = folders.map(
    ({input, output}) => `{input: ${quote(input)}${output ? `, output: ${quote(output)}` : ''}}`,
  );
  return `[${[...new Set(items)].join(', ')}]`;
}
