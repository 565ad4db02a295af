import { join } from 'node:path'
import { afterAll, expect } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { createProject, svg, writeFiles } from '../../../tests/support/project.ts'
import { createBaker } from '../../core/src/index.ts'
import { extractFbfFrame, validateFbf } from '../src/public.ts'

export const root = createProject()
export const baker = createBaker({ root, cache: join(root, 'cache'), configFile: false })
afterAll(() => baker.close())

let folders = 0
export const square = (fill, attributes = undefined) =>
  svg(`<rect x="10" y="10" width="50" height="50" fill="${fill}"/>`, attributes)
export const still = (result, number) => extractFbfFrame(result.svg, number).svg
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code)

export async function assemble(files, options = {}) {
  const folder = join(root, `${++folders}.frames`)
  writeFiles(
    folder,
    Array.isArray(files)
      ? Object.fromEntries(files.map((frame, index) => [`${index + 1}.svg`, frame]))
      : files,
  )
  const result = await baker.assemble(folder, options)
  expect(validateFbf(result.svg, { strict: true })).toMatchObject({ errors: [], warnings: [] })
  return { ...result, folder }
}

export async function expectFrames(frames) {
  const result = await assemble(frames)
  expect(result.warnings).toEqual([])
  for (const [index, frame] of frames.entries())
    await expectSamePicture(still(result, index + 1), frame)
  return result
}
