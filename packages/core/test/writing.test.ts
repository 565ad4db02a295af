import { chmodSync, readdirSync, readFileSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { createProject } from '../../../tests/support/project.ts'
import { writeAtomically } from '../src/files.ts'

vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal()
  return { ...fs, renameSync: vi.fn(fs.renameSync) }
})

function failRenames(...codes) {
  for (const code of codes) {
    renameSync.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code })
    })
  }
}

const filesIn = (root) => readdirSync(root).map((name) => readFileSync(join(root, name), 'utf8'))

it('tries a rename again while the file is locked', async () => {
  const root = createProject({ a: 'old' })
  failRenames('EPERM', 'EACCES', 'EBUSY')
  await writeAtomically(join(root, 'a'), 'new')
  expect(filesIn(root)).toEqual(['new'])
})

it('lets a later write win over one that waits', async () => {
  const root = createProject({ a: 'old' })
  failRenames('EBUSY')
  await Promise.all(['first', 'second'].map((text) => writeAtomically(join(root, 'a'), text)))
  expect(filesIn(root)).toEqual(['second'])
})

it('leaves the old file and no draft after another failure', async () => {
  const root = createProject({ a: 'old' })
  failRenames('EBUSY', 'ENOSPC')
  await expect(writeAtomically(join(root, 'a'), 'new')).rejects.toMatchObject({
    code: 'UNWRITABLE',
  })
  expect(filesIn(root)).toEqual(['old'])
})

it.skipIf(process.platform === 'win32')('keeps the mode of a file that it replaces', async () => {
  const file = join(createProject({ a: 'old' }), 'a')
  chmodSync(file, 0o750)
  await writeAtomically(file, 'new')
  expect(statSync(file).mode & 0o777).toBe(0o750)
})
