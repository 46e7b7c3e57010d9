// Pagefind searches the whole text and finds sections, where TypeDoc's own search is made for names.
import {close, createIndex} from 'pagefind';

/** @param root The way from a page to the site's root. */
export function searchAssets(root: string): string {
  return `<link rel="stylesheet" href="${root}pagefind/pagefind-component-ui.css">
    <script defer src="${root}pagefind/pagefind-component-ui.js"></script>`;
}

/** It goes in TypeDoc's dialog, which the search button and `/` open. */
export const SEARCH_BOX = `<pagefind-input></pagefind-input>
  <pagefind-summary></pagefind-summary>
  <pagefind-results></pagefind-results>`;

export async function writeSearchIndex(site: string): Promise<void> {
  const {index} = await createIndex({
    rootSelector: '.col-content',
    // So that `<wa-meter>` is found as it is written.
    includeCharacters: '<>',
    excludeSelectors: ['button', 'h1 small', '.facts dt'],
  });
  const {errors} = await index!.addDirectory({path: site});
  errors.push(...(await index!.writeFiles({outputPath: `${site}/pagefind`})).errors);
  await close();
  if (errors.length) throw new Error(`The search index could not be made: ${errors.join(' ')}`);
}
