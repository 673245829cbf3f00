import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** A folder imports only from those before it. docs/architecture.md says what each is for. */
const LAYERS = [
  ...['text', 'data', 'morphology', 'roots', 'words', 'compile'].map((it) => `lexicon/${it}`),
  ...[
    'ccg',
    'input',
    'order',
    'grammar',
    'rank',
    'generate',
    'parse',
    'render',
    'reorder',
    'format',
    'treebank',
    'stimuli',
    'index.ts',
  ].map((it) => `src/${it}`),
  ...[
    'model',
    'values',
    'reference',
    'world',
    'load',
    'things',
    'plans',
    'dialogue',
    'judge',
    'narrate',
    'index.ts',
  ].map((it) => `discourse/${it}`),
  'server',
  'cli',
  'fit',
  'test',
];

const zones = LAYERS.slice(0, -1).map((target, index) => ({
  target,
  from: LAYERS.slice(index + 1),
  message: 'A folder imports only from those before it in eslint.config.js.',
}));

const NO_NODE = 'This code runs in a browser too, and does no I/O.';

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['server/page/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['{lexicon,src,discourse,server,cli,fit}/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{lexicon,src,discourse}/**/*.ts'],
    ignores: LAYERS.map((it) => (it.endsWith('.ts') ? it : `${it}/**`)),
    rules: {
      'no-restricted-syntax': ['error', { selector: 'Program', message: 'Put this file in a folder of the layout.' }],
    },
  },
  {
    files: ['{src,discourse}/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: builtinModules.map((name) => ({ name, message: NO_NODE })),
          patterns: [{ regex: '^node:', message: NO_NODE }],
        },
      ],
      'no-restricted-globals': ['error', ...['Buffer', 'process'].map((name) => ({ name, message: NO_NODE }))],
    },
  },
  {
    files: ['src/{generate,parse}/**/*.ts'],
    rules: {
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [
            ...zones,
            {
              target: 'src',
              from: ['noun', 'clause', 'modifier', 'value'].map((it) => `src/grammar/${it}`),
              message: 'An engine names no construction.',
            },
          ],
        },
      ],
    },
  },
);
