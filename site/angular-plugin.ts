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
} from 'typedoc';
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
/** Of each input and output: `[gain]`, `(ended)`. */
const bindingNames = new WeakMap<Reflection, string>();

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

function showAs(member: DeclarationReflection, name: string, group: 'Inputs' | 'Outputs'): void {
  bindingNames.set(member, name);
  putInGroup(member, group);
}

function readClass(context: Context, reflection: DeclarationReflection): void {
  const type = context.checker.getDeclaredTypeOfSymbol(context.getSymbolFromReflection(reflection)!);
  const native = lineageOf(type).find(({symbol}) =>
    symbol?.declarations?.some((one) => context.program.isSourceFileDefaultLibrary(one.getSourceFile())),
  );
  const angular = readAngularClass(type, context.checker);
  facts.set(reflection, {angular, native: native?.symbol.name});
  // A base class has a decorator too, and no selector.
  if (angular && !reflection.flags.isAbstract) putInGroup(reflection, GROUPS[angular.decorator]);
}

function readMember(context: Context, member: DeclarationReflection, {inputs, outputs}: AngularClass): void {
  const signal = readSignalInput(context.getSymbolFromReflection(member)?.valueDeclaration);
  const listed = inputs.get(member.name.replace(INPUT_TYPE_PREFIX, ''));
  if (signal) {
    member.type = context.converter.convertType(context.withScope(member), signal.type);
    showAs(member, `[${signal.name}]`, 'Inputs');
    if (signal.isRequired) member.comment!.summary.push({kind: 'text', text: ' Required.'});
  } else if (listed && member.kindOf(ReflectionKind.Property)) {
    showAs(member, `[${listed}]`, 'Inputs');
  } else if (outputs.includes(member.name) && member.type?.type === 'reference') {
    member.type = member.type.typeArguments?.[0];
    showAs(member, `(${member.name})`, 'Outputs');
  }
}

function isHidden(member: DeclarationReflection): boolean {
  if (bindingNames.has(member)) return false;
  if (INTERNAL_OR_HOOK.test(member.name) || member.name.endsWith('Input')) return true;
  // Angular makes the others, and they are not meant to be extended.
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
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({project}) => {
    for (const member of membersOf(project)) if (isHidden(member)) project.removeReflection(member);
    for (const token of project.getReflectionsByKind(ReflectionKind.Variable) as DeclarationReflection[]) {
      putInGroup(token, token.type?.toString().startsWith('InjectionToken') ? 'Tokens' : 'Constants');
    }
  });
  // Last, because TypeDoc finds what a member inherits by its name.
  converter.on(Converter.EVENT_END, ({project}) => {
    for (const member of membersOf(project)) member.name = bindingNames.get(member) ?? member.name;
    for (const type of project.getReflectionsByKind(ReflectionKind.Class) as DeclarationReflection[]) tidyClass(type);
  });
}
