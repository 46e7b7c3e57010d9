// TypeDoc's default theme, with the site's addresses, menu and search.
import {
  type Application,
  BaseRouter,
  DefaultTheme,
  IndexEvent,
  type NavigationElement,
  PageEvent,
  PageKind,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import {titleOf} from './angular-plugin';
import type {Topic} from './guides';
import {referencePathOf} from './reference';
import {ReferencePage} from './reference-page';
import {SEARCH_BOX, searchAssets} from './search';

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

function addSearch(page: PageEvent): void {
  const root = '../'.repeat(page.url.split('/').length - 1);
  page.contents = page
    .contents!.replace('</head>', `${searchAssets(root)}</head>`)
    .replace(/<dialog id="tsd-search".*?>/, `$&${SEARCH_BOX}`)
    // A guide's words count for more than the reference's, of which many repeat.
    .replace('class="col-content"', page.pageKind === PageKind.Document ? '$& data-pagefind-weight="1.5"' : '$&');
}

export function addTheme({renderer}: Application, project: ProjectReflection, topics: readonly Topic[]): void {
  project.groups![0].title = 'Entry points';
  // Members keep the order of the source, and exports are sorted by name.
  for (const {children} of project.children!.flatMap(({groups}) => groups!))
    children.sort((a, b) => titleOf(a).localeCompare(titleOf(b)));
  renderer.defineRouter('site', SiteRouter);
  renderer.defineTheme('site', themeWith(topics));
  renderer.on(PageEvent.END, addSearch);
  // TypeDoc's own index stays empty.
  renderer.on(IndexEvent.PREPARE_INDEX, (index) => (index.searchResults = []));
}
