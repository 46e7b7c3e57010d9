// The public API as text, read from the built types: what users can rely on, and so what must not change by accident.
import {readFileSync} from 'node:fs';
import ts from 'typescript';
import {ENTRY_POINTS} from '../entry-points';

export const REPORT = 'projects/audio/api-report.txt';

const printer = ts.createPrinter({removeComments: true});

function nameOf(statement: ts.Statement) {
  const node = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  return ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
}

function isPublic(member: ts.ClassElement | ts.TypeElement) {
  const isPrivate = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;
  return !member.name || !(isPrivate || /^(ɵ|ng[A-Z])/.test(member.name.getText()));
}

/** What a template sees of a class, from the types that Angular's compiler adds to it. */
function templateApi({members}: ts.ClassDeclaration): string[] {
  const argumentsOf = (...names: string[]) => {
    const member = members.find(({name}) => names.includes(name?.getText() ?? '')) as
      ts.PropertyDeclaration | undefined;
    return (member?.type as ts.TypeReferenceNode | undefined)?.typeArguments?.map((type) => type.getText()) ?? [];
  };
  const list = (title: string, text = '', pattern: RegExp) => {
    const found = [...text.matchAll(pattern)].map(([, name, required]) => name + (required ? ' (required)' : ''));
    return found.length ? [`@${title} ${found.sort().join(', ')}`] : [];
  };
  const [, selector, exportAs, inputs, outputs] = argumentsOf('ɵdir', 'ɵcmp');
  return [
    ...list('selector', selector, /"(.+)"/g),
    ...list('exportAs', exportAs, /"(\w+)"/g),
    ...list('inputs', inputs, /"alias": "(\w+)"(; "required": true)?/g),
    ...list('outputs', outputs, /: "(\w+)"/g),
    ...list('pipe', argumentsOf('ɵpipe')[1], /"(\w+)"/g),
    ...list('exports', argumentsOf('ɵmod')[3], /typeof ([\w.]+)/g),
  ];
}

/** The compiler writes an inferred union in the order that it met the types, which an unrelated edit can change. */
function withSortedUnions(node: ts.Node, file: ts.SourceFile): ts.Node {
  const visited = ts.visitEachChild(node, (child) => withSortedUnions(child, file), undefined);
  if (!ts.isUnionTypeNode(visited)) return visited;
  const textOf = (type: ts.Node) => printer.printNode(ts.EmitHint.Unspecified, type, file);
  return ts.factory.createUnionTypeNode([...visited.types].sort((a, b) => (textOf(a) < textOf(b) ? -1 : 1)));
}

function print(statement: ts.Statement) {
  let shown: ts.Node = statement;
  if (ts.isClassDeclaration(statement)) {
    const {modifiers, name, typeParameters, heritageClauses = [], members} = statement;
    const bases = [...heritageClauses].filter(({token}) => token === ts.SyntaxKind.ExtendsKeyword);
    shown = ts.factory.createClassDeclaration(modifiers, name, typeParameters, bases, members.filter(isPublic));
  } else if (ts.isInterfaceDeclaration(statement)) {
    const {modifiers, name, typeParameters, heritageClauses, members} = statement;
    shown = ts.factory.createInterfaceDeclaration(
      modifiers,
      name,
      typeParameters,
      heritageClauses,
      members.filter(isPublic),
    );
  }
  const file = statement.getSourceFile();
  const code = printer.printNode(ts.EmitHint.Unspecified, withSortedUnions(shown, file), file);
  return (
    [...(ts.isClassDeclaration(statement) ? templateApi(statement) : []), code.replace(/^declare /, '')]
      .join('\n')
      // The bundler's names for imports change with the order of files.
      .replace(/\b(i\d+|_angular_\w+|ngx_audio_graph\w*|rxjs)\./g, '')
      .replace(/(?<!\w)[_ɵ](?=[A-Z])|\$\d+\b/g, '')
  );
}

function reportOn(path: string) {
  const {statements} = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const texts = new Map<string, string>();
  for (const statement of statements) {
    const name = nameOf(statement);
    // Overloads share a name.
    if (name) texts.set(name, `${texts.get(name) ?? ''}${print(statement)}\n`);
  }
  const exported = statements
    .filter(ts.isExportDeclaration)
    .flatMap(({exportClause}) => (exportClause as ts.NamedExports).elements)
    .filter(({name}) => !name.text.startsWith('ɵ'))
    .map((specifier) => (specifier.propertyName ?? specifier.name).text);

  const needed = new Set(exported);
  for (const name of needed) {
    if (!texts.has(name)) texts.set(name, `${name} (from another entry point)\n`);
    for (const word of texts.get(name)!.match(/\b[A-Z]\w+/g) ?? []) if (texts.has(word)) needed.add(word);
  }
  const section = (names: string[]) => names.sort().map((name) => texts.get(name));
  const unexported = [...needed].filter((name) => !exported.includes(name));
  return [
    ...section(exported),
    ...(unexported.length ? ['--- Not exported, but part of the types above\n'] : []),
    ...section(unexported),
  ];
}

export function apiReport() {
  const parts = [...ENTRY_POINTS].flatMap(([name, types]) => [`=== ${name}\n`, ...reportOn(types)]);
  return ['The public API. `npm run api` writes this file, and `npm run test:api` checks it.\n', ...parts].join('\n');
}
