import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { createProject, REPOSITORY, svg } from './support/project.ts'

it('npm run accuracy tells a changed picture from a kept one', async () => {
  const root = createProject({
    'set/plain.svg': svg('<circle cx="50" cy="50" r="20.123456"/>'),
    // svgo rounds this to nothing.
    'set/tiny.svg': svg('<path d="M0 0H.0004V.0004z"/>', 'viewBox="0 0 .0005 .0005"'),
    'two.frames/1.svg': svg('<circle r="50"/>'),
    'two.frames/2.svg': svg('<circle r="90" fill="red"/>'),
  })
  const script = join(REPOSITORY, 'accuracy/run.js')
  const folders = ['set', 'two.frames'].map((name) => join(root, name))
  const { stdout } = await promisify(execFile)(process.execPath, [script, ...folders])
  expect(stdout).toMatch(
    /\| set \| 2 \| \d+ \| \d+ \| 1 same, 1 changed \| \d+ \| 2 same \| {2}\| 2 right \|/,
  )
  expect(stdout).toMatch(/\| two\.frames \| \d+ \| \d+ \| 2 same \|/)
})
