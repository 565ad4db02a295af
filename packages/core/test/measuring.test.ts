import { afterAll, describe, expect, it } from 'vitest'
import { draw } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { createBaker } from '../src/index.ts'

const baker = createBaker({ cache: false, configFile: false })
afterAll(() => baker.close())

const edgesOf = (box) => box && [box.x, box.y, box.x + box.width, box.y + box.height]

/** Left, top, right and bottom. */
function expectEdges(box, expected, tolerance = 0.15) {
  const edges = edgesOf(box)
  expect(
    edges?.every((edge, index) => Math.abs(edge - expected[index]) <= tolerance),
    `${edges} against ${expected}`,
  ).toBe(true)
}

const full = async (content, attributes) =>
  (await baker.measure({ svg: svg(content, attributes) }, { elements: false })).full
const SQUARE = '<rect x="10" y="10" width="20" height="20"/>'
const RED_PIXEL =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'%3E%3Crect width='1' height='2'/%3E%3C/svg%3E"

describe('ink', () => {
  it.each([
    // The mitre of a 3-4-5 corner reaches 2 / sin(36.87°) past its point.
    [
      'a mitre',
      '<path d="M10 10 50 40 10 70" fill="none" stroke="red" stroke-width="4"/>',
      [8.8, 8.4, 53.33, 71.6],
    ],
    [
      'a marker far from its path',
      '<marker id="m" overflow="visible"><rect x="900" width="10" height="10"/></marker><path d="M0 0h10" marker-end="url(#m)"/>',
      [910, 0, 920, 10],
    ],
    [
      'a faint shadow',
      '<rect x="10" y="10" width="20" height="20" style="filter:drop-shadow(40px 5px 0 #00000002)"/>',
      [10, 10, 70, 35],
    ],
    [
      'a flood far outside',
      '<filter id="f" filterUnits="userSpaceOnUse" x="-300" y="0" width="20" height="20"><feFlood/></filter><rect width="9" height="9" filter="url(#f)"/>',
      [-300, 0, -280, 20],
    ],
    [
      'a clip',
      '<clipPath id="c"><circle cx="50" cy="50" r="5"/></clipPath><rect x="-1e5" y="-1e5" width="2e5" height="2e5" clip-path="url(#c)"/>',
      [45, 45, 55, 55],
    ],
    [
      'a mask',
      `<mask id="m" fill="#fff">${SQUARE}</mask><rect width="100" height="100" mask="url(#m)"/>`,
      [10, 10, 30, 30],
    ],
    [
      'a nested svg',
      '<svg x="20" y="20" width="10" height="10" viewBox="0 0 1 1"><circle r="9"/></svg>',
      [20, 20, 30, 30],
    ],
    [
      'an image with a clear half',
      `<image x="10" y="10" width="40" height="40" href="${RED_PIXEL}"/>`,
      [10, 10, 30, 50],
    ],
    [
      'HTML',
      '<foreignObject x="10" y="10" width="80" height="80"><div xmlns="http://www.w3.org/1999/xhtml" style="width:30px;height:20px;background:red"/></foreignObject>',
      [10, 10, 40, 30],
    ],
    [
      'a hairline',
      `${SQUARE}<path d="M50 60h40" stroke="#000" stroke-width=".0005"/>`,
      [10, 10, 90, 60],
    ],
    ['a speck', `${SQUARE}<circle cx="80" cy="90" r=".002"/>`, [10, 10, 80, 90]],
    ['a speck in a path', '<path d="M10 10h20v20h-20zM95 5h.003v.003h-.003z"/>', [10, 5, 95, 30]],
    [
      'no filled line',
      `${SQUARE}<path d="M50 60h40"/><rect width="100" height="100" fill-opacity="0"/>`,
      [10, 10, 30, 30],
    ],
    [
      'rules for svg and :root',
      `<style>svg{background:red}:root{--w:4}rect{stroke:red;stroke-width:var(--w)}</style>${SQUARE}`,
      [8, 8, 32, 32],
    ],
  ])('covers %s', async (_, content, expected) => {
    expectEdges(await full(content), expected)
  })

  it("takes rem from the drawing's own root", async () => {
    expectEdges(
      await full(
        '<rect x="1rem" width="2rem" height="1em"/>',
        'viewBox="0 0 100 100" font-size="200%"',
      ),
      [32, 0, 96, 32],
    )
  })

  it("applies a rule for the root's own children", async () => {
    expectEdges(
      await full(`<style>:root>rect{stroke:red;stroke-width:4}</style>${SQUARE}`),
      [8, 8, 32, 32],
    )
  })

  it('finds a speck alone', async () => {
    expectEdges(
      await full('<rect x="70" y="30" width=".004" height=".002"/>'),
      [70, 30, 70.004, 30.002],
      2e-5,
    )
  })

  it('finds small ink a million units from the rest', async () => {
    expectEdges(
      await full(`${SQUARE}<rect x="1e6" y="-5e5" width="4" height="4"/>`),
      [10, -5e5, 1e6 + 4, 30],
      200,
    )
  })

  it("measures a non-scaling stroke at the drawing's own size", async () => {
    expectEdges(
      await full(
        '<path d="M10 50h80" stroke="red" stroke-width="8" vector-effect="non-scaling-stroke"/>',
        'viewBox="0 0 100 100" width="400" height="400"',
      ),
      [10, 49, 90, 51],
    )
  })

  it.each([0.01, 1, 1e4, 1e6])('is as exact in a viewBox %d wide', async (side) => {
    const box = await full(
      `<circle cx="${side * 0.47}" cy="${side * 0.53}" r="${side * 0.31}"/>`,
      `viewBox="0 0 ${side} ${side}"`,
    )
    expectEdges(
      box,
      [0.16, 0.22, 0.78, 0.84].map((share) => share * side),
      side / 1000,
    )
  })
})

describe('motion', () => {
  const animated = (animation) =>
    `<rect id="r" x="10" y="10" width="20" height="20">${animation}</rect>`
  const DIAGONAL = 10 * Math.SQRT2

  it.each([
    [
      'an attribute',
      animated('<animate attributeName="x" values="10;70;-20" dur="3s" repeatCount="indefinite"/>'),
      [-20, 10, 90, 30],
    ],
    [
      'a turn',
      animated(
        '<animateTransform attributeName="transform" type="rotate" from="0 20 20" to="100 20 20" dur="1s"/>',
      ),
      [20 - DIAGONAL, 20 - DIAGONAL, 20 + DIAGONAL, 20 + DIAGONAL],
    ],
    [
      'a motion path',
      animated('<animateMotion path="M0 0Q30 80 60 0" dur="2s"/>'),
      [10, 10, 90, 70],
    ],
    [
      'a chain that starts late',
      animated(
        '<animate id="a" attributeName="x" to="40" begin="50s" dur="1s"/><animate attributeName="y" to="60" begin="a.end+9s" dur=".1s"/>',
      ),
      [10, 10, 60, 80],
    ],
    [
      'what a click starts',
      animated('<set attributeName="width" to="50" begin="click"/>'),
      [10, 10, 60, 30],
    ],
    [
      'runs that add up',
      animated(
        '<animate attributeName="x" from="0" to="10" dur="1s" repeatCount="5" accumulate="sum"/>',
      ),
      [0, 10, 70, 30],
    ],
    [
      'a stroke',
      '<path d="M10 50h20" stroke="red"><animate attributeName="stroke-width" to="20" dur="1s"/></path>',
      [10, 40, 30, 60],
    ],
    [
      'a morph',
      '<path d="M0 0h10v10z"><animate attributeName="d" to="M0 0h40v60z" dur="1s"/></path>',
      [0, 0, 40, 60],
    ],
    [
      'a moving use',
      `<defs>${animated('')}</defs><use href="#r" x="5"><animateMotion path="M0 0h30" dur="1s"/></use>`,
      [15, 10, 65, 30],
    ],
    [
      'keyframes',
      `<style>rect{animation:go 2s 5s infinite}@keyframes go{30%{transform:translate(50px,-20px)}}</style>${SQUARE}`,
      [10, -10, 80, 30],
    ],
    [
      'keyframes inside a use',
      `<style>#r{animation:go 1s}@keyframes go{to{translate:20px}}</style><defs>${animated('')}</defs><use href="#r" y="50"/>`,
      [10, 60, 50, 80],
    ],
  ])('covers %s', async (_, content, expected) => {
    expectEdges(await full(content), expected)
  })

  it('gives each element the box of its own motion', async () => {
    const { elements, visible } = await baker.measure({
      svg: svg(
        `${animated('<animate attributeName="x" to="150" dur="1s"/>')}<circle id="still" cx="50" cy="50" r="5"/>`,
      ),
    })
    expectEdges(elements.r, [10, 10, 170, 30])
    expectEdges(elements.still, [45, 45, 55, 55])
    expectEdges(visible, [10, 10, 100, 55])
  })
})

describe('elements', () => {
  it('gives each of a thousand ids its box', async () => {
    const cells = Array.from({ length: 1000 }, (_, index) => [
      `cell-${index}`,
      { x: (index % 40) * 10, y: Math.floor(index / 40) * 10, width: 8, height: 6 },
    ])
    const content = cells
      .map(([id, { x, y }]) => `<rect id="${id}" x="${x}" y="${y}" width="8" height="6"/>`)
      .join('')
    expect((await baker.measure({ svg: svg(content, 'viewBox="0 0 400 250"') })).elements).toEqual(
      Object.fromEntries(cells),
    )
  })

  it('keeps what an element takes from its neighbours', async () => {
    const { elements } = await baker.measure({
      svg: svg(`<style>circle:nth-child(2){stroke:red;stroke-width:4}</style>
        <clipPath id="half" clipPathUnits="objectBoundingBox"><rect width=".5" height="1"/></clipPath>
        <g clip-path="url(#half)"><rect id="left" width="60" height="10"/><rect id="right" x="70" width="30" height="10"/></g>
        <g><circle cx="20" cy="50" r="5"/><circle id="second" cx="50" cy="50" r="5"/></g>
        <switch><rect id="chosen" y="80" width="5" height="5"/><rect id="spare" width="9" height="9"/></switch>`),
    })
    expect(Object.keys(elements)).toEqual(['left', 'second', 'chosen'])
    expectEdges(elements.left, [0, 0, 50, 10])
    expectEdges(elements.second, [43, 43, 57, 57])
  })
})

// More are in fixtures/cases/crop/.
describe('a new viewBox', () => {
  const crop = (markup, options) =>
    baker.bake({ svg: markup }, { viewBox: 'crop', optimize: false, ...options })
  const PLACE = 'x="20" y="20" width="40" height="40"'

  it('applies a rule for svg once, and keeps the title on the root', async () => {
    const baked = await crop(
      svg(
        '<title>Name</title><style>svg{opacity:.5}</style><rect x="20%" y="20%" width="40%" height="40%"/>',
      ),
    )
    expect((await draw(baked.svg, 10)).at(5, 5)[3]).toBeCloseTo(128, -0.5)
    expect(baked.svg).toMatch(/^<svg[^>]*><title>/)
  })

  it('changes only the attribute where nothing depends on it', async () => {
    expect(
      (
        await crop(
          svg(`<style>#a>rect{fill:red}</style><rect ${PLACE}/>`, 'id="a" viewBox="0 0 100 100"'),
        )
      ).svg.match(/<svg/g),
    ).toHaveLength(1)
  })

  it.each([
    [
      'the old frame',
      1058.27,
      '<rect width="992.2" height="496.2" fill="red"/><rect width="500" height="250" fill="navy"/>',
      996.2,
    ],
    [
      'one another',
      884.41,
      '<rect width="829.13" height="496.06" fill="#fff"/><rect x="365" width="99" height="496.06" fill="#c00"/>',
      833.2,
    ],
  ])('is not refused where shapes share an edge with %s', async (_, width, content, cropped) => {
    const baked = await crop(svg(content, `viewBox="0 0 ${width} 529.13"`), { padding: 2 })
    expect([baked.warnings, baked.viewBox.width]).toEqual([[], expect.closeTo(cropped, 0)])
  })

  it('keeps the scale in any unit, in a style, and with no old viewBox', async () => {
    expect(
      (
        await crop(
          svg(
            `<rect ${PLACE}/>`,
            'viewBox="0 0 100 100" width="10cm" height="50mm" style="width:2in"',
          ),
        )
      ).svg,
    ).toContain('width="4cm" height="20mm" style="width:0.8in"')
    expect(await crop(svg(`<rect ${PLACE}/>`, 'width="300"'))).toMatchObject({
      width: 40,
      height: 40,
    })
  })

  it('never cuts ink by rounding', async () => {
    const { x, y, width, height } = (
      await crop(svg('<circle cx="33.3333" cy="41.4142" r="12.3456"/>'))
    ).viewBox
    for (const gap of [33.3333 - x, 41.4142 - y, x + width - 33.3333, y + height - 41.4142])
      expect(gap - 12.3456).toSatisfy((spare) => spare >= 0 && spare < 0.03)
  })

  it.each(['viewBox="0 0 -5 5"', 'viewBox="wide"', 'viewBox="0 0 0 0"', ''])(
    'repairs <svg %s> from an absolute size without a browser',
    async (attribute) => {
      const offline = createBaker({
        cache: false,
        configFile: false,
        browser: { executablePath: '/nowhere' },
      })
      expect(
        (await offline.bake({ svg: svg(SQUARE, `${attribute} width="25.4mm" height="3pc"`) }))
          .viewBox,
      ).toEqual({ x: 0, y: 0, width: 96, height: 48 })
    },
  )
})
