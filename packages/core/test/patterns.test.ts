import { join } from 'node:path'
import { expect, it } from 'vitest'
import { createBaker } from '../src/index.ts'

it.each([
  ['icons\\*.svg', 'icons/a.svg', true],
  ['.\\icons\\**', 'icons/deep/a.svg', true],
  ['icons\\*.svg', 'icons/deep/a.svg', false],
  ['app\\(shop)\\*.svg', 'app/(shop)/a.svg', true],
  ['app/\\[id\\]/*.svg', 'app/[id]/a.svg', true],
  ['**/*\\.svg', 'icons/a.svg', true],
  ['!icons\\*.svg', 'icons/a.svg', false],
  ['!icons/*.svg', 'b.svg', true],
  [['icons/**', '!icons/old/**'], 'icons/old/a.svg', false],
  [['icons/**', '!icons/old/**'], 'b.svg', false],
])('tries the pattern %s on %s: %s', async (include, file, matches) => {
  const { root, includes } = await createBaker({ include, configFile: false }).settings()
  expect(includes(join(root, file))).toBe(matches)
})
