// Turns examples into modules whose lines have the numbers that they have on their page.
import ts from 'typescript';
import {ENTRY_POINTS} from '../entry-points';
import type {Example} from './pages';

/** What an example may use without importing it. */
type Scope = Map<string, {from: string; isDeclarable: boolean}>;

// A later one wins a name.
const ANGULAR = ['common/http', 'common', 'platform-browser', 'core/testing', 'core/rxjs-interop', 'core'];

function isDeclarable(node: ts.Node) {
  if (!ts.isClassDeclaration(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract) return false;
  return !!ts.getDecorators(node)?.some((decorator) => /^@(Directive|Component|Pipe)\b/.test(decorator.getText()));
}

export function libraryScope(options: ts.CompilerOptions): Scope {
  const paths = new Map(
    ['rxjs', ...ANGULAR.map((name) => `@angular/${name}`), ...ENTRY_POINTS.keys()].map((name) => [
      name,
      ts.resolveModuleName(name, `${process.cwd()}/index.ts`, options, ts.sys).resolvedModule!.resolvedFileName,
    ]),
  );
  const program = ts.createProgram([...paths.values()], {...options, types: []});
  const checker = program.getTypeChecker();
  const scope: Scope = new Map();
  for (const [from, path] of paths) {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!)) {
      const {declarations = []} = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      if (!symbol.name.startsWith('ɵ')) scope.set(symbol.name, {from, isDeclarable: declarations.some(isDeclarable)});
    }
  }
  return scope;
}

function importsOf(names: string[], scope: Scope) {
  return names.map((name) => `import {${name}} from '${scope.get(name)!.from}';`).join('');
}

function fromTemplate({line, code}: Example, name: string, scope: Scope) {
  const names = [...scope].flatMap(([key, {isDeclarable}]) => (isDeclarable ? [key] : [])).concat('CommonModule');
  const component = `@Component({imports: [${names}], templateUrl: './${name}.html'})`;
  return {
    [`${name}.html`]: '\n'.repeat(line) + code,
    [`${name}.ts`]: `${importsOf([...names, 'Component'], scope)} ${component} export class Host {[member: string]: any}`,
  };
}

function namesDeclaredBy(statement: ts.Statement) {
  const nodes = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return nodes.flatMap(
    (node) =>
      ts
        .getNameOfDeclaration(node as ts.Declaration)
        ?.getText()
        .match(/\w+/g) ?? [],
  );
}

function fromScript({line, code, given}: Example, name: string, scope: Scope) {
  const declared = given.map((declaration) => `declare const ${declaration};`).join('');
  const {statements} = ts.createSourceFile(`${name}.ts`, declared + code, ts.ScriptTarget.Latest, true);
  const own = statements.flatMap(namesDeclaredBy);
  // An example that imports anything must import all that it needs, as its reader will.
  const words = new Set((statements.some(ts.isImportDeclaration) ? declared : declared + code).match(/\w+/g));
  const imported = statements.filter(ts.isImportDeclaration).flatMap((node) => node.getText().match(/\w+/g)!);
  const needed = [...words].filter((word) => scope.has(word) && !own.includes(word) && !imported.includes(word));
  const prelude = `${importsOf(needed, scope)}${declared}export {};`;
  // A relative import means the earlier example that exports that name.
  const body = code.replace(/(import {\s*(\w+)[^}]*} from )'\.[^']*'/g, (whole, start, first) =>
    scope.has(first) ? `${start}'${scope.get(first)!.from}'` : whole,
  );

  for (const statement of statements) {
    if (!ts.canHaveModifiers(statement)) continue;
    if (!ts.getModifiers(statement)?.some(({kind}) => kind === ts.SyntaxKind.ExportKeyword)) continue;
    const entry = {from: `./${name}`, isDeclarable: isDeclarable(statement)};
    for (const exported of namesDeclaredBy(statement)) scope.set(exported, entry);
  }
  return {[`${name}.ts`]: prelude + '\n'.repeat(line) + body};
}

/** The files of one example, by name. What it exports is added to `scope`. */
export function filesOf(example: Example, name: string, scope: Scope): Record<string, string> {
  return (example.language === 'html' ? fromTemplate : fromScript)(example, name, scope);
}
