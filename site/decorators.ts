// What Angular's decorators say of a class. TypeDoc does not read decorators.
import ts from 'typescript';

export interface AngularClass {
  readonly decorator: 'Directive' | 'Component' | 'Pipe' | 'NgModule' | 'Injectable';
  /** A directive's selector, or a pipe's name. */
  readonly selector?: string;
  readonly exportAs: readonly string[];
  /** The name in a template of each input that a decorator lists, by the name of its member. Those of bases too. */
  readonly inputs: ReadonlyMap<string, string>;
  /** The same for outputs. */
  readonly outputs: ReadonlyMap<string, string>;
  /** The classes that a module exports. */
  readonly exports: readonly string[];
}

export interface SignalInput {
  readonly name: string;
  readonly isRequired: boolean;
  readonly type: ts.TypeNode | undefined;
}

function propertyOf(literal: ts.Node | undefined, name: string): ts.Expression | undefined {
  if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
  return literal.properties.filter(ts.isPropertyAssignment).find((one) => one.name.getText() === name)?.initializer;
}

function textOf(node: ts.Node | undefined): string | undefined {
  return node && ts.isStringLiteralLike(node) ? node.text : undefined;
}

/** The strings and names in an array, with those of each constant that is spread into it. */
function itemsOf(node: ts.Node | undefined, checker: ts.TypeChecker): string[] {
  if (!node) return [];
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap((item) => itemsOf(item, checker));
  if (ts.isSpreadElement(node) || ts.isAsExpression(node)) return itemsOf(node.expression, checker);
  const symbol = checker.getSymbolAtLocation(node);
  const declaration = (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
    ?.valueDeclaration;
  if (declaration && ts.isVariableDeclaration(declaration)) return itemsOf(declaration.initializer, checker);
  return [textOf(node) ?? node.getText()];
}

function decoratorOf(type: ts.Type): ts.CallExpression | undefined {
  const declaration = type.symbol?.valueDeclaration;
  if (!declaration || !ts.isClassDeclaration(declaration)) return undefined;
  return ts
    .getDecorators(declaration)
    ?.map(({expression}) => expression)
    .find(ts.isCallExpression);
}

/** A class and all that it extends, nearest first. A base that a function makes is an intersection. */
export function lineageOf(type: ts.Type): ts.Type[] {
  const bases = type.isIntersection() ? type.types : (((type as ts.TypeReference).target ?? type).getBaseTypes() ?? []);
  return [type, ...bases.flatMap(lineageOf)];
}

export function readAngularClass(type: ts.Type, checker: ts.TypeChecker): AngularClass | undefined {
  const own = decoratorOf(type);
  if (!own) return undefined;
  const listed = (name: string): Map<string, string> => {
    const entries = lineageOf(type).flatMap((one) =>
      itemsOf(propertyOf(decoratorOf(one)?.arguments[0], name), checker),
    );
    // An entry is `member` or `member: alias`. A subclass may give a base's name to another member.
    const members = new Map(entries.reverse().map((entry) => [entry.split(': ').at(-1)!, entry.split(': ')[0]]));
    return new Map([...members].map(([alias, member]) => [member, alias]));
  };
  const [metadata] = own.arguments;
  return {
    decorator: own.expression.getText() as AngularClass['decorator'],
    selector: textOf(propertyOf(metadata, 'selector') ?? propertyOf(metadata, 'name')),
    exportAs: textOf(propertyOf(metadata, 'exportAs'))?.split(', ') ?? [],
    inputs: listed('inputs'),
    outputs: listed('outputs'),
    exports: itemsOf(propertyOf(metadata, 'exports'), checker),
  };
}

/** Nothing if the member is not made by `input()`. */
export function readSignalInput(member: ts.Declaration | undefined): SignalInput | undefined {
  const call = member && ts.isPropertyDeclaration(member) ? member.initializer : undefined;
  if (!call || !ts.isCallExpression(call) || !/^input\b/.test(call.expression.getText())) return undefined;
  const types = call.typeArguments;
  return {
    name: textOf(propertyOf(call.arguments.at(-1), 'alias')) ?? ts.getNameOfDeclaration(member)!.getText(),
    isRequired: call.expression.getText() === 'input.required',
    // With a transform, the second type is the one that a template may give.
    type: types?.at(-1),
  };
}
