// Each rule by which a drawing is shipped without a picture, tried on random drawings against Chromium.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { openTab } from '../../../tests/support/visitor.ts'
import { findElements, parseSvg, writeSvg } from '../../svg/src/index.ts'
import { shrink, surveyOf } from '../src/index.ts'

const OPTIONS = { elements: true, keepIds: [], keepSource: false, standsAlone: true }
const RUNS = Number(process.env.SVGBAKE_RUNS ?? 40)
const SETTINGS = { seed: 7, numRuns: RUNS, endOnFailure: true }
const VIEW = 'viewBox="-50 -50 100 100"'

function shrinkUnchecked(source, options) {
  const document = parseSvg(source)
  const survey = surveyOf(document)
  expect(survey.plain).toBe(true)
  return writeSvg(shrink(document, survey, 'coarse', { ...OPTIONS, ...options }))
}

const between = (min, max) =>
  fc.noBias(fc.integer({ min: min * 1e4, max: max * 1e4 })).map((value) => value / 1e4)
const numbers = (count) =>
  fc
    .array(fc.oneof({ arbitrary: between(-15, 15), weight: 5 }, fc.constant(0)), {
      minLength: count,
      maxLength: count,
    })
    .map((values) => values.join(' '))
const joined = (item, minLength, maxLength) =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(''))
const all = (...parts) => fc.tuple(...parts).map((texts) => texts.join(' '))
const fixed = (values) => values.map((value) => value.toFixed(4)).join(' ')

/** One or two cubic curves along a circle, as an editor writes an arc. */
const circular = fc
  .tuple(
    between(1, 20),
    between(0, 7),
    fc.oneof(between(-2, 2), fc.constant(Math.PI / 2)),
    fc.constantFrom(1, 2),
  )
  .map(([radius, start, turn, count]) =>
    Array.from({ length: count }, (_, index) => {
      const [from, to] = [start + index * turn, start + (index + 1) * turn]
      const handle = (4 / 3) * Math.tan(turn / 4) * radius
      const [x, y] = [
        radius * (Math.cos(to) - Math.cos(from)),
        radius * (Math.sin(to) - Math.sin(from)),
      ]
      return `c${fixed([-handle * Math.sin(from), handle * Math.cos(from), x + handle * Math.sin(to), y - handle * Math.cos(to), x, y])}`
    }).join(''),
  )
/** A quadratic curve written as a cubic one, as the outline of a TrueType glyph often is. */
const raised = fc
  .tuple(...Array(4).fill(between(-12, 12)))
  .map(
    ([cx, cy, x, y]) =>
      `c${fixed([(2 * cx) / 3, (2 * cy) / 3, (2 * cx + x) / 3, (2 * cy + y) / 3, x, y])}`,
  )
const arc = all(numbers(3), fc.constantFrom('0 0', '0 1', '1 0', '1 1'), numbers(2)).map(
  (text) => `a${text}`,
)
/** Chromium fills a subpath that has no area with a faint line or with nothing, by chance. So each starts with a corner. */
const CORNER = 'l2 .5-1 2'
const move = numbers(2).map((point) => `m${point}${CORNER}`)
const command = fc.oneof(
  move,
  ...Object.entries({ l: 2, L: 2, h: 1, V: 1, c: 6, C: 6, s: 4, q: 4, t: 2, z: 0 }).map(
    ([letter, count]) => numbers(count).map((text) => letter + (letter === 'z' ? CORNER : text)),
  ),
  arc,
  { arbitrary: circular, weight: 4 },
  { arbitrary: raised, weight: 2 },
)
const data = all(move, joined(command, 1, 6))
const geometry = fc.oneof(
  { arbitrary: data.map((d) => `path d="${d}"`), weight: 4 },
  numbers(8).map((points) => `polygon points="${points}"`),
  fc
    .tuple(
      between(-30, 9),
      between(-30, 9),
      between(0, 30),
      between(0, 30),
      fc.constantFrom('', 'rx="2.5" ry="2.5"', 'ry="3"'),
    )
    .map(
      ([x, y, width, height, corners]) =>
        `rect x="${x}" y="${y}" width="${width}" height="${height}" ${corners}`,
    ),
  fc.tuple(between(-30, 30), between(0, 15)).map(([x, r]) => `circle cx="${x}" r="${r}"`),
)

const maybe = (...values) => fc.constantFrom('', '', ...values)
const paint = all(
  maybe('fill="red"', 'fill="none"', 'fill="nope"', 'fill="teal" fill-opacity=".5"'),
  maybe('fill-rule="evenodd"', 'fill-rule="nonzero"'),
  maybe('stroke="#00f"', 'stroke="none"'),
  maybe('stroke-width="3"', 'stroke-width="1"', 'stroke-width=".3"'),
  maybe(
    'stroke-linecap="square"',
    'stroke-linecap="round" stroke-linejoin="round"',
    'stroke-miterlimit="10"',
  ),
  maybe(
    'opacity=".6"',
    'display="none"',
    'style="fill:gold;stroke-width:2px;opacity:1"',
    'style="stroke:green;fill:nope;fill-opacity:1"',
  ),
)
const transform = fc.oneof(
  fc.constant(''),
  numbers(2).map((text) => `transform="translate(${text})"`),
  between(-180, 180).map(
    (angle) => `transform="translate(5.4321 1)rotate(${angle})translate(-5.4321 -1)"`,
  ),
  fc.constantFrom('transform="matrix(2 .5 0 1 0 0)"', 'transform="scale(-1.2345678 1.2345678)"'),
)

/** Nested groups of shapes, any of which may have one of the `extras`. */
function content(extras, leaves = []) {
  const attributes = all(paint, transform, maybe(...extras))
  const shape = fc.oneof({ arbitrary: geometry, weight: 3 }, ...leaves)
  const leaf = all(shape, attributes).map((text) => `<${text}/>`)
  const groupOf = (child) =>
    fc.tuple(attributes, joined(child, 1, 3)).map(([own, children]) => `<g ${own}>${children}</g>`)
  return joined(fc.oneof(leaf, groupOf(leaf), groupOf(groupOf(leaf))), 2, 3)
}

const outline = all(geometry, transform)
const STOPS =
  '<stop offset="20%" style="stop-color:#f80;stop-opacity:1"/><stop offset=".7" stop-color="navy"/>'

describe('a plain drawing keeps its picture', () => {
  it.each(
    Object.entries({
      'in flat colours': content([]),
      'with gradients': content(['class="a"', 'class="b"', 'color="red"']).map(
        (shapes) =>
          `<linearGradient id="paint0_linear">${STOPS}</linearGradient><radialGradient id="b" gradientUnits="userSpaceOnUse" cx="0" cy="0" r="30">${STOPS}</radialGradient>${shapes
            .replaceAll('"red"', '"url(#paint0_linear)"')
            .replaceAll('"#00f"', '"url(#b)"')}`,
      ),
      'with class rules': content(['class="a"', 'class="b a"', 'class="b"']).map(
        (shapes) =>
          `<style>.a{fill:none;stroke:purple}.b,.c{stroke-width:4;fill:olive;stroke-linecap:square}</style>${shapes}`,
      ),
      'with clips and masks': fc
        .tuple(
          outline,
          outline,
          content(['clip-path="url(#clip1)"', 'clip-path="url(#clip2)"', 'mask="url(#mask1)"']),
        )
        .map(
          ([clip, mask, shapes]) =>
            `<defs><${clip} id="SVGID_1_"/></defs><clipPath id="clip1"><use href="#SVGID_1_" x="2"/></clipPath><clipPath id="clip2"><${mask} clip-rule="evenodd"/></clipPath><mask id="mask1" fill="#fff"><${mask}/><circle r="9"/></mask>${shapes}`,
        ),
      'with uses': fc
        .tuple(
          outline,
          content([]),
          content([], [fc.constantFrom('use href="#path1" x="3"', 'use href="#g2"')]),
        )
        .map(
          ([shape, group, shapes]) =>
            `<defs><${shape} id="path1"/></defs><g id="g2" stroke-width="2">${group}</g>${shapes}`,
        ),
    }),
  )('%s', async (_, drawings) => {
    await fc.assert(
      fc.asyncProperty(drawings, async (drawing) => {
        const source = svg(drawing, VIEW)
        const result = shrinkUnchecked(source)
        await expectSamePicture(result, source)
      }),
      SETTINGS,
    )
  })

  it('when it is to be inlined, with the letters of its paths', async () => {
    const lettersOf = (markup) =>
      findElements(parseSvg(markup)).map(
        ({ name, attributes }) => name + attributes.d?.replace(/[^a-df-z]/gi, ''),
      )
    await fc.assert(
      fc.asyncProperty(content([]), async (drawing) => {
        const source = svg(drawing, VIEW)
        const result = shrinkUnchecked(source, { inline: true })
        expect(lettersOf(result)).toEqual(lettersOf(source))
        await expectSamePicture(result, source)
      }),
      { ...SETTINGS, numRuns: RUNS / 2 },
    )
  })
})

it('keeps the corners of a stroked outline whose points repeat, also enlarged', async () => {
  // As editors write one: absolute, with handles left on their nodes, and back to the start before `z`.
  const CORNERS = [
    [420, 410],
    [640, 390],
    [660, 630],
    [400, 650],
  ]
  const near = (point) =>
    fc.tuple(...point.map((value) => between(value - 30, value + 30))).map(fixed)
  const edge = (from, to, handle, kind) =>
    ({
      line: `L${to}`,
      twice: `L${to}L${to}`,
      curve: `C${from} ${handle} ${to}`,
    })[kind]
  const outlines = fc
    .tuple(
      fc.tuple(...CORNERS.map(near)),
      fc.tuple(
        ...CORNERS.map(([x, y], index) =>
          near(CORNERS[(index + 1) % 4].map((value, axis) => (value + [x, y][axis]) / 2)),
        ),
      ),
      fc.array(fc.constantFrom('line', 'twice', 'curve'), { minLength: 4, maxLength: 4 }),
    )
    .map(([corners, handles, kinds]) => {
      const edges = kinds.map((kind, at) =>
        edge(corners[at], corners[(at + 1) % 4], handles[at], kind),
      )
      return `M${corners[0]}${edges.join('')}z`
    })
  await fc.assert(
    fc.asyncProperty(outlines, async (d) => {
      const source = svg(
        `<path fill="none" stroke="#000" stroke-width="3" d="${d}"/>`,
        'viewBox="350 350 350 350"',
      )
      await expectSamePicture(shrinkUnchecked(source), source, { enlargement: 3 })
    }),
    { ...SETTINGS, numRuns: RUNS / 2 },
  )
})

it('moves no outline by more than 1/5,000 of the side', async () => {
  const round = all(
    between(1, 15).map((radius) => `a${radius} ${radius} 0`),
    fc.constantFrom('0 0', '0 1', '1 1'),
    numbers(2),
  )
  const paths = fc.sample(
    fc.tuple(
      numbers(2),
      joined(
        fc.oneof(
          circular,
          raised,
          round,
          numbers(4).map((text) => `s${text}`),
        ),
        1,
        4,
      ),
    ),
    { seed: 7, numRuns: RUNS },
  )
  const pairs = paths.map(([start, rest]) => {
    const d = `M${start}${rest}`
    return [d, /d="(.*?)"/.exec(shrinkUnchecked(svg(`<path d="${d}"/>`, VIEW)))[1]]
  })
  expect(
    pairs.filter(([source, result]) => !/a/i.test(source) && /a/i.test(result)).length,
  ).toBeGreaterThan(2)
  const tab = await openTab()
  const strays = await tab.evaluate((pairs) => {
    // Enlarged, since Chromium flattens curves to a fixed tolerance in the path's own units.
    const pathOf = (d) => {
      const path = new Path2D()
      path.addPath(new Path2D(d), new DOMMatrix().scale(1000))
      return path
    }
    const context = new OffscreenCanvas(1, 1).getContext('2d')
    Object.assign(context, { lineWidth: 2 * 0.02 * 1000, lineJoin: 'round', lineCap: 'round' })
    const leaves = (d, other) => {
      const element = document.createElementNS('http://www.w3.org/2000/svg', 'path')
      element.setAttribute('d', d)
      const band = pathOf(other)
      return Array.from({ length: 41 }, (_, step) =>
        element.getPointAtLength((element.getTotalLength() * step) / 40),
      ).some(({ x, y }) => !context.isPointInStroke(band, x * 1000, y * 1000))
    }
    return pairs.filter(([source, result]) => leaves(source, result) || leaves(result, source))
  }, pairs)
  expect(strays).toEqual([])
})
