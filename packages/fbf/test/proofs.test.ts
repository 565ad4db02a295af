import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, describe, expect, test } from 'vitest'
import { browser, expectSamePicture } from '../../../tests/support/pictures.ts'
import { createProject, svg } from '../../../tests/support/project.ts'
import { createBaker } from '../../core/src/index.ts'
import { parseSvg, rootOf, writeSvg } from '../../svg/src/index.ts'
import { inlineSimpleStyles, inlineStyles, isPlainFrame } from '../src/index.ts'
import { still } from './animations.ts'

const RUNS = Number(process.env.SVGBAKE_TEST_RUNS ?? 6)

/** Whatever needs a browser fails with this one. */
const offline = createBaker({
  cache: false,
  configFile: false,
  browser: { executablePath: join(createProject(), 'no-browser') },
})
afterAll(() => offline.close())

const oneOf = fc.constantFrom
const joined = (parts, separator = '') => parts.map((list) => list.join(separator))
const coordinate = fc
  .tuple(fc.integer({ min: -100_000, max: 1_100_000 }), oneOf(0, 1, 1, 2, 4))
  .map(([value, decimals]) => Number((value / 10_000).toFixed(decimals)))
const coordinates = (count) =>
  joined(fc.array(coordinate, { minLength: count, maxLength: count }), ' ')
const colour = oneOf('red', '#08f', '#20C04080', 'rgb(250, 200,0)', 'currentColor', 'none')

const server = oneOf('url(#a)', 'url(#b)', 'url(#c)', 'url(#missing)')

/** Valid values, and some that are not. */
const PROPERTIES = {
  fill: fc.oneof(colour, server, oneOf('bogus', 'inherit')),
  stroke: fc.oneof(colour, colour, server),
  color: oneOf('purple', '#0aa'),
  opacity: oneOf('.5', '1', '2'),
  'fill-opacity': oneOf('.3', '1'),
  'fill-rule': oneOf('evenodd', 'nonzero'),
  'stroke-width': oneOf('0', '.6', '3px', '1e1', '-2'),
  'stroke-linejoin': oneOf('round', 'bevel', 'miter'),
  'stroke-linecap': oneOf('round', 'square'),
  'stroke-dasharray': oneOf('none', '7, 3', '9 2 4px'),
  'paint-order': oneOf('stroke', 'markers fill stroke'),
  visibility: oneOf('visible', 'visible', 'hidden'),
}
const property = fc.oneof(
  ...Object.entries(PROPERTIES).map(([name, value]) => fc.tuple(fc.constant(name), value)),
  fc.tuple(fc.constant('fill'), colour),
)
const isValid = ([, value]) => !['bogus', 'inherit', '-2'].includes(value)
const attributesOf = (entries) =>
  [...new Map(entries)].map(([name, value]) => ` ${name}="${value}"`).join('')
const styleOf = (entries) => ` style="${entries.map((entry) => entry.join(':')).join(';')}"`
const looks = fc
  .tuple(fc.array(property, { maxLength: 4 }), fc.array(property.filter(isValid), { maxLength: 2 }))
  .map(
    ([attributes, style]) =>
      attributesOf(attributes.filter(([, value]) => value !== 'inherit')) + styleOf(style),
  )
const transform = oneOf(
  '',
  '',
  '',
  ' transform="translate(7.5 -3)"',
  ' transform="rotate(20 50 50)scale(.7)"',
)

const curves = joined(fc.array(coordinates(6), { minLength: 2, maxLength: 30, size: 'max' }), ' ')
const geometry = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(coordinates(2), curves).map(([from, rest]) => `path d="M${from}C${rest}z"`),
  },
  coordinates(8).map((points) => `polygon points="${points}"`),
  fc
    .tuple(coordinate, coordinate)
    .map(([x, y]) => `rect x="${x}" y="${y}" width="31.25" height="20" rx="3"`),
  fc.tuple(coordinate, coordinate).map(([x, y]) => `circle cx="${x}" cy="${y}" r="17.5"`),
)

/** Frames give the same ids to equal gradients, and to others. */
const gradients = fc
  .tuple(
    oneOf('red', 'currentColor'),
    oneOf('', 'gradientUnits="userSpaceOnUse"'),
    oneOf('defs', 'g'),
  )
  .map(
    ([color, units, parent]) => `<${parent}>
      <linearGradient id="a" ${units}><stop stop-color="${color}"/><stop offset="80%" style="stop-color:#0f8"/></linearGradient>
      <radialGradient id="b" href="#a" r="40%"/>
      <linearGradient id="c" href="#a" gradientUnits="userSpaceOnUse" x1="20.5" x2="70" gradientTransform="rotate(30)"/>
    </${parent}>`,
  )

/** Frames that take their shapes from one stock, so that there is much to share. */
const animation = fc.array(geometry, { minLength: 4, maxLength: 4 }).chain((stock) => {
  const shape = fc
    .tuple(oneOf(...stock), fc.oneof(looks, oneOf('', ' fill="teal"')), transform)
    .map((parts) => `<${parts.join('')}/>`)
  const groupOf = (child) =>
    fc
      .tuple(looks, transform, joined(fc.array(child, { minLength: 1, maxLength: 3 })))
      .map(([paint, place, content]) => `<g${paint}${place}>${content}</g>`)
  const part = fc.oneof(shape, groupOf(shape), groupOf(fc.oneof(shape, groupOf(shape))))
  return fc.array(part, { minLength: 5, maxLength: 5 }).chain((parts) => {
    const frame = fc
      .tuple(looks, gradients, joined(fc.array(oneOf(...parts), { minLength: 1, maxLength: 4 })))
      .map(([paint, defined, content]) => svg(defined + content, `viewBox="0 0 100 100"${paint}`))
    return fc.array(frame, { minLength: 3, maxLength: 3 })
  })
})

function assembleOffline(frames, options = {}) {
  const files = Object.fromEntries(frames.map((frame, index) => [`${index + 1}.svg`, frame]))
  return offline.assemble(createProject(files), { strict: true, ...options })
}

describe('plain frames', () => {
  test('are assembled without a browser, and Chromium draws them like their sources', () =>
    fc.assert(
      fc.asyncProperty(animation, fc.boolean(), async (frames, playOnClick) => {
        const result = await assembleOffline(frames, { frames: { playOnClick } })
        for (const [index, frame] of frames.entries())
          await expectSamePicture(still(result, index + 1), frame)
      }),
      { seed: 17, numRuns: RUNS, endOnFailure: true },
    ))

  test('with percentages in their colours too', async () => {
    const frames = [1, 2].map((number) =>
      svg(
        `<circle r="${40 * number}" style="fill:rgb(100%,50.5%,0%)"/><circle cx="50" r="30" fill="hsl(200 60% 40%)" opacity="50%"/>`,
      ),
    )
    await expectSamePicture(still(await assembleOffline(frames), 2), frames[1])
  })

  test('of another size too', async () => {
    const result = await assembleOffline([
      svg('<circle r="9"/>'),
      svg('<path fill="red" d="M-5 2.25h20v4.5z"/>', 'viewBox="0 0 10 20"'),
    ])
    await expectSamePicture(
      still(result, 2),
      svg('<path fill="red" d="M25 11.25h50v16.875l-50-11.25z"/>'),
    )
  })

  test.each([
    ['<rect width="50%" height="9"/>'],
    ['<rect width="9" height="9" stroke-width="5%"/>'],
    ['<rect width="2em" height="9"/>'],
    ['<rect width="9" height="9" filter="blur(1px)"/>'],
    ['<rect width="9" height="9" shape-rendering="crispEdges"/>'],
    ['<rect width="9" height="9" style="mix-blend-mode:screen"/>'],
    ['<rect width="9" height="9" fill="var(--brand)"/>'],
    ['<rect width="9" height="9"><circle r="9"/></rect>'],
    ['<pattern id="p"/><rect width="9" height="9" fill="url(#p)"/>'],
    ['<linearGradient spreadMethod="repeat"/>'],
    ['<switch><circle r="9"/></switch>'],
    ['<circle r="9"/>', 'viewBox="0 0 9 9" transform="scale(2)"'],
  ])('are not these: %s', (content, attributes) => {
    expect(isPlainFrame(rootOf(parseSvg(svg(content, attributes))))).toBe(false)
  })
})

describe('style attributes', () => {
  const styled = fc
    .tuple(geometry, fc.array(property, { maxLength: 4 }), fc.array(property, { maxLength: 5 }))
    .map(([shape, attributes, style]) => `<${shape}${attributesOf(attributes)}${styleOf(style)}/>`)

  test('become attributes that Chromium draws alike, with or without its cascade', async () => {
    const ways = new Set()
    await fc.assert(
      fc.asyncProperty(
        joined(fc.array(styled, { minLength: 4, maxLength: 8 })),
        async (content) => {
          const document = parseSvg(svg(content))
          ways.add(inlineSimpleStyles(parseSvg(svg(content))))
          await inlineStyles(document, browser)
          expect(writeSvg(document)).not.toContain('style')
          await expectSamePicture(writeSvg(document), svg(content))
        },
      ),
      { seed: 17, numRuns: 2 * RUNS, endOnFailure: true },
    )
    expect([...ways].sort()).toEqual([false, true])
  })

  test.each([
    'fill:red!important;fill:blue',
    'fill:rgb(1,2)',
    'stroke-width:-1',
    'fill:var(--a)',
    'x:5px',
  ])('such as %s are left to the browser', (style) => {
    const source = svg(`<g style="fill:red"><rect fill="blue" style="${style}"/></g>`)
    const document = parseSvg(source)
    expect(inlineSimpleStyles(document)).toBe(false)
    expect(writeSvg(document)).toBe(source)
  })
})
