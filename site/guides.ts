// The Markdown pages, as pages of the site. All of them lie in its root.
import {readFileSync} from 'node:fs';
import {DocumentReflection, type ProjectReflection, type Reflection} from 'typedoc';
import {exportsOf, referencePathOf} from './reference';

export interface Topic {
  readonly title: string;
  readonly guides: readonly DocumentReflection[];
}

/** The site has a copy of the soundboard, whose Learn page runs the examples. */
export const APP_FOLDER = 'app';

const LINK_TO_EXPORT = /\]\((?:\.\.\/)?projects\/[^)#]+#(\w+)\)/g;
const LINK_TO_LESSON = /\]\((?:\.\.\/)?demo\/src\/app\/pages\/learn\/lessons\/(\w+)\.html\)/g;
const LINK_TO_PAGE = /\]\((?:\.\.\/|docs\/)?([\w-]+)\.md\b/g;
const LINK_TO_PICTURE = /\]\(docs\/(?=[\w-]+\.png)/g;

const pageOf = (fileName: string): string => (fileName === 'README' ? 'index' : fileName.toLowerCase());

/**
 * In the repository, a page links to the commented source of an export, and to the template of a lesson. On the site,
 * those links lead to the reference and to the running lesson.
 */
function readPage(path: string, project: ProjectReflection): string {
  const linkToExport = (_: string, name: string): string => {
    const target = exportsOf(project).find((one) => one.name === name);
    if (!target) throw new Error(`${path} links to ${name}, which the library does not export.`);
    return `](${referencePathOf(target)}.html)`;
  };
  return readFileSync(path, 'utf8')
    .replace(LINK_TO_EXPORT, linkToExport)
    .replace(LINK_TO_LESSON, `](${APP_FOLDER}/learn/?lesson=$1)`)
    .replace(LINK_TO_PAGE, (_, fileName: string) => `](${pageOf(fileName)}.html`)
    .replace(LINK_TO_PICTURE, '](');
}

function addGuide(path: string, project: ProjectReflection): DocumentReflection {
  const text = readPage(path, project);
  const page = pageOf(/([\w-]+)\.md$/.exec(path)![1]);
  const guide = new DocumentReflection(/^# (.+)/.exec(text)![1], project, [{kind: 'text', text}], {page});
  project.addChild(guide);
  project.registerReflection(guide, undefined, undefined);
  return guide;
}

/** Adds the README and the pages in its table of docs. @returns The rows of that table, which are the site's menu too. */
export function addGuides(project: ProjectReflection): Topic[] {
  project.readme = [{kind: 'text', text: readPage('README.md', project)}];
  const [, table] = readFileSync('README.md', 'utf8').split(/^## Docs$/m);
  return [...table.matchAll(/^\| (\w[^|]*?) *\|(.*\]\(.*)/gm)].map(([, title, links]) => ({
    title,
    guides: [...links.matchAll(/\]\((.+?\.md)\)/g)].map(([, path]) => addGuide(path, project)),
  }));
}

export function guidesThatLinkTo(reflection: Reflection): DocumentReflection[] {
  const link = `](${referencePathOf(reflection)}.html)`;
  return reflection.project.documents!.filter(({content}) => content[0].text.includes(link));
}
