import presets from 'jest-preset-angular/presets/index.js';

export default {
  ...presets.createCjsPreset({tsconfig: '<rootDir>/tsconfig.jest.json'}),
  setupFilesAfterEnv: ['<rootDir>/setup-jest.ts'],
  testTimeout: 120_000,
};
