import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import ts from 'typescript-eslint'

const fpTs = {
  regex: '^fp-ts(?!/lib/\\w+\\.js$)',
  message: "Import 'fp-ts/lib/Module.js': the short path fails in Node's ESM, and the index is slow to load.",
}
const effects = { regex: '^node:', message: 'Node is used in src/node and src/cli alone.' }
const mutableField = {
  selector: 'TSPropertySignature[readonly!=true]',
  message: 'Fields are readonly.',
}

export default defineConfig(
  { ignores: ['dist', 'build', 'reports', '.stryker-tmp', '**/node_modules'] },
  js.configs.recommended,
  ts.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      'no-control-regex': 'off',
      'no-restricted-imports': ['error', { patterns: [fpTs] }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-invalid-void-type': 'off',
    },
  },
  {
    files: ['src/**', 'laws/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': ['error', mutableField],
    },
  },
  {
    files: ['src/**', 'laws/**'],
    ignores: ['src/node/**', 'src/cli/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [fpTs, effects] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'console', 'Date'],
      'no-restricted-syntax': [
        'error',
        mutableField,
        { selector: 'ThrowStatement', message: 'Pure code returns its failures.' },
      ],
    },
  },
  {
    files: ['**/*.{js,cjs}'],
    extends: [ts.configs.disableTypeChecked],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
)
