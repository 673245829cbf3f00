import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder imports only from the folders before it. */
const LAYERS = ['lexicon', 'src', 'discourse', 'server', 'cli', 'test'];
const WITHOUT_IO = ['src', 'discourse'];

const layers = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})/`,
            message: `${layer}/ imports only from the folders before it: ${LAYERS.join(', ')}.`,
          },
          ...(WITHOUT_IO.includes(layer)
            ? [{ regex: '^(node:)?(fs|net|http|child_process|readline)', message: `${layer}/ does no I/O.` }]
            : []),
        ],
      },
    ],
    '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
  },
}));

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['server/page/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },
  layers,
);
