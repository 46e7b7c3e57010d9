// Doc comments are written for the editor, with no links and no code fences. This adds both for the site.
import {type Comment, type CommentDisplayPart, type CommentTag, type ProjectReflection, type Reflection} from 'typedoc';
import {templateNameOf} from './angular-plugin';
import {exportsOf} from './reference';

export interface CommentExample {
  readonly language: 'html' | 'ts';
  readonly code: string;
}

/** A template is told by how it starts. */
export function readExample({content}: CommentTag): CommentExample {
  // TypeDoc has put a fence around it. In a comment, an `@` that starts no tag is escaped.
  const fenced = content.map(({text}) => text).join('');
  const code = fenced.replace(/^```\w*\n|```$/g, '').replaceAll('\\@', '@');
  return {language: /^(<|@if|@for|@defer)/.test(code) ? 'html' : 'ts', code};
}

function finishComment(comment: Comment, targets: readonly Reflection[]): void {
  const linked = (part: CommentDisplayPart): CommentDisplayPart => {
    const name = part.kind === 'code' ? /^`([\w-]+)`$/.exec(part.text)?.[1] : undefined;
    const target = name && targets.find((one) => one.name === name || templateNameOf(one) === name);
    return target ? {kind: 'inline-tag', tag: '@linkcode', text: name, target} : part;
  };
  comment.summary = comment.summary.map(linked);
  for (const tag of comment.blockTags) {
    if (tag.tag !== '@example') {
      tag.content = tag.content.map(linked);
      continue;
    }
    const {language, code} = readExample(tag);
    tag.content = [{kind: 'code', text: `\`\`\`${language}\n${code}\`\`\``}];
  }
}

/** Links each selector and exported name that stands in backticks, and gives each example its language. */
export function finishComments(project: ProjectReflection): void {
  const exported = exportsOf(project);
  for (const reflection of Object.values(project.reflections)) {
    // A page does not link to itself.
    const others = exported.filter((one) => one !== reflection && one !== reflection.parent);
    if (reflection.comment) finishComment(reflection.comment, others);
  }
}
