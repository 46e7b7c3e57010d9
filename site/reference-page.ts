// How a page of the reference differs from TypeDoc's own: it starts with what a template needs, and is more compact.
import {
  type DeclarationReflection,
  DefaultThemeRenderContext,
  type DocumentReflection,
  JSX,
  type PageEvent,
  PageKind,
  type Reflection,
  ReflectionKind,
  type SignatureReflection,
} from 'typedoc';
import {factsOf, isRequired, nativeInputsOf, templateNameOf, titleOf} from './angular-plugin';
import {guidesThatLinkTo} from './guides';
import {exportsOf} from './reference';

const {createElement: h, Fragment, Raw} = JSX;
const MDN = 'https://developer.mozilla.org/docs/Web/API';

const nothing = (): JSX.Element => h(Fragment, null);
const code = (text: string): JSX.Element => h('code', null, text);
const link = (href: string | undefined, text: JSX.Children): JSX.Element => h('a', {href}, text);
const list = (items: JSX.Children[]): JSX.Children[] => items.flatMap((item, index) => (index ? [', ', item] : [item]));

/** Such as "Directive", "Service" or "Interface". */
function kindOf(reflection: Reflection): string {
  const decorator = reflection.flags.isAbstract ? undefined : factsOf(reflection).angular?.decorator;
  if (reflection.kindOf(ReflectionKind.Module)) return 'Entry point';
  if (reflection.kindOf(ReflectionKind.Variable)) return 'Constant';
  return decorator?.replace('Injectable', 'Service') ?? ReflectionKind.singularString(reflection.kind);
}

function modifiersOf(member: DeclarationReflection): string {
  const {name, flags, parent} = member;
  if (!/^\w/.test(name)) return isRequired(member) ? 'required ' : '';
  // Every field of an object of options is read-only, which says nothing there.
  const isReadonly =
    flags.isReadonly && (parent as DeclarationReflection).getChildrenByKind(ReflectionKind.Method).length;
  return `${flags.isProtected ? 'protected ' : ''}${flags.isStatic ? 'static ' : ''}${isReadonly ? 'readonly ' : ''}`;
}

export class ReferencePage extends DefaultThemeRenderContext {
  // Base classes are no promise, and their members are listed with each class.
  override hierarchy = nothing;
  override memberSources = nothing;
  override reflectionPreview = (): undefined => undefined;
  // The side bar has the same.
  override index = nothing;

  override moduleMemberSummary = (member: DeclarationReflection | DocumentReflection): JSX.Element => {
    const id = this.slugger.slug(member.name);
    this.page.pageHeadings.push({link: `#${id}`, text: titleOf(member), kind: member.kind});
    // An entry point has no comment, and is summed up by what it has.
    const isMain = (one: Reflection): boolean => !!templateNameOf(one) || one.kindOf(ReflectionKind.Function);
    const exported = member.kindOf(ReflectionKind.Module) && (member.children as Reflection[]).filter(isMain);
    const summary = exported ? h('p', null, list(exported.map(this.linkTo))) : this.commentShortSummary(member);
    return h(Fragment, null, h('dt', {id}, this.linkTo(member)), h('dd', null, summary));
  };

  override header = ({model, pageKind}: PageEvent<Reflection>): JSX.Element => {
    // Their Markdown has a title.
    if (pageKind === PageKind.Index || model.isDocument()) return nothing();
    if (model.isProject()) return h('h1', null, 'Reference');
    const title = h('h1', null, titleOf(model), ' ', h('small', null, kindOf(model)));
    const facts = model.kindOf(ReflectionKind.Module) ? undefined : this.facts(model as DeclarationReflection);
    return h('div', {class: 'tsd-page-title'}, title, facts);
  };

  override member = (reflection: Reflection): JSX.Element => {
    const member = reflection as DeclarationReflection;
    const id = this.getAnchor(member);
    this.page.pageHeadings.push({link: `#${id}`, text: member.name, kind: member.kind});
    const title = (signature: JSX.Children, isFirst = true): JSX.Element =>
      h('h3', {class: 'tsd-signature', id: isFirst ? id : undefined}, modifiersOf(member), signature);
    // A method has one for each overload, and an accessor one to get and one to set.
    const signatures = member.getNonIndexSignatures();
    const parts = signatures.length
      ? signatures.map((one, index) => [title(this.memberSignatureTitle(one), !index), this.memberSignatureBody(one)])
      : [
          title([h('b', null, member.name), member.flags.isOptional && '?', ': ', this.type(member.type)]),
          this.commentSummary(member),
          this.typeDetailsIfUseful(member, member.type),
          this.commentTags(member),
        ];
    return h('section', {class: 'member'}, parts);
  };

  /** Lists only the parameters that have a comment. The signature shows all of them. */
  override memberSignatureBody = (signature: SignatureReflection): JSX.Element => {
    const returned = signature.comment?.getTag('@returns');
    const notes = [
      ...(signature.parameters ?? []).flatMap((parameter) =>
        parameter.hasComment()
          ? [[h('dt', null, code(parameter.name)), h('dd', null, this.commentSummary(parameter))]]
          : [],
      ),
      ...(returned ? [[h('dt', null, 'Returns'), h('dd', null, h(Raw, {html: this.markdown(returned.content)}))]] : []),
    ];
    return h(
      Fragment,
      null,
      this.commentSummary(signature),
      notes.length > 0 && h('dl', {class: 'facts'}, notes),
      signature.parameters?.map((parameter) => this.typeDetailsIfUseful(parameter, parameter.type)),
      this.commentTags(signature),
    );
  };

  private readonly linkTo = (page: Reflection): JSX.Element => link(this.urlTo(page), code(titleOf(page)));

  private facts(reflection: DeclarationReflection): JSX.Element {
    const {angular, native} = factsOf(reflection);
    const {name, parent, project} = reflection;
    const all = exportsOf(project);
    const modules = all.filter((one) => factsOf(one).angular?.exports.includes(name));
    const isType = reflection.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);
    const rows: Record<string, JSX.Children[] | undefined> = {
      Import: [code(`import ${isType ? 'type ' : ''}{${name}} from '${parent!.name}';`)],
      'Also in': modules.map(this.linkTo),
      [angular?.decorator === 'Pipe' ? 'Name' : 'Selector']: angular?.selector
        ?.split(', ')
        .map((one) => code(angular.decorator === 'Component' ? `<${one}>` : one)),
      'Exported as': angular?.exportAs.map((alias) => code(`#name="${alias}"`)),
      Exports: all.filter((one) => angular?.exports.includes(one.name)).map(this.linkTo),
      Extends: native ? [native === 'Error' ? code(native) : link(`${MDN}/${native}`, code(native))] : [],
      'Native inputs': nativeInputsOf(reflection).map((input) =>
        link(`${MDN}/${input.startsWith('channel') ? 'AudioNode' : 'AudioListener'}/${input}`, code(input)),
      ),
      Guides: guidesThatLinkTo(reflection).map((guide) => link(this.urlTo(guide), guide.name)),
    };
    const shown = Object.entries(rows).map(
      ([term, items]) => !!items?.length && [h('dt', null, term), h('dd', null, list(items), ' ')],
    );
    return h('dl', {class: 'facts'}, shown);
  }
}
