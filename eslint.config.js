import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';
import { floorRules } from './tools/floors.js';

export default defineConfig(
  globalIgnores(['**/dist/', '**/generated/', '.nx/']),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { parserOptions: { tsconfigRootDir: import.meta.dirname } },
    // The type checker knows the globals better.
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error', 'no-eval': 'error', eqeqeq: 'error' },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['**/*.ts', '**/*.vue'],
    ignores: ['**/*.test.ts', '**/*.fixture.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  floorRules(import.meta.dirname),
);
