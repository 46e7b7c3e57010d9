import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {joinTries, type Outcome} from '../browser/outcomes';
import {totalOf} from '../total';

const pass = (title: string, file = 'live'): Outcome => ({file, title});
const fail = (title: string, file = 'live'): Outcome => ({file, title, error: 'Wrong'});
const mishap = (title: string): Outcome => ({...fail(title), isMishap: true});

function join(first: Outcome[], second: Outcome[]) {
  const retried = first.filter(({file, error}) => error && file === 'live');
  const {outcomes, tries} = joinTries(first, retried, second);
  return {
    passed: outcomes.filter(({error}) => !error).map(({title}) => title),
    failed: outcomes.filter(({error}) => error).map(({title}) => title),
    tries: tries.map(({name, passed}) => `${name} ${passed}`),
  };
}

describe('a second try', () => {
  it('counts each test once, and names those that needed it', () => {
    assert.deepEqual(join([pass('a'), fail('b'), fail('c'), fail('d', 'offline')], [fail('a'), pass('b'), fail('c')]), {
      passed: ['a', 'b'],
      failed: ['c', 'd'],
      tries: ['live: b true', 'live: c false'],
    });
  });

  it('does not pass a test that it never reached, nor one whose namesake passed', () => {
    assert.deepEqual(join([fail('a')], [mishap('hang')]).failed, ['a', 'hang']);
    assert.deepEqual(join([pass('a'), fail('a')], [pass('a'), fail('a')]).failed, ['a']);
  });

  it('replaces a mishap with the tests that it kept from running, or with its own', () => {
    assert.deepEqual(join([pass('a'), mishap('hang')], [pass('a'), pass('b'), fail('c')]), {
      passed: ['a', 'b'],
      failed: ['c'],
      tries: ['live: hang true'],
    });
    assert.deepEqual(join([mishap('hang')], [mishap('hang')]), {
      passed: [],
      failed: ['hang'],
      tries: ['live: hang false'],
    });
  });
});

describe('the closing total', () => {
  it('adds up every runner, and repeats second tries and what was not run', () => {
    const {lines, failed} = totalOf([
      {name: 'unit', output: 'Tests:       2 failed, 100 passed, 102 total\r\n', isOk: false},
      {name: 'browser', output: 'Not run: this. Why.\nSpecs in firefox: 20 passed, 0 failed\n', isOk: true},
      {name: 'e2e', output: 'Second try passed: that\nEnd to end: 3 passed, 0 failed\n', isOk: true},
      {name: 'docs', output: 'ℹ pass 4000\nℹ fail 0\n', isOk: true},
      {name: 'build', output: 'A crash', isOk: false},
    ]);
    assert.equal(failed, 3);
    assert.deepEqual(lines, [
      'Not run: this. Why.',
      'Second try passed: that',
      'Failed: unit',
      'Failed: build',
      'Second tries: 1. Suites not run: 1.',
      '4123 passed, 3 failed',
    ]);
  });

  it('counts and names the tests that were skipped', () => {
    const {lines, failed} = totalOf([
      {
        name: 'unit',
        output: 'Skipped: Jest: a (skipped: why)\nTests:       1 skipped, 5 passed, 6 total\n',
        isOk: true,
      },
      {name: 'browser', output: 'Specs in webkit: 20 passed, 0 failed, 2 skipped\n', isOk: true},
      {name: 'runners', output: 'ℹ pass 1\nℹ fail 0\nℹ skipped 4\n', isOk: true},
    ]);
    assert.deepEqual(
      [failed, lines[0], lines.at(-1)],
      [0, 'Skipped: Jest: a (skipped: why)', '26 passed, 0 failed, 7 skipped'],
    );
  });
});
