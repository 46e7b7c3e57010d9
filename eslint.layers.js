import {join, posix} from 'node:path';
import boundaries from 'eslint-plugin-boundaries';

/**
 * Each project's folders, lowest first. A file may import from its own folder and from any listed before it, in its
 * own project or an earlier one. An entry does not cover its subfolders, and '.' is the project's own folder.
 */
const PROJECTS = {
  'projects/audio/internal': [
    'platform',
    'clock',
    'automation',
    'wiring',
    'context',
    'loading',
    'directive',
    'voice',
    'player',
    '.',
  ],
  'projects/audio/src': [
    'options',
    'params',
    'routing',
    'nodes',
    'channels',
    'sources',
    'devices',
    'worklet',
    'context',
    'from-code',
    '.',
  ],
  'projects/audio/player': [
    'sprite',
    'surround',
    'stream',
    'sound',
    'sequence',
    'playlist',
    'media-player',
    'media-session',
    'bus',
    'service',
    '.',
  ],
  'projects/audio/effects': [
    'common',
    'effect',
    'worklet',
    'bit-crusher',
    'distortion',
    'dynamics',
    'echo',
    'eq',
    'modulation',
    'reverb',
    'recorder',
    'sound-effect',
    '.',
  ],
  'projects/audio/instrument': [
    'notes',
    'soundfont',
    'playing',
    'sf2',
    'samples',
    'midi',
    'song',
    'engine',
    'synth',
    '.',
  ],
  'projects/audio/transport': ['time', 'engine', 'pattern', 'stem', '.'],
  'projects/audio/stretch': ['engine', '.'],
  'projects/audio/pcm': ['samples', 'player', 'capture', '.'],
  'projects/audio/visuals': ['common', 'peaks', 'waveform', 'live', '.'],
  'projects/audio/testing': ['.'],
  'projects/audio/inspector': ['.'],
  'projects/audio/test-setup': ['.'],
  'projects/audio/schematics': ['source', 'migrate', 'test-runner', '.'],
  'projects/audio/worklets': ['.'],
  polyfill: ['.'],
  'demo/src': [
    'app/common/browser',
    'app/common/messages',
    'app/common/ui',

    'app/model/board',
    'app/model/storage',

    'app/files/zip',
    'app/files/media',
    'app/files/archive',
    'app/files/site',
    'app/files/transfer',
    'app/files/import',

    'app/live/outputs',
    'app/live/stage',
    'app/live/controllers/shared',
    'app/live/controllers/foot-switch',
    'app/live/controllers/gamepad',
    'app/live/controllers/midi',
    'app/live/controllers/stream-deck',
    'app/live/controllers',
    'app/live/hosting',

    'app/pages/shared',
    'app/pages/edit',
    'app/pages/play',
    'app/pages/keys',
    'app/pages/beats',
    'app/pages/learn/lessons',
    'app/pages/learn',
    'app/pages/settings',
    'app/pages/remote',
    'app/pages/shell',

    'app',
    '.',
  ],
  'demo/worker': ['.'],
  'demo/server': ['.'],
};

const FOLDERS = Object.entries(PROJECTS).flatMap(([root, folders]) =>
  folders.map((folder) => posix.join(root, folder)),
);

export const layers = {
  files: Object.keys(PROJECTS).map((root) => `${root}/**/*.ts`),
  ignores: ['**/*.spec.ts', '**/*.fixture.ts'],
  plugins: {boundaries},
  settings: {
    'import/resolver': {typescript: {project: join(import.meta.dirname, 'tsconfig.json')}},
    'boundaries/root-path': import.meta.dirname,
    // The plugin's "elements" take in their subfolders, which would let an unlisted folder pass as its parent.
    'boundaries/files': FOLDERS.map((folder) => ({category: folder, pattern: `${folder}/*`})),
  },
  rules: {
    'boundaries/no-unknown-files': 'error',
    'boundaries/dependencies': [
      'error',
      {
        default: 'disallow',
        message:
          '{{from.file.categories.[0]}} may not import from {{to.file.categories.[0]}}, which comes after it in ' +
          'eslint.layers.js. Move what they share to a folder before both.',
        policies: FOLDERS.map((folder, index) => ({
          from: {file: {categories: folder}},
          allow: {to: {file: {categories: FOLDERS.slice(0, index + 1)}}},
        })),
      },
    ],
  },
};
