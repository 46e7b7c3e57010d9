// `npm run test:docs -- [page…]` compiles the examples of the Markdown pages, and follows their links. With no page
// named, it checks the library's doc comments too.
//
// - An `html` block is the template of a component that imports the whole library. Its members need no declaring.
// - A `ts` block is a module. One without imports gets the names of Angular, the library and the page's earlier blocks.
// - `<!-- given: file: File; count: number -->` above a block declares other names that it uses.
// - `<!-- not compiled: why -->` above a block leaves it out.
import assert from 'node:assert/strict';
import {existsSync, readdirSync} from 'node:fs';
import {describe, it} from 'node:test';
import {readReference} from '../../site/reference';
import {commentExamples, withoutComment, withoutEntry, withoutExample} from './comments';
import {compile} from './compile';
import {brokenLinks, type Example, examplesOf} from './pages';

const named = process.argv.slice(2);
const inDocs = existsSync('docs') ? readdirSync('docs').map((name) => `docs/${name}`) : [];
const pages = named.length
  ? named
  : ['README.md', 'CONTRIBUTING.md', ...inDocs].filter((path) => path.endsWith('.md') && existsSync(path));

/** Mistakes that the check must catch. */
const MISTAKES = (
  [
    ['html', '<ng-container waGainNode [gian]="1" />', /gian/],
    ['html', '<ng-container waGainNode gian="1" />', /takes "gian"/],
    ['html', '@if (on) { <button waGainNod></button> }', /takes "waGainNod"/],
    ['html', '<ng-container waOscillatorNode (end)="stop()" />', /takes "end"/],
    ['html', '<ng-container waOscillatorNode type="sin" />', /"sin"/],
    ['html', '<button #tone="AudioNode" waOscillatorNode (click)="tone.play()"></button>', /'play'/],
    ['ts', 'inject(AudioBufferService).fetch(5);', /'5'|'number'/],
    ['ts', "import {inject} from '@angular/core'; inject(AUDIO_CONTEXT);", /AUDIO_CONTEXT/],
    ['ts', "@Component({template: '<p waGainNode></p>'}) class App {}", /takes "waGainNode"/],
  ] as const
).map(([language, code, fault]) => ({page: 'mistake', line: 1, language, code, given: [], fault}));

const examples: Example[] = pages.flatMap(examplesOf);
const reference = named.length ? undefined : await readReference();
const inComments = reference ? commentExamples(reference.project) : [];
const faults = compile([...examples, ...inComments, ...MISTAKES]);

function assertNone(found: string[]) {
  assert.ok(!found.length, found.join('\n'));
}

for (const page of pages) {
  describe(page, () => {
    it('has no broken link', () => assertNone(brokenLinks(page)));
    for (const example of examples.filter((example) => example.page === page)) {
      it(`compiles the example at line ${example.line}`, () => assertNone(faults.get(example)!));
    }
  });
}

if (reference) {
  const {app, project} = reference;
  describe('the reference', () => {
    it('lists each selector, input and output', () => assertNone(withoutEntry(project)));
    it('has a comment on each export and public member', () => assertNone(withoutComment(project)));
    it('has an example of each directive, pipe, service and function', () => assertNone(withoutExample(project)));

    it('has no stray tag, and no type that it does not explain', () => {
      app.validate(project);
      assert.ok(!app.logger.hasWarnings(), 'See the warnings above.');
    });

    for (const example of inComments) {
      it(`compiles the example at ${example.page}:${example.line}`, () => assertNone(faults.get(example)!));
    }
  });
}

describe('the check of examples', () => {
  for (const mistake of MISTAKES) {
    it(`refuses ${mistake.code}`, () => assert.match(faults.get(mistake)!.join(), mistake.fault));
  }
});
