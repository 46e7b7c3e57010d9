import '@angular/compiler';
import 'mocha/mocha.js';
import {TestBed} from '@angular/core/testing';
import {BrowserTestingModule, platformBrowserTesting} from '@angular/platform-browser/testing';
import {JestAsymmetricMatchers, JestChaiExpect, JestExtend} from '@vitest/expect';
import * as chai from 'chai';

// Mocha with Jest's names and matchers, so that one spec runs under both.
[JestExtend, JestChaiExpect, JestAsymmetricMatchers].forEach((plugin) => chai.use(plugin));
chai.config.truncateThreshold = 400;
mocha.setup({ui: 'bdd', timeout: 30_000, reporter: class {}});
Object.assign(globalThis, {expect: chai.expect, beforeAll: before, afterAll: after});

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting(), {
  errorOnUnknownElements: true,
  errorOnUnknownProperties: true,
});
// Angular looked for these hooks before Mocha had defined them.
afterEach(() => void TestBed.resetTestingModule());

globalThis.runSpecs = (grep) =>
  new Promise((resolve) => {
    const result = {passed: 0, failures: []};
    if (grep) mocha.fgrep(grep);
    mocha
      .run(() => resolve(result))
      .on('pass', () => result.passed++)
      .on('fail', (test, error) =>
        result.failures.push(`${test.fullTitle()}\n    ${error.message} ${error.cause?.message ?? ''}`),
      );
  });
