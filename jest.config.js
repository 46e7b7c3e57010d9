export default {
  testEnvironment: '<rootDir>/test/jest/environment.cjs',
  setupFilesAfterEnv: ['<rootDir>/test/jest/setup.ts'],
  roots: ['<rootDir>/projects', '<rootDir>/polyfill', '<rootDir>/demo'],
  testMatch: ['**/*.spec.ts', '!**/*.browser.spec.ts'],
  modulePathIgnorePatterns: ['<rootDir>/projects/audio/package.json'],
  moduleFileExtensions: ['ts', 'js', 'mjs', 'cjs', 'html', 'json', 'node'],
  moduleNameMapper: {
    '^ngx-audio-graph$': '<rootDir>/projects/audio/src/public-api.ts',
    '^ngx-audio-graph/polyfill$': '<rootDir>/polyfill/index.ts',
    '^ngx-audio-graph/(.*)$': '<rootDir>/projects/audio/$1/public-api.ts',
  },
  transform: {
    '^.+\\.(ts|js|mjs|html)$': [
      'jest-preset-angular',
      {tsconfig: '<rootDir>/test/jest/tsconfig.json', stringifyContentPathRegex: '\\.html$', diagnostics: false},
    ],
  },
  reporters: ['default', '<rootDir>/test/jest/skips-reporter.cjs'],
  transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$)'],
  // Only there to end a test that hangs: `npm test` runs Jest beside the browsers, at a lower priority.
  testTimeout: 120_000,
};
