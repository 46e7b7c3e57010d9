// What the doc comments of the public API lack, and their examples.
import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {Comment, type DeclarationReflection, type ProjectReflection, type Reflection, ReflectionKind} from 'typedoc';
import {factsOf, nativeInputsOf} from '../../site/angular-plugin';
import {readExample} from '../../site/comments';
import {exportsOf} from '../../site/reference';
import type {Example} from './pages';

function fileOf(reflection: Reflection): string {
  const {packagePath} = reflection.project.getSymbolIdFromReflection(reflection)!;
  return `projects/audio/${packagePath}`;
}

const textOf = (reflection: Reflection) => Comment.combineDisplayParts(reflection.comment?.summary).trim();

function isCommented(reflection: DeclarationReflection) {
  const overloads = reflection.signatures?.map(textOf);
  // TypeDoc gives an overload with no comment that of another.
  if (overloads?.length) return overloads.every(Boolean) && new Set(overloads).size === overloads.length;
  return [reflection, ...reflection.getNonIndexSignatures()].some(textOf);
}

/** Its members, and the fields of each parameter whose type is written in place. */
function partsOf(reflection: DeclarationReflection): DeclarationReflection[] {
  const parameters = reflection.signatures?.flatMap((signature) => signature.parameters ?? []) ?? [];
  const fields = parameters.flatMap(({type}) => (type?.type === 'reflection' && type.declaration.children) || []);
  return [reflection, ...fields, ...(reflection.children ?? []).flatMap(partsOf)];
}

const describe = (reflection: Reflection) => `${fileOf(reflection)}: ${reflection.getFriendlyFullName()}`;

export function withoutComment(project: ProjectReflection): string[] {
  return exportsOf(project)
    .flatMap(partsOf)
    .filter((one) => !isCommented(one))
    .map(describe);
}

function examplesOf(reflection: DeclarationReflection) {
  return [reflection, ...reflection.getNonIndexSignatures()].flatMap(({comment}) => comment?.getTags('@example') ?? []);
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
    .flatMap(partsOf)
    .filter(({flags}) => !flags.isInherited)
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

/** The selectors, inputs and outputs that the compiler found for the API report, and that the reference lacks. */
export function withoutEntry(project: ProjectReflection): string[] {
  const report = readFileSync('projects/audio/api-report.txt', 'utf8').replace(/\r| \(required\)/g, '');
  const directives = [...report.matchAll(/^(@selector (?:.*\n)+?)class (\w+)/gm)];
  assert.ok(directives.length > 50);
  return directives.flatMap(([, lines, name]) => {
    const reported = (title: string) => new RegExp(`^@${title} (.*)`, 'm').exec(lines)?.[1].split(', ') ?? [];
    const page = exportsOf(project).find((one) => one.name === name)!;
    const {selector, exportAs} = factsOf(page).angular!;
    const listed = [
      ...selector!.split(', '),
      ...exportAs,
      ...(page.children ?? []).map((member) => member.name),
      ...nativeInputsOf(page).map((input) => `[${input}]`),
    ];
    return [
      ...reported('selector'),
      ...reported('exportAs'),
      ...reported('inputs').map((input) => `[${input}]`),
      ...reported('outputs').map((output) => `(${output})`),
    ].flatMap((entry) => (listed.includes(entry) ? [] : [`${name}: ${entry}`]));
  });
}
