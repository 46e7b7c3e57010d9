// The public API as text, read from the built types: what users can rely on, and so what must not change by accident.
import {readFileSync} from 'node:fs';
import ts from 'typescript';
import {ENTRY_POINTS, INTERNAL_TYPES} from '../entry-points';

export const REPORT = 'projects/audio/api-report.txt';

const printer = ts.createPrinter({removeComments: true});

function nameOf(statement: ts.Statement) {
  const node = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  return ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
}

function isPublic(member: ts.ClassElement | ts.TypeElement) {
  const isPrivate = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;
  return !member.name || !(isPrivate || /^(ɵ|#|ng(?!AcceptInputType)[A-Z])/.test(member.name.getText()));
}

/** What a template sees of a class, from the types that Angular's compiler adds to it. */
function templateApi(lineage: readonly ts.ClassDeclaration[]): string[] {
  const argumentsOf = ({members}: ts.ClassDeclaration, ...names: string[]) => {
    const member = members.find(({name}) => names.includes(name?.getText() ?? '')) as
      ts.PropertyDeclaration | undefined;
    return (member?.type as ts.TypeReferenceNode | undefined)?.typeArguments?.map((type) => type.getText()) ?? [];
  };
  const list = (title: string, text = '', pattern: RegExp) => {
    const found = [...text.matchAll(pattern)].map(([, name, required]) => name + (required ? ' (required)' : ''));
    return found.length ? [`@${title} ${found.sort().join(', ')}`] : [];
  };
  const declared = lineage.map((one) => argumentsOf(one, 'ɵdir', 'ɵcmp'));
  const [, selector, exportAs] = declared[0];
  const [inputs, outputs] = [3, 4].map((place) => declared.map((types) => types[place]).join());
  return [
    ...list('selector', selector, /"(.+)"/g),
    ...list('exportAs', exportAs, /"(\w+)"/g),
    ...list('inputs', inputs, /"alias": "(\w+)"(; "required": true)?/g),
    ...list('outputs', outputs, /: "(\w+)"/g),
    ...list('pipe', argumentsOf(lineage[0], 'ɵpipe')[1], /"(\w+)"/g),
    ...list('exports', argumentsOf(lineage[0], 'ɵmod')[3], /typeof ([\w.]+)/g),
  ];
}

/** The compiler writes an inferred union in the order that it met the types, which an unrelated edit can change. */
function withSortedUnions(node: ts.Node, file: ts.SourceFile): ts.Node {
  const visited = ts.visitEachChild(node, (child) => withSortedUnions(child, file), undefined);
  if (!ts.isUnionTypeNode(visited)) return visited;
  const textOf = (type: ts.Node) => printer.printNode(ts.EmitHint.Unspecified, type, file);
  return ts.factory.createUnionTypeNode([...visited.types].sort((a, b) => (textOf(a) < textOf(b) ? -1 : 1)));
}

/** A class, and those of its bases that no entry point exports. Their members are listed with it. */
function lineageOf(declaration: ts.ClassDeclaration, statements: readonly ts.Statement[]): ts.ClassDeclaration[] {
  const name = declaration.heritageClauses
    ?.find(({token}) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0].expression.getText();
  const base =
    name?.endsWith('Directive') && statements.filter(ts.isClassDeclaration).find((one) => nameOf(one) === name);
  return [declaration, ...(base ? lineageOf(base, statements) : [])];
}

function baseOf({name}: ts.ClassDeclaration, statements: readonly ts.Statement[]) {
  return statements.find((statement) => nameOf(statement) === `${name!.text}_base`)?.getText() ?? '';
}

/** A directive's base is made by a function. Its members are listed with the class, so that they can move between them. */
function membersOfBase(declaration: ts.ClassDeclaration, statements: readonly ts.Statement[]) {
  const base = baseOf(declaration, statements);
  // `NodeClass` is an alias, for a constructor of a `NodeDirective`.
  return membersOfInterfacesIn(base.replace(/\bNodeClass\b/, 'NodeDirective'), statements).map(
    (member) => `    ${member.getText()}\n`,
  );
}

/** Those that they inherit too. */
function membersOfInterfacesIn(text: string, statements: readonly ts.Statement[]): ts.TypeElement[] {
  return statements
    .filter(ts.isInterfaceDeclaration)
    .filter(({name}) => text.match(/\w+/g)?.includes(name.text))
    .flatMap(({members, heritageClauses}) => [
      ...members.filter(isPublic),
      ...membersOfInterfacesIn(heritageClauses?.[0].getText() ?? '', statements),
    ]);
}

function print(statement: ts.Statement, statements: readonly ts.Statement[]) {
  let shown: ts.Node = statement;
  const lineage = ts.isClassDeclaration(statement) ? lineageOf(statement, statements) : [];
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
  let code = printer.printNode(ts.EmitHint.Unspecified, withSortedUnions(shown, file), file);
  if (lineage.length) {
    const inherited = lineage
      .slice(1)
      .flatMap(({members}) => members.filter((member) => member.name && isPublic(member)));
    const lines = [
      ...inherited.map((member) => `    ${member.getText()}\n`),
      ...membersOfBase(lineage.at(-1)!, statements),
    ];
    code = `${code.slice(0, -1)}${lines.join('')}}`;
    // Those bases, and the insides that their type arguments name, are no promise. The node that they extend is.
    const node = lineage.length > 1 && baseOf(lineage.at(-1)!, statements).match(/NodeClass<\w+>/)?.[0];
    if (node) code = code.replace(/extends \w+Directive(<.+>)? \{/, `extends ${node} {`);
  }
  return (
    [...(lineage.length ? templateApi(lineage) : []), code.replace(/^declare /, '')]
      .join('\n')
      // Prettier adds a comma to a destructured parameter that it breaks over lines.
      .replace(/, }/g, ' }')
      // The bundler's names for imports change with the order of files.
      .replace(/\b(i\d+|_angular_\w+|ngx_audio_graph\w*|rxjs)\./g, '')
      .replace(/(?<!\w)_(?=[A-Z])|\$\d+\b/g, '')
  );
}

function statementsOf(path: string) {
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true).statements;
}

/** @param reported The names that earlier entry points export. This one's are added. */
function reportOn(path: string, reported: Set<string>) {
  const own = statementsOf(path);
  const ownNames = new Set(own.map(nameOf));
  // Much that is public is declared in the internal entry point.
  const shared = statementsOf(INTERNAL_TYPES).filter(
    (one) => !ownNames.has(nameOf(one)) && !reported.has(nameOf(one)!),
  );
  const statements = [...own, ...shared];
  const texts = new Map<string, string>();
  for (const statement of statements) {
    const name = nameOf(statement);
    // Overloads share a name.
    if (name) texts.set(name, `${texts.get(name) ?? ''}${print(statement, statements)}\n`);
  }
  const exported = own
    .filter(ts.isExportDeclaration)
    .flatMap(({exportClause}) => (exportClause as ts.NamedExports).elements)
    .map((specifier) => (specifier.propertyName ?? specifier.name).text);

  exported.forEach((name) => reported.add(name));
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
  const reported = new Set<string>();
  const parts = [...ENTRY_POINTS].flatMap(([name, types]) => [`=== ${name}\n`, ...reportOn(types, reported)]);
  return ['The public API. `npm run api` writes this file, and `npm run test:api` checks it.\n', ...parts].join('\n');
}
