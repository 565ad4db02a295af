import { afterAll, expect, test } from 'vitest'
import { draw } from '../../../tests/support/pictures.ts'
import { createProject, svg } from '../../../tests/support/project.ts'
import { createBaker } from '../../core/src/index.ts'
import { extractFbfFrame, validateFbf } from '../../fbf/src/public.ts'

// More are in fixtures/cases/mesh/.
const baker = createBaker({ cache: false, configFile: false })
afterAll(() => baker.close())

const stop = (path, color = '') =>
  `<stop path="${path}" ${color && `style="stop-color:${color};stop-opacity:1"`}/>`
const row = (...patches) =>
  `<meshrow>${patches.map((stops) => `<meshpatch>${stops.join('')}</meshpatch>`).join('')}</meshrow>`
const bake = async (attributes, rows, shape = '<rect width="100" height="100" fill="url(#m)"/>') =>
  (
    await baker.bake({
      svg: svg(
        `<meshgradient id="m" ${attributes}>${rows}</meshgradient>${shape}<script id="mesh_polyfill">void 0</script>`,
      ),
    })
  ).svg
const expectColor = (actual, expected) =>
  expected.forEach((value, channel) =>
    expect(Math.abs(actual[channel] - value), `${actual} against ${expected}`).toBeLessThan(6),
  )

const square = (side, colors = ['black', 'red', 'red', 'black']) =>
  row(
    [`l ${side},0`, `l 0,${side}`, `l -${side},0`, `l 0,-${side}`].map((path, index) =>
      stop(path, colors[index]),
    ),
  )

test('the outline stays sharp in a large picture, and the file small', async () => {
  const baked = await bake(
    'x="0" y="40"',
    row([
      stop('c 33.33,-40 66.67,-40 100,0', 'blue'),
      stop('l 0,60', 'blue'),
      stop('l -100,0', 'red'),
      stop('l 0,-60', 'red'),
    ]),
  )
  const picture = await draw(baked, 1500)
  expect([picture.at(750, 148)[3], picture.at(750, 152)[3]]).toEqual([0, 255])
  expect(baked.length).toBeLessThan(12_000)
})

test.each([
  ['a large shape', '<rect width="100" height="100" fill="url(#m)"/>'],
  ['a wide stroke', '<path d="M0 50h100" stroke="url(#m)" stroke-width="100"/>'],
  [
    'a shape that inherits it',
    '<defs><rect id="r" width="100" height="100"/></defs><use href="#r" fill="url(#m)"/>',
  ],
])('a small mesh shows once in %s', async (_, shape) => {
  const picture = await draw(
    await bake(
      'gradientUnits="userSpaceOnUse" gradientTransform="translate(5 5) scale(.1)"',
      square(100),
      shape,
    ),
    100,
  )
  expectColor(picture.at(9, 9), [255 * 0.45, 0, 0, 255])
  expect(picture.data.filter((value, index) => index % 4 === 3 && value > 127)).toHaveLength(100)
})

test('a mesh that frames share is stored once', async () => {
  const frame = (x) =>
    svg(
      `<meshgradient id="m${x}" gradientUnits="userSpaceOnUse">${square(100)}</meshgradient><rect x="${x}" width="50" height="50" fill="url(#m${x})"/>`,
    )
  const result = await baker.assemble(createProject({ '1.svg': frame(0), '2.svg': frame(50) }))
  expect([
    result.warnings,
    validateFbf(result.svg).errors,
    result.svg.match(/<image/g).length,
  ]).toEqual([[], [], 1])
  expectColor((await draw(extractFbfFrame(result.svg, 2).svg, 100)).at(75, 20), [
    255 * 0.755,
    0,
    0,
    255,
  ])
})
