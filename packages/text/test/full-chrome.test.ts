import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createProject } from '../../../tests/support/project.ts'
import { bakerIn, drawing } from './support/drawings.ts'

const executablePath = ['/usr/bin/google-chrome', '/usr/bin/chromium'].find(existsSync)

// Hinted glyphs would show the edges of the lower text, which the outlines cover.
test.runIf(executablePath)('a full Chrome outlines as the headless shell does', async () => {
  const source = drawing('<text x="5" y="50" fill="red">Text</text><text x="5" y="50">Text</text>')
  const baked = await bakerIn(createProject(), { browser: { executablePath } }).bake({
    svg: source,
  })
  expect(baked.warnings).toEqual([])
  expect(baked.svg).not.toContain('<text')
})
