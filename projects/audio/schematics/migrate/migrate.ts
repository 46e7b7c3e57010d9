import type {DirEntry, Rule} from '@angular-devkit/schematics';
import {NEW_PACKAGE, OLD_PACKAGE} from './names';
import {rewriteScript, type Rewritten} from './rewrite-script';

const GUIDE = `node_modules/${NEW_PACKAGE}/docs/from-ng-web-apis.md`;
const BUILT = ['/dist', '/out-tsc', '/coverage'];

/** `(timeByte$)="…"`. Left as it is, Angular would take it for an event of the element, which never comes. */
const OLD_OUTPUT = /\(((?:frequency|time)(?:Byte|Float))\$\)(?=\s*=)/g;
const OLD_MEMBER = /\.((?:frequency|time)(?:Byte|Float))\$/g;

function* sourcesIn(folder: DirEntry): Generator<string> {
  for (const name of folder.subfiles) {
    if (/\.([cm]?ts|html)$|^(angular|project)\.json$/.test(name)) yield `${folder.path.replace(/\/$/, '')}/${name}`;
  }
  for (const name of folder.subdirs) {
    const child = folder.dir(name);
    if (name !== 'node_modules' && !name.startsWith('.') && !BUILT.includes(child.path)) yield* sourcesIn(child);
  }
}

function rewrite(path: string, before: string): Rewritten {
  if (path.endsWith('.json')) {
    return {text: before.replaceAll(`"${OLD_PACKAGE}/polyfill"`, `"${NEW_PACKAGE}/polyfill"`), notes: []};
  }
  const {text, notes} = path.endsWith('.html') ? {text: before, notes: []} : rewriteScript(path, before);
  if (!/(wa|Wa|WebAudio)Analyser/.test(text)) return {text, notes};
  const members = [...new Set([...text.matchAll(OLD_MEMBER)].map(([, name]) => name))];
  return {
    text: text.replace(OLD_OUTPUT, '($1)'),
    notes: [...notes, ...members.map((name) => `Use outputToObservable(analyser.${name}) in place of ${name}$.`)],
  };
}

/** Moves a workspace from @ng-web-apis/audio, and says what it leaves to the user. */
export function migrate(): Rule {
  return (tree, {logger}) => {
    let changed = 0;
    let isComplete = true;
    for (const path of sourcesIn(tree.root)) {
      const bytes = tree.read(path)!;
      const before = bytes.toString();
      const {text, notes} = rewrite(path, before);
      const problems = [...notes];
      if (text !== before && !Buffer.from(before).equals(bytes)) problems.push('It is not UTF-8. Change it by hand.');
      else if (text !== before) {
        tree.overwrite(path, text);
        changed++;
      }
      for (const problem of problems) logger.warn(`${path.slice(1)}: ${problem}`);
      isComplete &&= !problems.length;
    }
    if (!changed && isComplete) return logger.info(`There is nothing to rewrite from ${OLD_PACKAGE}.`);
    logger.info(
      `${isComplete ? 'Now' : 'After that,'} uninstall ${OLD_PACKAGE}. For what behaves otherwise, see ${GUIDE}.`,
    );
  };
}
