import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder may import from the layers below its own, and from no other.
const LAYERS = [
  ['app', 'cli'],
  ['views'],
  ['figures', 'ui'],
  ['store'],
  ['worker'],
  ['scenario'],
  ['decoder'],
  ['coding'],
  ['algebra'],
];
const PLAIN = ['scenario', 'decoder', 'coding', 'algebra'];
const ALSO_BARRED = {
  app: ['cli'],
  cli: ['app', 'views', 'figures', 'ui', 'store', 'worker'],
  figures: ['store', 'worker'],
  ui: ['figures', 'store', 'worker'],
};

function importRules(folder, level) {
  const barred = [...LAYERS.slice(0, level).flat(), ...(ALSO_BARRED[folder] ?? [])];
  const plain = PLAIN.includes(folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})(/|$)`,
      message: 'Imports run one way: see docs/architecture.md.',
    },
    ...(plain
      ? [{ regex: '^(react|zustand|d3|katex|node:)', message: 'This layer is plain TypeScript.' }]
      : []),
  ];
  return {
    files: [`src/${folder}/**`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      ...(plain && {
        'no-restricted-globals': [
          'error',
          'window',
          'document',
          'navigator',
          'location',
          'localStorage',
        ],
      }),
      ...(plain && {
        'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
      }),
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  LAYERS.flatMap((folders, level) => folders.map((folder) => importRules(folder, level))),
);
