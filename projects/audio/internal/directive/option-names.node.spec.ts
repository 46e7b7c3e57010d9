import {readFileSync} from 'node:fs';
import * as specs from '../platform/node-specs';
import {checkContextOptions, checkNodeOptions} from './option-names';

const DOM = readFileSync('node_modules/typescript/lib/lib.dom.d.ts', 'utf8');

const declarationOf = (start) => new RegExp(`^${start}\\b([^{]*)\\{([^]*?)^\\}`, 'm').exec(DOM);

function membersOf(type) {
  const [, heritage, body] = declarationOf(`interface ${type}`);
  const base = /extends (\w+)/.exec(heritage)?.[1];
  return [...body.match(/(?<=^ {4})\w+/gm), ...(base ? membersOf(base) : [])];
}

/** The options of a native constructor, as TypeScript declares them. */
function nativeOptions(name) {
  const type = /\w+Options(?=\))/.exec(declarationOf(`declare var ${name}`)?.[2] ?? '')?.[0];
  return type ? membersOf(type) : [];
}

function refusalsOf(name, check) {
  const refusals = [];
  const options = Object.fromEntries([...nativeOptions(name), 'wrong'].map((option) => [option, 1]));
  check({name: `wa${name}`, options, later: (work) => work(), fail: (problem) => refusals.push(problem)});
  return refusals;
}

describe('the names of options', () => {
  const ONLY_WRONG = [expect.stringContaining('"wrong"')];
  const nodes = Object.values(specs).filter(({name}) => nativeOptions(name).length);

  it('are found for every node that has a constructor', () => expect(nodes.length).toBeGreaterThanOrEqual(18));

  for (const spec of nodes) {
    it(`include all that ${spec.name} takes`, () => {
      expect(refusalsOf(spec.name, (host) => checkNodeOptions({...host, spec}))).toEqual(ONLY_WRONG);
    });
  }

  for (const [name, fixed] of [
    ['AudioContext', ['sampleRate', 'latencyHint']],
    ['OfflineAudioContext', ['length', 'sampleRate', 'numberOfChannels']],
  ]) {
    it(`include all that ${name} takes`, () => {
      expect(refusalsOf(name, (host) => checkContextOptions(host, host.options, fixed))).toEqual(ONLY_WRONG);
    });
  }
});
