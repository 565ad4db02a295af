import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { PNG } from 'pngjs'
import { afterAll, describe, expect, test } from 'vitest'
import { draw, expectSamePicture } from '../../../tests/support/pictures.ts'
import { createProject, svg, svgbake, writeFiles } from '../../../tests/support/project.ts'
import { createBaker } from '../../core/src/index.ts'
import { readCard } from '../src/card.ts'
import { stepsOf } from '../src/playback.ts'
import { describeFbf, extractFbfFrame, isFbfSvg, validateFbf } from '../src/public.ts'

const root = createProject()
const baker = createBaker({ root, cache: join(root, 'cache'), configFile: false })
afterAll(() => baker.close())

let folders = 0
const square = (fill, attributes = undefined) => svg(`<rect x="10" y="10" width="50" height="50" fill="${fill}"/>`, attributes)
const still = (result, number) => extractFbfFrame(result.svg, number).svg
const codesOf = ({ warnings }) => warnings.map(({ code }) => code)

async function assemble(files, options = {}) {
  const folder = join(root, `${++folders}.frames`)
  writeFiles(folder, Array.isArray(files) ? Object.fromEntries(files.map((frame, index) => [`${index + 1}.svg`, frame])) : files)
  const result = await baker.assemble(folder, options)
  expect(validateFbf(result.svg).errors).toEqual([])
  return { ...result, folder }
}

async function expectFrames(frames) {
  const result = await assemble(frames)
  expect(result.warnings).toEqual([])
  for (const [index, frame] of frames.entries()) await expectSamePicture(still(result, index + 1), frame)
  return result
}

test.each([
  ['once', '1234'],
  ['loop_reversed', '4321'],
  ['pingpong_once', '1234321'],
  ['pingpong_loop', '123432'],
  ['pingpong_once_reversed', '4321234'],
  ['pingpong_loop_reversed', '432123'],
])('%s plays %s', (mode, steps) => expect(stepsOf(4, mode).join('')).toBe(steps))

describe('frames', () => {
  test('are in natural order, without stray files, and a gap warns', async () => {
    const result = await assemble({ 'é 10.SVG': square('blue'), 'é 2.svgz': gzipSync(square('lime')), 'é 1.svg': square('red'), '.DS_Store': 'x', '._é 1.svg': 'x' })
    for (const [index, fill] of ['red', 'lime', 'blue'].entries()) await expectSamePicture(still(result, index + 1), square(fill))
    expect(codesOf(result)).toEqual(['FRAME_GAP'])
  })

  test('keep their ids and classes apart', async () => {
    const frame = color => svg(`<style>.a{fill:url(#g)} #s{stop-color:${color}} :root>circle{fill:${color}!important} @media print{.a{fill:pink}}</style>
      <linearGradient id="g"><stop id="s"/><stop offset="1"/></linearGradient><rect id="FRAME00001" class="a" width="50" height="50"/>
      <circle cx="70" cy="70" r="20" style="fill:gold"/><defs><path id="p" d="M0 60h30v30z"/></defs><use href="#p" fill="${color}"/>`)
    const result = await expectFrames([frame('red'), frame('blue'), svg('<rect class="a" width="50" height="50" fill="url(#g) green"/><use href="#p"/>')])
    expect(result.svg).not.toMatch(/<style|class=|style=/)
  })

  test('store equal content once, under whatever id', async () => {
    const scenery = Array.from({ length: 8 }, (_, index) => `<circle cx="${index * 12}" cy="80" r="7"/>`).join('')
    const frame = (id, x) => svg(`<radialGradient id="${id}"><stop stop-color="red"/><stop offset="1"/></radialGradient>${scenery}<circle cx="${x}" cy="30" r="20" fill="url(#${id})"/>`)
    const result = await expectFrames([frame('a', 20), frame('b', 50), frame('c', 50)])
    expect(result.svg.match(/<radialGradient/g)).toHaveLength(1)
    expect(result.svg.match(/cy="80"/g)).toHaveLength(8)
  })

  test('keep what their root and their definitions inherit', () => expectFrames(['red', 'blue'].map(fill =>
    svg('<pattern id="p" width=".5" height=".5"><circle r="9"/></pattern><rect width="80%" height="50%" fill="url(#p)"/>', `viewBox="0 0 100 100" fill="${fill}" opacity=".5"`))))

  test('of another size are fitted in and clipped', async () => {
    const frames = [square('red'), svg('<rect width="300%" height="50%" fill="blue"/>', 'viewBox="0 0 10 20"')]
    const fitted = async options => still(await assemble(frames, { frames: options }), 2)
    await expectSamePicture(await fitted({}), svg('<rect x="25" width="50" height="50" fill="blue"/>'))
    await expectSamePicture(await fitted({ align: 'top-left' }), svg('<rect width="50" height="50" fill="blue"/>'))
    await expectSamePicture(await fitted({ keepRatio: false }), svg('<rect width="100" height="50" fill="blue"/>'))
  })

  test('with no size share the union of their ink', async () => {
    const { viewBox, folder } = await assemble([square('red', ''), svg('<rect x="-40" y="20" width="10" height="90"/>', '')])
    for (const [name, value] of Object.entries({ x: -40, y: 10, width: 100, height: 100 })) expect(viewBox[name]).toBeCloseTo(value, 0)
    expect((await baker.measureFrames(folder)).frames.map(box => Math.round(box.width))).toEqual([50, 10])
  })

  test('can be cropped together', async () => {
    const result = await assemble([square('red'), svg('<rect x="50%" y="20" width="20" height="10"/>')], { viewBox: 'crop' })
    expect(Object.values(result.viewBox).map(Math.round)).toEqual([10, 10, 60, 50])
    expect(result.warnings).toEqual([])
  })

  test('that would change become an image, with a warning', async () => {
    const result = await assemble([square('red', 'viewBox="0 0 100 100" style="background:blue"')])
    expect(codesOf(result)).toEqual(['FRAME_AS_IMAGE'])
    expect((await draw(still(result, 1), 100)).at(90, 90)).toEqual([0, 0, 255, 255])
  })

  test('lose scripts, links and motion, with warnings', async () => {
    const result = await assemble([
      svg('<script>void 0</script><a href="https://example.com"><rect onclick="void 0" y="10" width="50" height="50" fill="red"><animate attributeName="x" values="10;40" dur="1s"/></rect></a>'),
      svg('<style>@keyframes k{from{fill:red}to{fill:blue}}rect{animation:k 1s}</style><rect x="10" y="10" width="50" height="50"/>'),
    ])
    expect(codesOf(result).filter(code => code.startsWith('FRAME_')).sort()).toEqual([...Array(2).fill('FRAME_ANIMATION_FROZEN'), ...Array(3).fill('FRAME_CONTENT_REMOVED')])
    for (const number of [1, 2]) await expectSamePicture(still(result, number), square('red'))
  })

  test.each([
    [{ 'notes.txt': '' }, 'holds no frames'],
    [[square('red'), '<svg'], '2.svg'],
    [[svg('<foreignObject/>')], '<foreignObject>'],
    [[svg('<image href="https://example.com/a.png"/>')], 'https://example.com/a.png'],
  ])('that cannot play are an error (%#)', (files, message) => expect(assemble(files)).rejects.toThrow(message))

  test('come from the cache until one changes', async () => {
    const { folder, svg: first } = await assemble([square('red'), square('blue')])
    expect(await baker.assemble(folder)).toMatchObject({ cached: true, svg: first })
    expect(await baker.assemble(folder, { frames: { fps: 4 } })).toMatchObject({ cached: true, duration: 0.5 })
    writeFiles(folder, { '2.svg': square('lime') })
    await expectSamePicture((await baker.assemble(folder, { frame: 2 })).svg, square('lime'))
  })

  test('stand before a backdrop', async () => {
    const png = new PNG({ width: 1, height: 1 })
    png.data.set([0, 0, 255, 255])
    writeFiles(root, { 'sky.png': PNG.sync.write(png), 'sky.svg': svg('<rect width="5" height="5" fill="blue"/>', 'viewBox="0 0 5 5"') })
    for (const backdrop of ['sky.png', 'sky.svg']) {
      const picture = await draw((await assemble([square('red')], { frames: { backdrop } })).svg, 100)
      expect([picture.at(30, 30), picture.at(90, 90)]).toEqual([[255, 0, 0, 255], [0, 0, 255, 255]])
    }
  })
})

test('a finished animation is read, and baked as it is', async () => {
  const result = await assemble([square('red'), svg('<circle r="9"/>')])
  expect(describeFbf(result.svg)).toMatchObject({ isFbf: true, padWidth: 5, minFrame: 1, maxFrame: 2, hasProskenion: true })
  expect([isFbfSvg(''), isFbfSvg(square('red')), isFbfSvg(still(result, 1))]).toEqual([false, false, false])
  expect((await baker.bake({ svg: result.svg })).svg).toBe(result.svg)
  expect((await baker.bake({ svg: result.svg }, { frame: 1 })).svg).not.toContain('circle')
  expect(() => still(result, 3)).toThrow('1 to 2')
  expect(() => still(result, 1.5)).toThrow('positive integer')
  expect(() => extractFbfFrame(square('red'), 1)).toThrow('not an FBF.SVG')
})

test('the validator gives each kind of fault its exit code', async () => {
  const { svg: good } = await assemble([square('red'), square('blue')], { frames: { metadata: { title: '<A & B>' } } })
  const codeOf = (from, to, options = {}) => validateFbf(good.replaceAll(from, to), options).exitCode
  expect(validateFbf(good)).toMatchObject({ exitCode: 0, conformance: 'Full' })
  expect([codeOf('FRAME00002', 'FRAME00003'), codeOf('<g id="OVERLAY_LAYER"/>', ''), codeOf('indefinite', '2')]).toEqual([1, 1, 1])
  expect([codeOf('fbf:fps', 'fbf:rate'), codeOf('<desc', '<desc onload=""'), codeOf('</svg>', '')]).toEqual([2, 3, 4])
  const dangling = ['<g id="OVERLAY_LAYER"/>', '<g id="OVERLAY_LAYER"><use href="#none"/></g>']
  expect([codeOf(...dangling), codeOf(...dangling, { strict: true })]).toEqual([0, 1])
  expect(['generation_parameters: {speed: 500}', 'a: [', 'generation_parameters: {backdrop: None}'].map(card => readCard(card).exitCode)).toEqual([1, 2, 0])
})

test('the command runs a card, and flags win over it', async () => {
  const cwd = createProject({
    'in/1.svg': square('red'),
    'in/2.svg': square('blue'),
    'cards/walk.yaml': 'metadata: {title: Walk}\ngeneration_parameters: {input_folder: in, output_path: out, filename: w.fbf.svg, speed: 4.0, animation_type: pingpong_once}',
  })
  expect(await svgbake(cwd, ['frames', 'cards/walk.yaml', '-s', '2', '-p', '--episode_title', 'One'])).toMatchObject({ code: 0 })
  const written = readFileSync(join(cwd, 'out/w.fbf.svg'), 'utf8')
  for (const part of ['dur="1.5s"', 'begin="click"', 'fill="freeze"', '<dc:title>Walk<', '<fbf:episodeTitle>One<']) expect(written).toContain(part)
  expect((await svgbake(cwd, ['validate', 'out/w.fbf.svg'])).stdout).toContain('Full')
  expect((await svgbake(cwd, ['frames', 'in', '-o', 'in/1.svg'])).stderr).toContain('would replace')
  await svgbake(cwd, ['frames', 'in', '--init'])
  expect(readCard(readFileSync(join(cwd, 'in/card.yaml'), 'utf8'), { strict: true }).exitCode).toBe(0)
})
