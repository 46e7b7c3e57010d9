// TypeDoc's default theme, with the site's addresses, menu and search.
import {
  type Application,
  BaseRouter,
  DefaultTheme,
  IndexEvent,
  type NavigationElement,
  type ProjectReflection,
  type Reflection,
} from 'typedoc';
import {templateNameOf} from './angular-plugin';
import type {Topic} from './guides';
import {referencePathOf} from './reference';
import {ReferencePage} from './reference-page';

class SiteRouter extends BaseRouter {
  protected override getIdealBaseName(reflection: Reflection): string {
    return reflection.isDocument() ? (reflection.frontmatter['page'] as string) : referencePathOf(reflection);
  }
}

function themeWith(topics: readonly Topic[]): typeof DefaultTheme {
  return class extends DefaultTheme {
    override ContextClass = ReferencePage;

    override buildNavigation(project: ProjectReflection): NavigationElement[] {
      const item = (page: Reflection): NavigationElement => ({
        text: templateNameOf(page) ?? page.name,
        path: this.router.getFullUrl(page),
      });
      const entryPoints = project.children!.map((entryPoint) => ({
        ...item(entryPoint),
        children: entryPoint.groups!.map(({title, children}) => ({text: title, children: children.map(item)})),
      }));
      return [
        ...topics.map(({title, guides}) => ({text: title, children: guides.map(item)})),
        {text: 'Reference', children: entryPoints},
      ];
    }
  };
}

/** A directive is found by its selector too. Guides and exports come before members, of which many repeat. */
function tuneSearch({searchResults, searchFields}: IndexEvent): void {
  for (const [index, page] of searchResults.entries()) {
    const selector = templateNameOf(page);
    searchFields[index]['name'] = selector ? `${selector} ${page.name}` : page.name;
    page.relevanceBoost = page.isDocument() ? 4 : page.parent?.parent?.isProject() ? 3 : 1;
  }
}

export function addTheme({renderer}: Application, topics: readonly Topic[]): void {
  renderer.defineRouter('site', SiteRouter);
  renderer.defineTheme('site', themeWith(topics));
  renderer.on(IndexEvent.PREPARE_INDEX, tuneSearch);
}
