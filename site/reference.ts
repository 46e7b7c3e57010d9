import {readFileSync} from 'node:fs';
import {
  Application,
  Converter,
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
  type TypeDocOptions,
} from 'typedoc';
import {addAngularPlugin} from './angular-plugin';
import {keepUnits} from './written-types';

const {name: PACKAGE, exports} = JSON.parse(readFileSync('package.json', 'utf8')) as {name: string; exports: object};

/** The name of each entry point, by its source file. The polyfill exports nothing. */
const ENTRY_POINTS = new Map(
  Object.keys(exports)
    .filter((path) => !/internal|polyfill|package/.test(path))
    .map((path) => [`projects/audio/${path.slice(2) || 'src'}/public-api.ts`, PACKAGE + path.slice(1)]),
);

/** Reads the public API and its doc comments from the library's source. */
export async function readReference(
  options: TypeDocOptions = {},
): Promise<{app: Application; project: ProjectReflection}> {
  const app = await Application.bootstrap({
    name: PACKAGE,
    entryPoints: [...ENTRY_POINTS.keys()],
    tsconfig: 'site/tsconfig.library.json',
    readme: 'none',
    logLevel: 'Warn',
    // `npm run check` does that.
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    // A default may be words, and so is not put in a code block.
    jsDocCompatibility: {defaultTag: false},
    // The comments beside them say in words what they take. Other unexported types are spelt out, by `@inline`.
    intentionallyNotExported: [
      'Classes',
      'InputsOf',
      'InstancesOf',
      'Alternatives',
      'Chunks',
      'Limits',
      'Urls',
      'OtherName',
      'ELEMENT_TYPES',
    ],
    sort: ['source-order'],
    sortEntryPoints: false,
    groupOrder: [
      'Directives',
      'Pipes',
      'Services',
      'Functions',
      'Inputs',
      'Outputs',
      'Properties',
      'Accessors',
      'Methods',
      '*',
    ],
    ...options,
  });
  addAngularPlugin(app);
  keepUnits(app);
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const {fileName} = context.getSymbolFromReflection(reflection)!.valueDeclaration!.getSourceFile();
    reflection.name = [...ENTRY_POINTS].find(([path]) => fileName.endsWith(path))![1];
  });
  app.converter.on(Converter.EVENT_END, ({project}) => {
    // TypeDoc's name for a destructured parameter that no `@param` names.
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      if (parameter.name === '__namedParameters') parameter.name = 'options';
    }
  });
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the library.');
  return {app, project};
}

export function exportsOf(project: ProjectReflection): DeclarationReflection[] {
  return project.children!.flatMap((entryPoint) => entryPoint.children!);
}

/** `reference/player/WebAudioSound`, or `reference/player` for its entry point. */
export function referencePathOf(reflection: Reflection): string {
  const {name, parent} = reflection;
  if (reflection.kindOf(ReflectionKind.Module)) return `reference/${name.split('/')[1] ?? 'core'}`;
  // To some hosts, the type `NameToUrl` and the function `nameToUrl` would be one file.
  const isTaken = /^[A-Z]/.test(name) && parent!.getChildByName([name[0].toLowerCase() + name.slice(1)]);
  return `${referencePathOf(parent!)}/${name}${isTaken ? '-type' : ''}`;
}
