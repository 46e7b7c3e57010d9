// For a whole run. Jest sets up jsdom and Angular anew for each file, which takes longer than most files' tests. So the
// specs that share a page in the browsers share a file here too.
import eachAlone from '../../jest.config.js';

export default {
  ...eachAlone,
  rootDir: '../..',
  roots: [...eachAlone.roots, '<rootDir>/test/jest'],
  testMatch: ['**/test/jest/library-specs.cjs', '**/*.node.spec.ts', '<rootDir>/{demo,polyfill}/**/*.spec.ts'],
};
