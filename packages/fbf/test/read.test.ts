import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { fixture, REPOSITORY, svg } from '../../../tests/support/project.ts'
import { mapIds, parseSvg } from '../../svg/src/index.ts'
import { SvgbakeError } from '../../svg/src/problems.ts'
import { describeFbf, extractFbfFrame, isFbfSvg, validateFbf } from '../src/public.ts'
import { baker, square } from './animations.ts'

const RUNS = { seed: 5, numRuns: 150 }
const released = readFileSync(fixture('fbf-0.1/ball.fbf.svg'), 'utf8')

test('an animation of version 0.1 is valid, reads, and is baked as it is', async () => {
  expect(validateFbf(released, { strict: true })).toMatchObject({
    exitCode: 0,
    conformance: 'Full',
  })
  expect(describeFbf(released)).toMatchObject({
    isFbf: true,
    padWidth: 5,
    minFrame: 1,
    maxFrame: 3,
    hasProskenion: true,
  })
  expect((await baker.bake({ svg: released })).svg).toBe(released)
  for (const frame of [1, 2, 3]) {
    const source = readFileSync(fixture(`fbf-0.1/frames/${frame}.svg`), 'utf8')
    await expectSamePicture(extractFbfFrame(released, frame).svg, source)
    const { svg: still } = await baker.bake({ svg: released }, { frame })
    await expectSamePicture(still, source)
    expect(still.match(/<circle/g)).toHaveLength(1)
  }
})

test('what is no animation, or no frame of it, is told apart', () => {
  expect(['', square('red'), extractFbfFrame(released, 1).svg].map(isFbfSvg)).toEqual([
    false,
    false,
    false,
  ])
  expect(describeFbf('<')).toEqual({
    isFbf: false,
    frames: [],
    padWidth: 0,
    minFrame: 0,
    maxFrame: 0,
    hasProskenion: false,
  })
  expect(() => extractFbfFrame(released, 4)).toThrow('1 to 3')
  for (const number of [0, 1.5, Number.NaN, '1'])
    expect(() => extractFbfFrame(released, number)).toThrow('positive integer')
  expect(() => extractFbfFrame(square('red'), 1)).toThrow('not an FBF.SVG')
  expect(() => extractFbfFrame('', 1)).toThrow('empty')
})

/** Animations as other tools may write them. Each frame and definition uses some definitions, in circles too. */
const animations = fc.record({
  frames: fc.array(fc.uniqueArray(fc.nat(5), { maxLength: 3 }), { minLength: 1, maxLength: 12 }),
  definitions: fc.array(fc.uniqueArray(fc.nat(5), { maxLength: 2 }), {
    minLength: 6,
    maxLength: 6,
  }),
  padWidth: fc.integer({ min: 2, max: 9 }),
  quote: fc.constantFrom('"', "'"),
  space: fc.constantFrom('', '\r\n\t', '<!-- <g id="FRAME77"/> -->'),
  prolog: fc.constantFrom('', '\uFEFF', '<?xml version="1.0"?>\n<!DOCTYPE svg>'),
  name: fc.constantFrom('d', 'é.', 'a b', 'q(1)'),
  reference: fc.constantFrom(
    (id) => `<use href="#${id}"/>`,
    (id) => `<use xlink:href="#${encodeURI(id)}"/>`,
    (id) => `<path style="fill:url(&quot;#${id}&quot;)"/>`,
  ),
})

test('any frame of any animation comes with what it needs, and no more', () =>
  fc.assert(
    fc.property(animations, fc.nat(), (animation, pick) => {
      const { frames, definitions, padWidth, quote, space, prolog, name, reference } = animation
      const frameId = (index) => `FRAME${String(index + 1).padStart(padWidth, '0')}`
      const group = (id, uses) =>
        `<g id="${id}">${uses.map((used) => reference(name + used)).join(space)}<rect/></g>`
      const markup =
        prolog +
        svg(
          [
            `<g id="ANIMATED_GROUP"><use id="PROSKENION" xlink:href="#${frameId(0)}"><animate values="${frames.map((_, index) => `#${frameId(index)}`).join(';')}"/></use></g>`,
            '<defs><g id="SHARED_DEFINITIONS">',
            ...definitions.map((uses, index) => group(name + index, uses)),
            '</g>',
            ...frames.map((uses, index) => group(frameId(index), uses)),
            '</defs>',
          ].join(space),
          'xmlns:xlink="http://www.w3.org/1999/xlink"',
        ).replaceAll('"', quote)
      expect(describeFbf(markup)).toEqual({
        isFbf: true,
        frames: frames.map((_, index) => ({ id: frameId(index), number: index + 1, padWidth })),
        padWidth,
        minFrame: 1,
        maxFrame: frames.length,
        hasProskenion: true,
      })

      const index = pick % frames.length
      const needed = new Set(frames[index])
      for (const number of needed) for (const next of definitions[number]) needed.add(next)
      const { svg: still, ...facts } = extractFbfFrame(markup, index + 1)
      expect(facts).toEqual({
        frameId: frameId(index),
        frameNumber: index + 1,
        totalFrames: frames.length,
      })
      expect([...mapIds(parseSvg(still)).keys()].sort()).toEqual(
        ['ANIMATED_GROUP', frameId(index), ...[...needed].map((number) => name + number)].sort(),
      )
    }),
    RUNS,
  ))

test('a damaged file gives an answer or our own error', () =>
  fc.assert(
    fc.property(fc.nat(released.length), fc.nat(60), fc.string(), (start, length, text) => {
      const damaged = released.slice(0, start) + text + released.slice(start + length)
      const { valid, errors } = validateFbf(damaged)
      expect(valid).toBe(errors.length === 0)
      if (valid) expect(describeFbf(damaged).frames).toHaveLength(3)
      try {
        parseSvg(extractFbfFrame(damaged, 2).svg)
      } catch (error) {
        expect(error).toBeInstanceOf(SvgbakeError)
        expect(valid).toBe(false)
      }
    }),
    RUNS,
  ))

test('an animation beyond the limit of a source file reads', () => {
  const large = released.replace(
    '<g id="FRAME00003">',
    `$&<image href="data:,${'a'.repeat(51_000_000)}"/>`,
  )
  expect(extractFbfFrame(large, 1).svg).toBe(extractFbfFrame(released, 1).svg)
})

test('the readers are small in a page', async () => {
  const contents = 'export { describeFbf, extractFbfFrame, isFbfSvg } from "unplugin-svgbake/fbf"'
  const {
    outputFiles: [bundle],
  } = await build({
    stdin: { contents, resolveDir: REPOSITORY },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  expect(gzipSync(bundle.contents).length).toBeLessThan(10_000)
  expect(
    (await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`)).isFbfSvg(released),
  ).toBe(true)
})
