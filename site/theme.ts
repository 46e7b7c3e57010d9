// TypeDoc's default theme, with the site's addresses, menu and search.
import {
  type Application,
  BaseRouter,
  DefaultTheme,
  IndexEvent,
  type NavigationElement,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import {templateNameOf, titleOf} from './angular-plugin';
import type {Topic} from './guides';
import {referencePathOf} from './reference';
import {ReferencePage} from './reference-page';

class SiteRouter extends BaseRouter {
  protected override getIdealBaseName(reflection: Reflection): string {
    return reflection.isDocument() ? (reflection.frontmatter['page'] as string) : referencePathOf(reflection);
  }

  /** A function's type parameters have no section of their own to link to. */
  protected override buildAnchors(target: Reflection, page: Reflection): void {
    if (!(target.kindOf(ReflectionKind.TypeParameter) && target.parent!.isSignature()))
      super.buildAnchors(target, page);
  }
}

function themeWith(topics: readonly Topic[]): typeof DefaultTheme {
  return class extends DefaultTheme {
    override ContextClass = ReferencePage;

    override buildNavigation(project: ProjectReflection): NavigationElement[] {
      const item = (page: Reflection): NavigationElement => ({
        text: titleOf(page),
        path: this.router.getFullUrl(page),
      });
      const entryPoints = project.children!.map((entryPoint) => ({
        ...item(entryPoint),
        children: entryPoint.groups!.map(({title, children}) => ({text: title, children: children.map(item)})),
      }));
      return [
        ...topics.map(({title, guides}) => ({text: title, children: guides.map(item)})),
        {text: 'Reference', path: this.router.getFullUrl(project), children: entryPoints},
      ];
    }
  };
}

/** Guides and exports come before members, and the inherited members, which repeat, come last. */
function weightOf(page: Reflection): number {
  if (page.isDocument()) return 8;
  if (page.parent!.kindOf(ReflectionKind.Module)) return 3;
  return page.flags.isInherited ? 0.3 : 1;
}

/** A directive is found by its selector too, and a guide by its headings. */
function tuneSearch({searchResults, searchFields}: IndexEvent): void {
  for (const [index, page] of searchResults.entries()) {
    const headings = page.isDocument() ? page.content[0].text.match(/^##+ .*/gm) : undefined;
    searchFields[index]['name'] = [templateNameOf(page), page.name, ...(headings ?? [])].join(' ');
    page.relevanceBoost = weightOf(page);
  }
}

export function addTheme({renderer}: Application, project: ProjectReflection, topics: readonly Topic[]): void {
  // Members keep the order of the source, and exports are sorted by name.
  for (const {children} of project.children!.flatMap(({groups}) => groups!))
    children.sort((a, b) => titleOf(a).localeCompare(titleOf(b)));
  renderer.defineRouter('site', SiteRouter);
  renderer.defineTheme('site', themeWith(topics));
  renderer.on(IndexEvent.PREPARE_INDEX, tuneSearch);
}
