// Reading and editing a script so that all the rest of its text stays as it is.
import ts from 'typescript';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function parse(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

export function findAll<T extends ts.Node>(root: ts.Node, isWanted: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (isWanted(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

export function replace(node: ts.Node, text: string): Edit {
  return {start: node.getStart(), end: node.end, text};
}

export function insert(position: number, text: string): Edit {
  return {start: position, end: position, text};
}

/** Keeps the kind of quotes. */
export function replaceString(literal: ts.StringLiteralLike, text: string): Edit {
  return {start: literal.getStart() + 1, end: literal.end - 1, text};
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const lastFirst = [...edits].sort((a, b) => b.start - a.start || b.end - a.end);
  return lastFirst.reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
