import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { PNG } from 'pngjs'
import { describe, expect, test, vi } from 'vitest'
import { draw, expectSamePicture } from '../../../tests/support/pictures.ts'
import { svg, writeFiles } from '../../../tests/support/project.ts'
import { FrameJobs } from '../../core/src/frames/jobs.ts'
import { openSession } from '../../core/src/session.ts'
import { assemble, baker, codesOf, expectFrames, root, square, still } from './animations.ts'

describe('frames', () => {
  test('are in natural order, without stray files, and a gap warns', async () => {
    const result = await assemble({
      'é 10.SVG': square('blue'),
      'é 2.svgz': gzipSync(square('lime')),
      'é 1.svg': square('red'),
      '.DS_Store': 'x',
      '._é 1.svg': 'x',
    })
    for (const [index, fill] of ['red', 'lime', 'blue'].entries())
      await expectSamePicture(still(result, index + 1), square(fill))
    expect(codesOf(result)).toEqual(['FRAME_GAP'])
  })

  test('keep their ids and classes apart', async () => {
    const frame = (color) =>
      svg(`<style>.a{fill:url(#g)} #s{stop-color:${color}} :root>circle{fill:${color}!important} @media print{.a{fill:pink}}</style>
      <linearGradient id="g"><stop id="s"/><stop offset="1"/></linearGradient><rect id="FRAME00001" class="a" width="50" height="50"/>
      <circle cx="70" cy="70" r="20" style="fill:gold"/><defs><path id="p" d="M0 60h30v30z"/></defs><use href="#p" fill="${color}"/>`)
    const result = await expectFrames([
      frame('red'),
      frame('blue'),
      svg('<rect class="a" width="50" height="50" fill="url(#g) green"/><use href="#p"/>'),
    ])
    expect(result.svg).not.toMatch(/<style|class=|style=/)
  })

  test('keep what their root and their definitions inherit', () =>
    expectFrames(
      ['red', 'blue'].map((fill) =>
        svg(
          '<pattern id="p" width=".5" height=".5"><circle r="9"/></pattern><rect width="80%" height="50%" fill="url(#p)"/>',
          `viewBox="0 0 100 100" fill="${fill}" opacity=".5"`,
        ),
      ),
    ))

  test('of another size are fitted in and clipped', async () => {
    const frames = [
      square('red'),
      svg('<rect width="300%" height="50%" fill="blue"/>', 'viewBox="0 0 10 20"'),
    ]
    const fitted = async (options) => still(await assemble(frames, { frames: options }), 2)
    await expectSamePicture(
      await fitted({}),
      svg('<rect x="25" width="50" height="50" fill="blue"/>'),
    )
    await expectSamePicture(
      await fitted({ align: 'top-left' }),
      svg('<rect width="50" height="50" fill="blue"/>'),
    )
    await expectSamePicture(
      await fitted({ keepRatio: false }),
      svg('<rect width="100" height="50" fill="blue"/>'),
    )
  })

  test('with no size share the union of their ink', async () => {
    const { viewBox, folder } = await assemble([
      square('red', ''),
      svg('<rect x="-40" y="20" width="10" height="90"/>', ''),
    ])
    for (const [name, value] of Object.entries({ x: -40, y: 10, width: 100, height: 100 }))
      expect(viewBox[name]).toBeCloseTo(value, 0)
    expect((await baker.measureFrames(folder)).frames.map((box) => Math.round(box.width))).toEqual([
      50, 10,
    ])
  })

  test('can be cropped together', async () => {
    const result = await assemble(
      [square('red'), svg('<rect x="50%" y="20" width="20" height="10"/>')],
      { viewBox: 'crop' },
    )
    expect(Object.values(result.viewBox).map(Math.round)).toEqual([10, 10, 60, 50])
    expect(result.warnings).toEqual([])
  })

  test('keep the background of their root', async () => {
    const result = await expectFrames([
      square('red', 'viewBox="0 0 100 100" stroke="lime" style="background:blue"'),
      square('red'),
    ])
    expect(result.svg).not.toMatch(/background:|<image/)
  })

  test('that would change become an image, with a warning, and stay selectable', async () => {
    const button =
      '<rect id="go" class="selectable" width="9" height="9" fill="none" pointer-events="all"><title>Go on</title></rect>'
    const result = await assemble([
      svg(button, 'viewBox="0 0 100 100" style="background:linear-gradient(blue,blue)"'),
    ])
    expect(codesOf(result)).toEqual(['FRAME_AS_IMAGE'])
    for (const part of [
      'class="selectable"',
      'data-id="go"',
      'aria-label="Go on"',
      'pointer-events="all"',
    ])
      expect(result.svg).toContain(part)
    expect((await draw(still(result, 1), 100)).at(90, 90)).toEqual([0, 0, 255, 255])
  })

  test('lose scripts, links and motion, with warnings', async () => {
    const result = await assemble([
      svg(
        '<script>void 0</script><a href="https://example.com"><rect onclick="void 0" y="10" width="50" height="50" fill="red"><animate attributeName="x" values="10;40" dur="1s"/></rect></a>',
      ),
      svg(
        '<style>@keyframes k{from{fill:red}to{fill:blue}}rect{animation:k 1s}</style><rect x="10" y="10" width="50" height="50"/>',
      ),
    ])
    expect(
      codesOf(result)
        .filter((code) => code.startsWith('FRAME_'))
        .sort(),
    ).toEqual([
      ...Array(2).fill('FRAME_ANIMATION_FROZEN'),
      ...Array(3).fill('FRAME_CONTENT_REMOVED'),
    ])
    for (const number of [1, 2]) await expectSamePicture(still(result, number), square('red'))
  })

  test('are frozen as a browser shows them at time 0', async () => {
    const moving = [
      '<rect width="20" height="20" style="fill:blue"><animate attributeName="fill" values="red;lime" dur="1s"/></rect>',
      '<circle cy="40" r="5"><animate attributeName="cx" from="0" to="80" begin="-1s" dur="2s"/><set attributeName="r" to="30" begin="1s"/></circle>',
      '<g transform="translate(5)"><rect width="20" height="6"><animateMotion path="M70 10v50" rotate="auto" dur="1s"/></rect></g>',
      '<rect width="9" height="9" transform="translate(0 60)"><animateTransform attributeName="transform" type="scale" values="1;3" begin="-1s" dur="2s" additive="sum"/></rect>',
      '<polygon><animate attributeName="points" values="50,90 60,70 70,90;0,0 1,1 2,0" dur="1s"/></polygon>',
      '<path><animate attributeName="d" values="M80 90H90V80Z;M80 90H90V60Z" begin="-1s" dur="2s"/></path>',
    ]
    const frozen = [
      '<rect width="20" height="20" fill="red"/>',
      '<circle cx="40" cy="40" r="5"/>',
      '<rect x="69" y="10" width="6" height="20"/>',
      '<rect y="60" width="18" height="18"/>',
      '<polygon points="50,90 60,70 70,90"/>',
      '<path d="M80 90H90V70Z"/>',
    ]
    await expectSamePicture(still(await assemble([svg(moving.join(''))]), 1), svg(frozen.join('')))
  })

  test.each([
    [{ 'notes.txt': '' }, 'holds no frames'],
    [[square('red'), '<svg'], '2.svg'],
    [[svg('<foreignObject/>')], '<foreignObject>'],
    [[svg('<image href="https://example.com/a.png"/>')], 'https://example.com/a.png'],
  ])('that cannot play are an error (%#)', (files, message) =>
    expect(assemble(files)).rejects.toThrow(message),
  )

  test('come from the cache, and only one that changes is baked and drawn again', async () => {
    const frame = (colors) =>
      svg(
        colors
          .map(
            (color, index) =>
              `<linearGradient id="g${index}"><stop stop-color="${color}"/></linearGradient><circle cx="${20 * index}" r="30%" fill="url(#g${index})"/>`,
          )
          .join(''),
      )
    const { folder, svg: first } = await assemble([
      frame(['red']),
      frame(['blue']),
      frame(['gold']),
    ])
    expect(await baker.assemble(folder)).toMatchObject({ cached: true, svg: first })
    expect(await baker.assemble(folder, { frames: { fps: 4 } })).toMatchObject({
      cached: true,
      duration: 0.75,
    })

    // One more gradient in the first frame gives the later ones other ids.
    writeFiles(folder, { '1.svg': frame(['red', 'lime']) })
    const session = await openSession({ root, cache: join(root, 'cache'), configFile: false })
    const withPage = vi.fn((work) => session.resources.browser.withPage(work))
    const frameJobs = new FrameJobs(
      {
        ...session,
        resources: { ...session.resources, browser: { ...session.resources.browser, withPage } },
      },
      session.settings.optionsFor(folder),
    )
    await frameJobs.stage(
      [1, 2, 3].map((number) => ({ file: join(folder, `${number}.svg`) })),
      { plays: true },
    )
    await session.resources.browser.release()
    expect(frameJobs.outcomes.map(({ cached }) => cached)).toEqual([false, true, true])
    // Once to start Chromium, and once to compare.
    expect(withPage).toHaveBeenCalledTimes(2)
    await expectSamePicture(
      (await baker.assemble(folder, { frame: 1 })).svg,
      frame(['red', 'lime']),
    )
  })

  test('give each id the box that it covers in all of them', async () => {
    const { folder } = await assemble([
      svg(
        '<style>:root>#ball{stroke:red;stroke-width:4}</style><circle id="ball" cx="20" cy="20" r="8"/><rect id="floor" y="90" width="100" height="10"/><linearGradient id="unseen"/>',
      ),
      svg('<circle id="ball" cx="40" cy="30" r="5"/>', 'viewBox="0 0 50 50"'),
    ])
    const boxesOf = async (options) =>
      Object.entries((await baker.measureFrames(folder, options)).elements).map(([id, box]) => [
        id,
        ...Object.values(box).map((value) => Math.round(value) + 0),
      ])
    expect(await boxesOf({})).toEqual([
      ['ball', 10, 10, 80, 60],
      ['floor', 0, 90, 100, 10],
    ])
    expect(await boxesOf({ frame: 2 })).toEqual([['ball', 70, 50, 20, 20]])
    expect(await boxesOf({ elements: ['floor'] })).toEqual([['floor', 0, 90, 100, 10]])
  })

  test('are rounded to the significant digits asked for', async () => {
    const frames = [svg('<path d="M10.123456 10h50v50z"/>')]
    expect((await assemble(frames, { frames: { digits: 6 } })).svg).toContain('M10.1235 ')
    expect((await assemble(frames, { frames: { digits: 28, cdigits: 5 } })).svg).toContain(
      'M10.123 ',
    )
    expect((await assemble(frames, { frames: { digits: 28 } })).svg).toMatch(/M10\.1\d{0,2} /)
  })

  test('stop at maxFrames, and one is enough', async () => {
    expect(await assemble([square('red'), '<svg'], { frames: { maxFrames: 1 } })).toMatchObject({
      frameCount: 1,
    })
  })

  test('are baked the same under every usage', async () => {
    const frames = [10, 20].map((x) =>
      svg(
        `<style>.a{fill:red}</style><g id="layer"><rect id="box" class="a" x="${x}.123456" width="9" height="9"/></g><text y="50" font-family="Arial">Go</text>`,
        'width="100" height="100"',
      ),
    )
    const { svg: expected, folder } = await assemble(frames)
    for (const usage of ['image', 'inline'])
      expect(await baker.assemble(folder, { usage })).toMatchObject({ svg: expected, cached: true })
  })

  test('with a missing font follow fonts.missing', async () => {
    const frames = ['One', 'Two'].map((word) =>
      svg(`<text y="50" style="font:30px 'No Such Family'">${word}</text>`),
    )
    const under = (missing) => assemble(frames, { fonts: { missing, system: false } })
    await expect(under('error')).rejects.toThrow(/1\.svg[^]*No Such Family/)
    expect((await under('fallback')).svg).not.toContain('<text')
    const kept = await under('keep')
    expect(codesOf(kept)).toEqual(['FONT_MISSING', 'FONT_MISSING'])
    await expectSamePicture(still(kept, 2), frames[1])
  })

  test('give their result its notes', async () => {
    const image = `<image width="9" height="9" href="data:image/svg+xml,${encodeURIComponent(square('red'))}"/>`
    const { notes } = await assemble([square('red'), svg(image)], { colors: { red: 'blue' } })
    expect(notes).toMatchObject([{ code: 'COLORS_IN_IMAGE' }])
  })

  test('refuse a backdrop that is no image', async () => {
    writeFiles(root, { 'words.png': 'No pixels here.' })
    await expect(
      assemble([square('red')], { frames: { backdrop: 'words.png' } }),
    ).rejects.toMatchObject({ code: 'BAD_BACKDROP', file: join(root, 'words.png') })
  })

  test('stand before a backdrop', async () => {
    const png = new PNG({ width: 1, height: 1 })
    png.data.set([0, 0, 255, 255])
    writeFiles(root, {
      'sky.png': PNG.sync.write(png),
      'sky.svg': svg('<rect width="5" height="5" fill="blue"/>', 'viewBox="0 0 5 5"'),
    })
    for (const backdrop of ['sky.png', 'sky.svg']) {
      const picture = await draw(
        (await assemble([square('red')], { frames: { backdrop } })).svg,
        100,
      )
      expect([picture.at(30, 30), picture.at(90, 90)]).toEqual([
        [255, 0, 0, 255],
        [0, 0, 255, 255],
      ])
    }
  })
})

describe('what repeats', () => {
  test('is stored once, under whatever id', async () => {
    const scenery = Array.from(
      { length: 8 },
      (_, index) => `<circle cx="${index * 12}" cy="80" r="7"/>`,
    ).join('')
    const frame = (id, x) =>
      svg(
        `<radialGradient id="${id}"><stop stop-color="red"/><stop offset="1"/></radialGradient>${scenery}<circle cx="${x}" cy="30" r="20" fill="url(#${id})"/>`,
      )
    const result = await expectFrames([frame('a', 20), frame('b', 50), frame('c', 50)])
    expect(result.svg.match(/<radialGradient/g)).toHaveLength(1)
    expect(result.svg.match(/cy="80"/g)).toHaveLength(8)
  })

  test('is still stored once when one frame needs finer rounding', async () => {
    const points = Array.from(
      { length: 80 },
      (_, at) => `${at + 10.123},${((at * at) % 17) + 70.456}`,
    )
    const hills = `<path fill="green" d="M${points.join(' ')}V99H10z"/>`
    // The filter shows in black wherever a sliver, too thin for coarse rounding, has any ink.
    const sliver = `<filter id="f" filterUnits="userSpaceOnUse"><feComponentTransfer><feFuncA type="linear" slope="255"/></feComponentTransfer></filter>
      <g filter="url(#f)"><path d="M10 20.001h80v.003H10zM20.001 30h.003v30h-.003z"/></g>`
    const result = await expectFrames([
      svg(hills + sliver),
      svg(`${hills}<circle r="9"/>`),
      svg(hills),
    ])
    expect(result.svg.match(/ d="M10\.12/g)).toHaveLength(1)
    expect(result.svg).toContain('M10.123')
  })

  test('in a held frame costs one use', async () => {
    const frame = svg(
      Array.from(
        { length: 20 },
        (_, index) =>
          `<circle cx="${index * 5}" cy="${(index * index) % 97}" r="4" fill="hsl(${index * 18} 80% 50%)"/>`,
      ).join(''),
    )
    const [twice, thrice] = [
      await expectFrames([frame, frame]),
      await assemble([frame, frame, frame]),
    ]
    expect(thrice.svg.match(/<circle/g)).toHaveLength(20)
    expect(thrice.svg.length - twice.svg.length).toBeLessThan(80)
  })

  test('of an image is embedded once, wherever and however large it is shown', async () => {
    const png = new PNG({ width: 8, height: 4 })
    png.data.forEach(
      (_, index) => (png.data[index] = index % 4 === 3 ? 255 : (index * index * 37) % 251),
    )
    const bytes = PNG.sync.write(png)
    const frames = (href) =>
      [
        `<image href="${href}" x="5" y="5" width="60" height="60"/>`,
        `<clipPath id="c"><circle cx="50" cy="50" r="25"/></clipPath><image href="${href}" x="30" y="20%" width="70%" height="40" clip-path="url(#c)" opacity=".5"/>`,
        `<pattern id="p" width="30" height="20" patternUnits="userSpaceOnUse"><image href="${href}" width="24" height="12"/></pattern><circle r="80" fill="url(#p)"/>`,
      ].map((content) => svg(content))
    const result = await assemble({
      'art/sprite é.png': bytes,
      ...Object.fromEntries(
        frames('art/sprite%20é.png').map((frame, index) => [`${index}.svg`, frame]),
      ),
    })
    expect([result.warnings, result.svg.match(/base64/g).length]).toEqual([[], 1])
    expect(result.dependencies).toContain(join(result.folder, 'art/sprite é.png'))
    for (const [index, frame] of frames(
      `data:image/png;base64,${bytes.toString('base64')}`,
    ).entries())
      await expectSamePicture(still(result, index + 1), frame)
  })

  test('of text is outlined, and each glyph stored once', async () => {
    const frames = ['good dog', 'go do god', 'do good', 'odd dog go'].map((words, index) =>
      svg(
        `<text x="${3 + index * 4}" y="${40 + index}" font-family="Arial" font-size="18" fill="navy">${words}</text>`,
      ),
    )
    const result = await assemble(frames)
    expect(result.warnings).toEqual([])
    expect(result.svg).not.toContain('<text')
    expect(result.svg.match(/<path/g)).toHaveLength(3)
    for (const [index, frame] of frames.entries())
      await expectSamePicture(still(result, index + 1), (await baker.bake({ svg: frame })).svg)
  })

  test('of decimal points goes, but not where a stroke or a gradient would shrink', async () => {
    const wave = (y) =>
      `M.5 ${y}l1.5-10.5 .5 10.5-.5-.5.5.5${Array.from({ length: 45 }, (_, index) => `q.${(index % 9) + 1}-${(index % 7) + 3}.3 1.7 ${index % 2 ? '-' : ''}1.1`).join('')}v12.5H.5z`
    const waves = (y, attributes = '') =>
      [0, 9, 18]
        .map(
          (offset) =>
            `<path d="${wave(y + offset)}" fill-opacity=".${offset / 9 + 3}" ${attributes}/>`,
        )
        .join('')
    const result = await expectFrames([
      svg(waves(20)),
      svg(`<g stroke="red">${waves(21)}</g>`),
      svg(
        `<linearGradient id="g" gradientUnits="userSpaceOnUse" x2="80"><stop/><stop offset="1" stop-color="red"/></linearGradient><g fill="url(#g)">${waves(22)}</g>`,
      ),
    ])
    expect([1, 2, 3].map((number) => still(result, number).includes('scale(.1)'))).toEqual([
      true,
      false,
      false,
    ])
  })
})
