// `npm run docs:build` writes the guides, the reference and the soundboard to dist/docs, for any static host and sub-path.
import {cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {finishComments} from './comments';
import {addGuides, APP_FOLDER} from './guides';
import {readReference} from './reference';
import {writeSearchIndex} from './search';
import {addTheme} from './theme';

const SITE = 'dist/docs';
const APP = `${SITE}/${APP_FOLDER}`;

function copySoundboard(): void {
  cpSync('dist/demo/browser', APP, {recursive: true});
  // A static host knows no routes, so the one that the guides link to needs a file.
  // Angular would apply a relative base twice, so the script makes it absolute.
  const base = `<base href="../"><script>document.querySelector('base').href = document.baseURI;</script>`;
  const page = readFileSync(`${APP}/index.html`, 'utf8').replace(/<base [^>]*>/, base);
  mkdirSync(`${APP}/learn`);
  writeFileSync(`${APP}/learn/index.html`, page);
}

const {app, project} = await readReference({
  theme: 'site',
  router: 'site',
  customCss: 'site/style.css',
  favicon: 'demo/public/icons/icon.svg',
  customJs: 'site/page.js',
  hideGenerator: true,
  includeHierarchySummary: false,
  useFirstParagraphOfCommentAsSummary: true,
  visibilityFilters: {},
  highlightLanguages: ['ts', 'js', 'html', 'css', 'json', 'jsonc', 'sh', 'http', 'python'],
});
finishComments(project);
addTheme(app, project, addGuides(project));
await app.generateDocs(project, SITE);
for (const name of readdirSync('docs').filter((name) => name.endsWith('.png')))
  cpSync(`docs/${name}`, `${SITE}/${name}`);
await writeSearchIndex(SITE);
copySoundboard();

if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
else console.log(`Wrote ${SITE}.`);
