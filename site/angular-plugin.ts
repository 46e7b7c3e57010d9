// Makes TypeDoc's model of a class into what a template sees: its inputs and outputs, under their own names.
import {
  type Application,
  Comment,
  CommentTag,
  type Context,
  Converter,
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
  type SignatureReflection,
} from 'typedoc';
import type ts from 'typescript';
import {type AngularClass, lineageOf, readAngularClass, readSignalInput} from './decorators';

export interface ClassFacts {
  readonly angular?: AngularClass;
  /** The class of the browser that it extends. Its members are left to MDN. */
  readonly native?: string;
}

const INTERNAL_OR_HOOK = /^(ɵ|ng(?!AcceptInputType_)[A-Z])/;
const INPUT_TYPE_PREFIX = 'ngAcceptInputType_';
const GROUPS = {
  Directive: 'Directives',
  Component: 'Directives',
  Pipe: 'Pipes',
  NgModule: 'Modules',
  Injectable: 'Services',
};

const facts = new WeakMap<Reflection, ClassFacts>();
/** The name of each input and output in a template: `[gain]`, `(ended)`. */
const bindingNames = new WeakMap<Reflection, string>();
const requiredInputs = new WeakSet<Reflection>();

export const isRequired = (member: Reflection): boolean => requiredInputs.has(member);
export const factsOf = (reflection: Reflection): ClassFacts => facts.get(reflection) ?? {};

/** The name by which a template knows a directive or a pipe: `waSound`, `wa-meter`. */
export function templateNameOf(reflection: Reflection): string | undefined {
  return factsOf(reflection).angular?.selector?.match(/wa[A-Z-][\w-]*/)?.[0];
}

export const titleOf = (reflection: Reflection): string => templateNameOf(reflection) ?? reflection.name;

/** The inputs that are left to MDN, having no member to comment: a node's channel settings, and the listener's params. */
export function nativeInputsOf(reflection: Reflection): string[] {
  const inputs = [...(factsOf(reflection).angular?.inputs.values() ?? [])];
  return inputs.filter((name) => !reflection.getChildByName([`[${name}]`]));
}

function putInGroup(reflection: Reflection, group: string): void {
  (reflection.comment ??= new Comment()).blockTags.push(new CommentTag('@group', [{kind: 'text', text: group}]));
}

function isNative({program}: Context, declaration: ts.Node): boolean {
  return program.isSourceFileDefaultLibrary(declaration.getSourceFile());
}

function readClass(context: Context, reflection: DeclarationReflection): void {
  const type = context.checker.getDeclaredTypeOfSymbol(context.getSymbolFromReflection(reflection)!);
  const native = lineageOf(type).find(({symbol}) => symbol?.declarations?.some((one) => isNative(context, one)));
  const angular = readAngularClass(type, context.checker);
  facts.set(reflection, {angular, native: native?.symbol.name});
  // A base class has a decorator too, and no selector.
  if (angular && !reflection.flags.isAbstract) putInGroup(reflection, GROUPS[angular.decorator]);
}

function readMember(context: Context, member: DeclarationReflection, {inputs, outputs}: AngularClass): void {
  const signal = readSignalInput(context.getSymbolFromReflection(member)?.valueDeclaration);
  const listed = inputs.get(member.name.replace(INPUT_TYPE_PREFIX, ''));
  const output = outputs.get(member.name);
  // The type in `InputSignal<T>` or `OutputRef<T>`.
  const valueType = member.type?.type === 'reference' ? member.type.typeArguments?.[0] : undefined;
  if (signal) {
    member.type = signal.type ? context.converter.convertType(context.withScope(member), signal.type) : valueType;
    bindingNames.set(member, `[${signal.name}]`);
    if (signal.isRequired) requiredInputs.add(member);
  } else if (listed && member.kindOf(ReflectionKind.Property)) {
    bindingNames.set(member, `[${listed}]`);
  } else if (output) {
    member.type = valueType;
    bindingNames.set(member, `(${output})`);
  }
}

/** A source's `stop` is declared both by the browser and by the library. */
function preferOwnComment(context: Context, signature: SignatureReflection): void {
  const declarations = context.getSymbolFromReflection(signature.parent)?.declarations ?? [];
  const own = declarations.filter((one) => !isNative(context, one));
  if (own.length === 1 && declarations.length > 1) signature.comment = context.getNodeComment(own[0], false);
}

function isHidden(member: DeclarationReflection): boolean {
  if (bindingNames.has(member)) return false;
  if (INTERNAL_OR_HOOK.test(member.name) || member.name.endsWith('Input')) return true;
  // Angular calls most constructors. One that a user calls has a comment.
  if (member.kindOf(ReflectionKind.Constructor)) return !member.signatures?.some((one) => one.hasComment());
  return member.flags.isProtected && !member.parent!.flags.isAbstract;
}

const membersOf = (project: ProjectReflection): DeclarationReflection[] =>
  project.getReflectionsByKind(ReflectionKind.ClassMember) as DeclarationReflection[];

function tidyClass(type: DeclarationReflection): void {
  // Angular's hooks say nothing to a user.
  const implemented = type.implementedTypes?.filter((one) => one.type === 'reference' && one.reflection);
  type.implementedTypes = implemented?.length ? implemented : undefined;
  for (const {children} of type.groups ?? []) children.sort((a, b) => +a.flags.isInherited - +b.flags.isInherited);
}

export function addAngularPlugin({converter}: Application): void {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const owner = factsOf(reflection.parent!).angular;
    if (reflection.kindOf(ReflectionKind.Class)) readClass(context, reflection);
    else if (owner) readMember(context, reflection, owner);
  });
  converter.on(Converter.EVENT_CREATE_SIGNATURE, preferOwnComment);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({project}) => {
    for (const member of membersOf(project)) if (isHidden(member)) project.removeReflection(member);
    for (const token of project.getReflectionsByKind(ReflectionKind.Variable) as DeclarationReflection[]) {
      putInGroup(token, token.type?.toString().startsWith('InjectionToken') ? 'Tokens' : 'Constants');
      token.defaultValue = undefined;
    }
  });
  // After TypeDoc has applied `@property`, with which a class replaces the comment of a member that it inherits.
  converter.on(Converter.EVENT_RESOLVE, (_, member) => {
    const name = bindingNames.get(member);
    if (name) putInGroup(member, name.startsWith('[') ? 'Inputs' : 'Outputs');
  });
  // Last, because TypeDoc finds what a member inherits by its name.
  converter.on(Converter.EVENT_END, ({project}) => {
    for (const member of membersOf(project)) member.name = bindingNames.get(member) ?? member.name;
    for (const type of project.getReflectionsByKind(ReflectionKind.Class) as DeclarationReflection[]) tidyClass(type);
  });
}
