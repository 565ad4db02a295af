import { readdirSync, readFileSync } from 'node:fs'
import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import typescript from 'typescript-eslint'

/** A package may import only the packages that its package.json names, so imports point one way. */
const boundaries = readdirSync(new URL('packages', import.meta.url)).map((name) => {
  const { dependencies = {} } = JSON.parse(
    readFileSync(new URL(`packages/${name}/package.json`, import.meta.url), 'utf8'),
  )
  const allowed = Object.keys(dependencies)
    .map((dependency) => `(?!${dependency}(/|$))`)
    .join('')
  const patterns = [
    { regex: `^${allowed}@svgbake/`, message: `packages/${name}/package.json does not list it.` },
    { regex: '^\\.\\./.*/src/', message: 'Import another package by its name.' },
  ]
  return {
    files: [`packages/${name}/src/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  }
})

export default defineConfig(
  globalIgnores(['**/dist', 'commonjs', '.test-output', 'fixtures']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    // The type checker knows the globals of Node and of a page better.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['packages/*/src/**/*.ts', 'build/**/*.ts'],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  boundaries,
)
