import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'vitest'
import { fixture, REPOSITORY, svg } from '../support/project.ts'
import { baker } from './support/animations.ts'
import { ENGINES } from './support/engines.ts'
import { expectSamePictureIn } from './support/pictures.ts'

const installed = (path) => readFileSync(join(REPOSITORY, 'node_modules', path), 'utf8')

const DRAWINGS = {
  'strokes and arcs': installed('lucide-static/icons/bike.svg'),
  'a flag with clips': installed('flag-icons/flags/4x3/gs.svg'),
  'a flag with gradients': installed('flag-icons/flags/4x3/ni.svg'),
  'symbols and uses': readFileSync(fixture('frames/every-kind-of-use.svg'), 'utf8'),
  // Only Firefox gives a filter the paint of its element.
  'a filter that takes the stroke': svg(
    `<filter id="f" filterUnits="userSpaceOnUse" x="20" y="20" width="60" height="60"><feOffset in="StrokePaint"/></filter>
    <g stroke="teal" filter="url(#f)"><rect width="9" height="9" stroke="none"/></g>`,
  ),
  'a style sheet, a mask and a filter': svg(
    `<style>.ball{fill:url(#SVGID_1_);filter:url(#filter1234)}</style>
    <radialGradient id="SVGID_1_"><stop offset="0.000" stop-color="#FFFFFF"/><stop offset="1.000" stop-color="#FF0000"/></radialGradient>
    <filter id="filter1234"><feGaussianBlur stdDeviation="1.500"/></filter>
    <mask id="mask5678"><rect x="0.000" y="20.12345" width="100" height="50" fill="white"/></mask>
    <g><g mask="url(#mask5678)"><circle class="ball" cx="50.00001" cy="50" r="40"/></g></g>`,
  ),
}

describe.each(ENGINES)('in $name, a baked file looks like its source', (engine) => {
  it.each(Object.keys(DRAWINGS))('%s', async (name) => {
    const baked = await baker.bake({ svg: DRAWINGS[name] }, { strict: true })
    await expectSamePictureIn(engine, baked.svg, DRAWINGS[name])
  })
})
