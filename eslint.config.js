import { readdirSync, readFileSync } from 'node:fs'
import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import typescript from 'typescript-eslint'

const packages = readdirSync(new URL('packages', import.meta.url)).map((folder) => {
  const manifest = readFileSync(new URL(`packages/${folder}/package.json`, import.meta.url), 'utf8')
  return { folder, dependencies: {}, ...JSON.parse(manifest) }
})

/** A package may import only what the packages in its package.json export, so imports point one way. */
const boundaries = packages.map(({ folder, dependencies }) => {
  const entries = packages
    .filter(({ name }) => name in dependencies)
    .flatMap(({ name, exports }) => Object.keys(exports).map((entry) => name + entry.slice(1)))
  const patterns = [
    {
      regex: `^(?!(${entries.join('|')})$)@svgbake/`,
      message: `It is not in the exports of a package that packages/${folder}/package.json lists.`,
    },
    { regex: '^\\.\\./.*/src/', message: 'Import another package by its name.' },
  ]
  return {
    files: [`packages/${folder}/src/**`],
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
