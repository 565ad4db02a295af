import { afterAll, expect, test } from 'vitest'
import { draw } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { createBaker } from '../../core/src/index.ts'

const baker = createBaker({ cache: false, configFile: false })
afterAll(() => baker.close())

const stop = (path, color = '') => `<stop path="${path}" ${color && `style="stop-color:${color};stop-opacity:1"`}/>`
const row = (...patches) => `<meshrow>${patches.map(stops => `<meshpatch>${stops.join('')}</meshpatch>`).join('')}</meshrow>`
const bake = async (attributes, rows, shape = '<rect width="100" height="100" fill="url(#m)"/>') =>
  (await baker.bake({ svg: svg(`<meshgradient id="m" ${attributes}>${rows}</meshgradient>${shape}<script id="mesh_polyfill">void 0</script>`) })).svg
const expectColor = (actual, expected) => expected.forEach((value, channel) => expect(Math.abs(actual[channel] - value), `${actual} against ${expected}`).toBeLessThan(6))

test('four patches blend their corners, and share edges', async () => {
  const baked = await bake('x="10" y="10" gradientUnits="userSpaceOnUse"', [
    row([stop('l 40,0', '#000'), stop('l 0,40', '#800000'), stop('l -40,0', '#808000'), stop('l 0,-40', '#008000')], [stop('l 40,0'), stop('l 0,40', '#f00'), stop('l -40,0', '#ff8000')]),
    row([stop('l 0,40'), stop('l -40,0', '#80ff00'), stop('l 0,-40', '#0f0')], [stop('L 90,90'), stop('l -40,0', '#ff0')]),
  ].join(''))
  expect(baked).not.toMatch(/meshgradient|script/)
  const picture = await draw(baked, 100)
  for (const [x, y] of [[10, 10], [30, 70], [75, 20], [60, 60], [89, 89]]) expectColor(picture.at(x, y), [(x - 9.5) / 80 * 255, (y - 9.5) / 80 * 255, 0, 255])
  expect(picture.at(4, 50)[3]).toBe(0)
})

test('a curved edge bends the colours', async () => {
  const baked = await bake('x="0" y="40"', row([stop('c 33.33,-40 66.67,-40 100,0', 'black'), stop('l 0,60', 'black'), stop('l -100,0', 'blue'), stop('l 0,-60', 'blue')]))
  // In the middle the top edge is at 40 - 0.75 * 40 = 10.
  expectColor((await draw(baked, 100)).at(50, 40), [0, 0, (40.5 - 10) / 90 * 255, 255])
})

test('bounding-box units follow the shape', async () => {
  const rows = row([stop('l 1,0', 'black'), stop('l 0,1', 'red'), stop('l -1,0', 'red'), stop('l 0,-1', 'black')])
  const baked = await bake('gradientUnits="objectBoundingBox"', rows, '<rect x="50" y="20" width="50" height="50" fill="url(#m)"/>')
  expectColor((await draw(baked, 100)).at(62, 40), [64, 0, 0, 255])
})

test('a bicubic mesh is flat at a peak', async () => {
  const rows = row([stop('l 50,0', 'black'), stop('l 0,100', 'red'), stop('l -50,0', 'red'), stop('l 0,-100', 'black')], [stop('l 50,0'), stop('l 0,100', 'black'), stop('l -50,0', 'black')])
  const t = 40.5 / 50
  expectColor((await draw(await bake('type="bicubic"', rows), 100)).at(40, 50), [255 * (t + t * t - t ** 3), 0, 0, 255])
})

test('a broken patch is an error', () => expect(bake('', row([stop('l 1,0')]))).rejects.toMatchObject({ code: 'BAD_MESH' }))
