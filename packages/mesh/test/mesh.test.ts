import { afterAll, expect, test } from 'vitest'
import { draw } from '../../../tests/support/pictures.ts'
import { createProject, svg } from '../../../tests/support/project.ts'
import { createBaker } from '../../core/src/index.ts'
import { extractFbfFrame, validateFbf } from '../../fbf/src/public.ts'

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

test('four patches blend their corners, and share edges', async () => {
  const baked = await bake(
    'x="10" y="10" gradientUnits="userSpaceOnUse"',
    [
      row(
        [
          stop('l 40,0', '#000'),
          stop('l 0,40', '#800000'),
          stop('l -40,0', '#808000'),
          stop('l 0,-40', '#008000'),
        ],
        [stop('l 40,0'), stop('l 0,40', '#f00'), stop('l -40,0', '#ff8000')],
      ),
      row(
        [stop('l 0,40'), stop('l -40,0', '#80ff00'), stop('l 0,-40', '#0f0')],
        [stop('L 90,90'), stop('l -40,0', '#ff0')],
      ),
    ].join(''),
  )
  expect(baked).not.toMatch(/meshgradient|script/)
  const picture = await draw(baked, 100)
  for (const [x, y] of [
    [10, 10],
    [30, 70],
    [75, 20],
    [60, 60],
    [89, 89],
  ])
    expectColor(picture.at(x, y), [((x - 9.5) / 80) * 255, ((y - 9.5) / 80) * 255, 0, 255])
  expect(picture.at(4, 50)[3]).toBe(0)
})

test('a curved edge bends the colours', async () => {
  const baked = await bake(
    'x="0" y="40"',
    row([
      stop('c 33.33,-40 66.67,-40 100,0', 'black'),
      stop('l 0,60', 'black'),
      stop('l -100,0', 'blue'),
      stop('l 0,-60', 'blue'),
    ]),
  )
  // In the middle the top edge is at 40 - 0.75 * 40 = 10.
  expectColor((await draw(baked, 100)).at(50, 40), [0, 0, ((40.5 - 10) / 90) * 255, 255])
})

test('bounding-box units follow the shape', async () => {
  const rows = row([
    stop('l 1,0', 'black'),
    stop('l 0,1', 'red'),
    stop('l -1,0', 'red'),
    stop('l 0,-1', 'black'),
  ])
  const baked = await bake(
    'gradientUnits="objectBoundingBox"',
    rows,
    '<rect x="50" y="20" width="50" height="50" fill="url(#m)"/>',
  )
  expectColor((await draw(baked, 100)).at(62, 40), [64, 0, 0, 255])
})

test('a bicubic mesh is a parabola up to a peak', async () => {
  const rows = row(
    [
      stop('l 50,0', 'black'),
      stop('l 0,100', 'red'),
      stop('l -50,0', 'red'),
      stop('l 0,-100', 'black'),
    ],
    [stop('l 50,0'), stop('l 0,100', 'black'), stop('l -50,0', 'black')],
  )
  const t = 40.5 / 50
  expectColor((await draw(await bake('type="bicubic"', rows), 100)).at(40, 50), [
    255 * (2 * t - t * t),
    0,
    0,
    255,
  ])
})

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

test('a folded patch is drawn beyond its edges', async () => {
  // The top and bottom edges reach out to x = 20 + 0.75 * 80 = 80 and come back, so the patch lies on itself.
  const baked = await bake(
    'x="20" y="20"',
    row([
      stop('c 80,0 80,0 0,0', 'red'),
      stop('l 0,60', 'red'),
      stop('c 60,0 60,0 0,0', 'red'),
      stop('l 0,-60', 'red'),
    ]),
  )
  const picture = await draw(baked, 100)
  expect([picture.at(50, 50), picture.at(85, 50)]).toEqual([
    [255, 0, 0, 255],
    [0, 0, 0, 0],
  ])
})

test('stops take their colours from the cascade', async () => {
  const shape =
    '<style>meshpatch stop{stop-color:currentColor;stop-opacity:.5}#m{color:blue}</style><rect width="100" height="100" fill="url(#m)"/>'
  expectColor(
    (await draw(await bake('', square(100, []), shape), 100)).at(50, 50),
    [0, 0, 255, 128],
  )
})

test('a mesh of one unit with no units follows the shape', async () => {
  expectColor(
    (
      await draw(
        await bake('', square(1), '<rect x="50" width="50" height="50" fill="url(#m)"/>'),
        100,
      )
    ).at(62, 40),
    [64, 0, 0, 255],
  )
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

test('a broken patch is an error', () =>
  expect(bake('', row([stop('l 1,0')]))).rejects.toMatchObject({ code: 'BAD_MESH' }))
