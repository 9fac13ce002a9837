import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { importDirection } from './scripts/import-direction.js'

export default typescript.config(
  { ignores: ['**/dist', 'test/size/written', 'test/.examples', 'test/consumers'] },
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: globals.node },
    rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  { files: ['playground/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },
  { files: ['src/**'], ignores: ['src/generate/evaluate.ts'], rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['test/types/**'], rules: { '@typescript-eslint/ban-ts-comment': 'off' } },
  ...importDirection,
)
