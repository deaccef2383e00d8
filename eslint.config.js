import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];

/** From the top down. A folder may import its own layer and those below it. */
const layers = [
  ['ui', 'cli', 'workers'],
  ['library', 'experiment'],
  ['analysis', 'profiles', 'schemes', 'equations', 'problem'],
  ['language', 'math'],
  ['kernels'],
];

const layerRules = layers.slice(1).map((folders, index) => ({
  files: folders.map((folder) => `src/${folder}/**`),
  ignores: tests,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${layers
              .slice(0, index + 1)
              .flat()
              .join('|')})/`,
            message: 'Imports point down the layers of docs/architecture.md.',
          },
          {
            regex: '^(react|zustand|plotly|katex|radix-ui|node:)',
            message: 'The numerics run in the page, in workers and in Node alike.',
          },
        ],
      },
    ],
    'no-restricted-globals': ['error', 'window', 'document', 'location', 'localStorage', 'process'],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/ui/**'], ...reactHooks.configs.flat.recommended },
  layerRules,
);
