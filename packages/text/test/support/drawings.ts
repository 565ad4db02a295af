import { afterAll, expect } from 'vitest'
import { expectSamePicture } from '../../../../tests/support/pictures.ts'
import { createProject, svg } from '../../../../tests/support/project.ts'
import { createBaker } from '../../../core/src/index.ts'
import { fontFace, fontFile } from './fonts.ts'

export const TOLERANCE = { channel: 24, reach: 2 }

const bakers = []
afterAll(() => Promise.all(bakers.map((baker) => baker.close())))

export function bakerIn(root, options = {}) {
  bakers.push(
    createBaker({
      root,
      cache: false,
      optimize: false,
      ...options,
      fonts: { system: false, ...options.fonts },
    }),
  )
  return bakers.at(-1)
}

export const baker = bakerIn(createProject())

/** A drawing that carries its fonts, so that any browser draws it alike. The first is named `Own`. */
export const drawing = (content, faces = fontFace('Own', fontFile('tinos'))) =>
  svg(
    `<style>${faces}</style>${content}`,
    'viewBox="0 0 100 100" font-family="Own, Second" font-size="20"',
  )

/** Bakes a drawing, and expects its picture from outlines alone. */
export async function expectOutlined(source) {
  const baked = await baker.bake({ svg: source })
  expect(baked.warnings).toEqual([])
  expect(baked.svg).not.toMatch(/<text|@font-face/)
  await expectSamePicture(baked.svg, source, TOLERANCE)
  return baked.svg
}
