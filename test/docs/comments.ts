// What the doc comments of the public API lack, and their examples.
import {readFileSync} from 'node:fs';
import {type DeclarationReflection, type ProjectReflection, type Reflection, ReflectionKind} from 'typedoc';
import {factsOf, nativeInputsOf} from '../../site/angular-plugin';
import {readExample} from '../../site/comments';
import {exportsOf} from '../../site/reference';
import type {Example} from './pages';

function fileOf(reflection: Reflection): string {
  const {packagePath} = reflection.project.getSymbolIdFromReflection(reflection)!;
  return `projects/audio/${packagePath}`;
}

const hasText = (reflection?: Reflection) => !!reflection?.comment?.summary.some(({text}) => text.trim());

function isCommented(reflection: DeclarationReflection) {
  const {signatures, getSignature, setSignature} = reflection;
  return [reflection, getSignature, setSignature].some(hasText) || !!signatures?.every(hasText);
}

const describe = (reflection: Reflection) => `${fileOf(reflection)}: ${reflection.getFriendlyFullName()}`;

export function withoutComment(project: ProjectReflection): string[] {
  return exportsOf(project)
    .flatMap((one) => [one, ...(one.children ?? [])])
    .filter((one) => !isCommented(one))
    .map(describe);
}

function examplesOf(reflection: DeclarationReflection) {
  return [reflection, ...(reflection.signatures ?? [])].flatMap(({comment}) => comment?.getTags('@example') ?? []);
}

/** Directives, pipes, services and functions. */
export function withoutExample(project: ProjectReflection): string[] {
  const needsOne = (one: Reflection) =>
    one.kindOf(ReflectionKind.Function) || (factsOf(one).angular?.decorator ?? 'NgModule') !== 'NgModule';
  return exportsOf(project)
    .filter((one) => needsOne(one) && !examplesOf(one).length)
    .map(describe);
}

export function commentExamples(project: ProjectReflection): Example[] {
  return exportsOf(project)
    .flatMap((one) => [one, ...(one.children ?? []).filter(({flags}) => !flags.isInherited)])
    .flatMap((one) =>
      examplesOf(one).map((tag) => {
        const [page, example] = [fileOf(one), readExample(tag)];
        const firstLine = example.code.split('\n')[0].replace(/^@/, '');
        const line = readFileSync(page, 'utf8')
          .split('\n')
          .findIndex((text) => text.includes(firstLine));
        return {...example, page, line: Math.max(line, 1), given: []};
      }),
    );
}

/** What the reference says of each directive, in the form of the API report. */
export function templateApiOf(project: ProjectReflection): string[] {
  return exportsOf(project).flatMap((one) => {
    const {decorator, selector, exportAs} = factsOf(one).angular ?? {};
    if (!selector || decorator === 'Pipe') return [];
    const named = (pattern: RegExp) => (one.children ?? []).flatMap(({name}) => pattern.exec(name)?.[1] ?? []);
    const lists = {
      selector: [selector],
      exportAs: exportAs ? [exportAs] : [],
      inputs: [...named(/^\[(\w+)]$/), ...nativeInputsOf(one)],
      outputs: named(/^\((\w+)\)$/),
    };
    const lines = Object.entries(lists).map(([title, list]) =>
      list.length ? `@${title} ${list.sort().join(', ')}\n` : '',
    );
    return [lines.join('')];
  });
}
