import js from '@eslint/js';
import angular from 'angular-eslint';
import {defineConfig} from 'eslint/config';
import typescript from 'typescript-eslint';
import {layers} from './eslint.layers.js';

const TESTS = ['**/*.spec.ts', '**/*.fixture.ts', 'test/**/*.ts', 'e2e/**/*.ts'];

export default defineConfig(
  {ignores: ['dist', 'tmp', '.angular']},
  {files: ['**/*.{js,cjs,mjs}'], extends: [js.configs.recommended], rules: {'no-undef': 'off'}},
  {
    files: ['**/*.ts'],
    extends: [
      js.configs.recommended,
      typescript.configs.recommended,
      typescript.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      '@typescript-eslint/no-unused-vars': ['error', {argsIgnorePattern: '^_', ignoreRestSiblings: true}],
      eqeqeq: ['error', 'always', {null: 'ignore'}],
    },
  },
  {
    files: ['projects/**/*.ts'],
    rules: {
      // A directive is its node, so `gain` and `error` are taken: inputs and outputs need aliases and DOM names.
      '@angular-eslint/no-input-rename': 'off',
      '@angular-eslint/no-output-rename': 'off',
      '@angular-eslint/no-output-native': 'off',
      // Shared lists of inputs, and outputs that run only while listened to, are declared in metadata.
      '@angular-eslint/no-inputs-metadata-property': 'off',
      '@angular-eslint/no-outputs-metadata-property': 'off',
    },
  },
  {
    files: ['demo/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {group: ['**/projects/**', 'ngx-audio-graph/internal'], message: 'Import the library by its public names.'},
          ],
        },
      ],
    },
  },
  layers,
  {
    files: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-empty-function': 'off',
      'no-restricted-properties': [
        'error',
        ...['it', 'describe', 'test'].flatMap((object) => ['skip', 'only'].map((property) => ({object, property}))),
      ],
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    rules: {'@angular-eslint/template/eqeqeq': ['error', {allowNullOrUndefined: true}]},
  },
);
