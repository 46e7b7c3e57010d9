import ts from 'typescript';
import {applyEdits, type Edit, findAll, insert, parse, replace, replaceString} from '../source/source-text';
import {CAVEATS, NEW_NAMES, NEW_PACKAGE, OLD_PACKAGE} from './names';

export interface Rewritten {
  readonly text: string;
  /** What is left for the user to do. */
  readonly notes: readonly string[];
}

type Specifier = ts.ImportSpecifier | ts.ExportSpecifier;

/** Whether the name is that of a member, and so has nothing to do with an import. */
function isMember(name: ts.Identifier): boolean {
  const {parent} = name;
  if (ts.isQualifiedName(parent)) return parent.right === name;
  if (ts.isBindingElement(parent) || ts.isImportSpecifier(parent)) return parent.propertyName === name;
  const hasMemberName =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isEnumMember(parent);
  return hasMemberName && parent.name === name;
}

/** Whether another name in its place would change nothing else: it declares nothing, and is no export or shorthand. */
function isPlainUse(name: ts.Identifier): boolean {
  return (name.parent as ts.NamedDeclaration).name !== name && !ts.isExportSpecifier(name.parent);
}

function callOf(name: ts.Identifier): ts.CallExpression | undefined {
  const {parent} = name;
  return ts.isCallExpression(parent) && parent.expression === name && parent.arguments.length === 1
    ? parent
    : undefined;
}

function specifiersOf(statement: ts.Node): readonly Specifier[] | undefined {
  if (ts.isImportDeclaration(statement) && !statement.importClause?.name) {
    const list = statement.importClause?.namedBindings;
    return list && ts.isNamedImports(list) ? list.elements : undefined;
  }
  const list = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
  return list && ts.isNamedExports(list) ? list.elements : undefined;
}

class ScriptRewriter {
  readonly edits: Edit[] = [];
  readonly notes: string[] = [];
  private readonly names: readonly ts.Identifier[];
  /** The names that mean something in the file, or will. */
  private readonly taken: Set<string>;

  constructor(private readonly file: ts.SourceFile) {
    this.names = findAll(file, ts.isIdentifier).filter((name) => !isMember(name));
    this.taken = new Set(this.names.map(({text}) => text));
  }

  /** @param path A string that names the old package, or a file in it. */
  rewriteUseOf(path: ts.StringLiteralLike): void {
    const specifiers = path.text === OLD_PACKAGE && specifiersOf(path.parent);
    if (specifiers) this.rewriteList(path, specifiers);
    else if (/^\/polyfill(\.js)?$/.test(path.text.slice(OLD_PACKAGE.length))) {
      this.edits.push(replaceString(path, `${NEW_PACKAGE}/polyfill`));
    } else this.notes.push(`Only imports by name are rewritten. Change the use of "${path.text}" by hand.`);
  }

  private rewriteList(path: ts.StringLiteralLike, specifiers: readonly Specifier[]): void {
    const moved = new Map<Specifier, string>();
    for (const specifier of specifiers) {
      const text = this.move(specifier);
      if (text) moved.set(specifier, text);
    }
    if (moved.size === specifiers.length) {
      for (const [specifier, text] of moved) this.edits.push(replace(specifier, text));
      this.edits.push(replaceString(path, NEW_PACKAGE));
    } else if (moved.size) {
      const statement = path.parent;
      const list = specifiers[0].parent;
      const before = this.file.text.slice(statement.getStart(), list.getStart());
      const after = this.file.text.slice(list.end, statement.end);
      const left = specifiers.filter((specifier) => !moved.has(specifier)).map((specifier) => specifier.getText());
      const lines = [
        `${before}{${[...moved.values()].join(', ')}}${after.replace(OLD_PACKAGE, NEW_PACKAGE)}`,
        `${before}{${left.join(', ')}}${after}`,
      ];
      this.edits.push(replace(statement, lines.join(this.file.text.includes('\r\n') ? '\r\n' : '\n')));
    }
  }

  /** Edits the uses of one name. @returns Its new specifier, unless it has to stay with the old package. */
  private move(specifier: Specifier): string | undefined {
    const exported = (specifier.propertyName ?? specifier.name).text;
    const local = specifier.name.text;
    const uses = this.names.filter((name) => name.text === local && name !== specifier.name);
    const isImport = ts.isImportSpecifier(specifier);
    if (exported === 'asAudioNode' && isImport && uses.every(callOf)) return this.inlineProviders(uses, local);

    const name = NEW_NAMES.get(exported);
    const note = name ? CAVEATS.get(exported) : `has no counterpart, and still comes from ${OLD_PACKAGE}.`;
    if (note) this.notes.push(`${exported} ${note}`);
    if (!name) return undefined;

    if (exported === 'WaWebAudio' && isImport) for (const use of uses) this.replaceList(use);
    const type = specifier.isTypeOnly ? 'type ' : '';
    if (name === local) return type + name;
    const canRename = isImport && !specifier.propertyName && !this.taken.has(name) && uses.every(isPlainUse);
    if (!canRename) return `${type}${name} as ${local}`;
    this.taken.add(name);
    for (const use of uses) this.edits.push(replace(use, name));
    return type + name;
  }

  /** `WaWebAudio` is a list of directives, and the module that takes its place is one class. */
  private replaceList(use: ts.Identifier): void {
    const {parent} = use;
    if (ts.isSpreadElement(parent)) this.edits.push({start: parent.getStart(), end: use.getStart(), text: ''});
    else if (isPlainUse(use) && !ts.isArrayLiteralExpression(parent) && !ts.isTypeNode(parent)) {
      this.edits.push(insert(use.getStart(), '['), insert(use.end, ']'));
    }
  }

  /** `asAudioNode(X)` becomes the provider that it returns. @returns The specifier of the token. */
  private inlineProviders(uses: readonly ts.Identifier[], local: string): string {
    const isFree = (name: string): boolean => !this.taken.has(name);
    const token = ['AUDIO_NODE', 'AUDIO_NODE_TOKEN'].find(isFree) ?? local;
    this.taken.add(token);
    for (const call of uses.map((use) => callOf(use)!)) {
      const [type] = call.arguments;
      // As the body of an arrow function, an object needs parentheses.
      const [open, close] = ts.isArrowFunction(call.parent) ? ['({', '})'] : ['{', '}'];
      this.edits.push(
        {start: call.getStart(), end: type.getStart(), text: `${open}provide: ${token}, useExisting: `},
        {start: type.end, end: call.end, text: close},
      );
    }
    return token === 'AUDIO_NODE' ? token : `AUDIO_NODE as ${token}`;
  }
}

/** Moves a script's imports from the old package to this one. A name that cannot change safely is kept with `as`. */
export function rewriteScript(path: string, text: string): Rewritten {
  if (!text.includes(OLD_PACKAGE)) return {text, notes: []};
  const file = parse(path, text);
  const rewriter = new ScriptRewriter(file);
  for (const literal of findAll(file, ts.isStringLiteralLike)) {
    if (`${literal.text}/`.startsWith(`${OLD_PACKAGE}/`)) rewriter.rewriteUseOf(literal);
  }
  return {text: applyEdits(text, rewriter.edits), notes: rewriter.notes};
}
