import {existsSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';

export interface Example {
  page: string;
  /** The line of the opening fence, from 1. */
  line: number;
  language: 'html' | 'ts';
  code: string;
  /** What `<!-- given: … -->` declares, each as `name: Type`. */
  given: string[];
}

const FENCED = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^ *\2$/gm;
const COMMENT_ABOVE = /<!-- (given|not compiled): ((?:(?!-->).)*) -->\s*$/;

const lineAt = (text: string, index: number) => text.slice(0, index).split('\n').length;

export function examplesOf(page: string): Example[] {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(FENCED)].flatMap(({3: name, 4: code, index}) => {
    const language = name === 'typescript' ? 'ts' : name;
    const [, kind, words = ''] = COMMENT_ABOVE.exec(text.slice(0, index)) ?? [];
    if ((language !== 'html' && language !== 'ts') || kind === 'not compiled') return [];
    // A semicolon inside braces belongs to a type.
    const given = words.split(/;(?![^{]*})/).filter((part) => part.trim());
    return [{page, line: lineAt(text, index), language, code, given}];
  });
}

/** A page without its code blocks, line for line. */
function proseOf(page: string) {
  return readFileSync(page, 'utf8').replace(FENCED, (block) => block.replace(/.+/g, ''));
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

export function brokenLinks(page: string): string[] {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)/g)].flatMap(({1: path, 2: anchor, index}) => {
    const target = path ? join(dirname(page), decodeURI(path)) : page;
    const place = `${page}:${lineAt(prose, index)}`;
    if (!existsSync(target)) return [`${place}: There is no file ${target}.`];
    const isMissing = anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
    return isMissing ? [`${place}: ${target} has no heading #${anchor}.`] : [];
  });
}
