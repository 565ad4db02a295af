import { afterAll, describe, expect, it } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { createBaker, groupWarnings } from '../src/index.ts'

const baker = createBaker({
  cache: false,
  configFile: false,
  usage: 'inline',
  fonts: { system: false },
})
afterAll(() => baker.close())

const bake = (content, options) => baker.bake({ svg: svg(content) }, options)
const SQUARE = 'width="50" height="50"'

describe('a style sheet', () => {
  it.each(
    Object.entries({
      'a list and a pseudo-class': `<style>.b, rect:first-of-type { fill: red }</style><rect ${SQUARE}/>`,
      'the root by name': `<style>svg { fill: red } svg > rect { stroke: blue }</style><rect ${SQUARE}/>`,
      ':root': `<style>:root { --a: red } :root rect { fill: var(--a) }</style><rect ${SQUARE}/>`,
      'a rule in @media': `<style>@media screen { * { fill: red } }</style><rect ${SQUARE}/>`,
      'a nested rule': `<style>g { stroke: blue; rect { fill: red } }</style><g><rect ${SQUARE}/></g>`,
      'a copy made by use': `<style>.a { fill: red }</style><defs><g id="b"><rect class="a" ${SQUARE}/></g></defs><use href="#b"/>`,
      'a renamed id': `<style>#a stop { stop-color: red }</style><linearGradient id="a"><stop/></linearGradient><rect fill="url(#a)" ${SQUARE}/>`,
      'keyframes named in an attribute': `<style>@keyframes "a" { from, to { fill: red } }</style><rect style="animation: 1s a paused" ${SQUARE}/>`,
      'the order of specificity': `<style>.a { fill: red } g rect { fill: blue }</style><g><rect class="a" ${SQUARE}/></g>`,
      'an invalid selector': `<style>rect { fill: red } g > { fill: blue }</style><g><rect ${SQUARE}/></g>`,
    }),
  )('with %s draws the same, and nothing of another file', async (_, content) => {
    const baked = (await bake(content)).svg
    await expectSamePicture(baked, svg(content))
    const stranger = `<g><rect class="a b" x="50" style="animation: 1s a paused" ${SQUARE}/></g>`
    const alone = `<svg>${stranger}</svg>`
    await expectSamePicture(svg(`<defs>${baked}</defs>${alone}`), svg(alone))
    expect((await baker.bake({ svg: baked })).svg).toBe(baked)
  })

  it("still follows a theme on the page's root", async () => {
    const baked = (
      await bake(
        `<style>:root.dark { --a: red } .dark rect { stroke: blue }</style><rect fill="var(--a)" ${SQUARE}/>`,
      )
    ).svg
    await expectSamePicture(
      svg(baked, 'class="dark" viewBox="0 0 100 100"'),
      svg(`<rect fill="red" stroke="blue" ${SQUARE}/>`),
    )
  })

  it('follows a part that the page copies, and content that it puts into another root', async () => {
    const baked = await bake(
      `<style>.a { fill: red }</style><g><g id="part"><rect class="a" ${SQUARE}/></g></g>`,
    )
    const red = svg(`<rect fill="red" ${SQUARE}/>`)
    await expectSamePicture(svg(`<defs>${baked.svg}</defs><use href="#part"/>`), red)
    await expectSamePicture(svg(baked.svg.replace(/<\/?svg[^>]*>/g, '')), red)
  })

  it('keeps its fonts to itself', async () => {
    const face = '@font-face { font-family: "My Face"; src: local(Arial) }'
    const baked = await bake(
      `<style>${face} .a { font: bold 9px/2 my face, serif }</style><text class="a">a</text><text font-family="My Face">b</text><foreignObject><font face="My Face">c</font></foreignObject>`,
      { text: 'keep' },
    )
    const [own] = /"My Face-sb\w+"/.exec(baked.svg)
    expect(baked.svg.toLowerCase()).toContain(`9px/2 ${own},my face`.toLowerCase())
    for (const attribute of ['font-family', 'face'])
      expect(baked.svg).toContain(` ${attribute}="${own.replaceAll('"', '&quot;')},My Face"`)
  })

  it('stays as it is with isolate off', async () => {
    const baked = await bake(`<style>.a{fill:red}</style><rect class="a" ${SQUARE}/>`, {
      isolate: false,
    })
    expect(baked.svg).toContain('<style>.a{fill:red}</style>')
  })
})

describe('the id of a gradient', () => {
  const painted = (id) =>
    `<linearGradient id="${id}"><stop/></linearGradient><rect fill="url(#${id})" ${SQUARE}/>`

  it.each([
    'a',
    'clip0',
    'linear-gradient',
    'linear-gradient-2',
    'SVGID_1_',
    'paint0_linear_12_34',
    'linearGradient801',
    '_Linear1',
    'New_Gradient_Swatch_3',
    'SvgjsLinearGradient1011',
    'prefix__a',
    'node1_l_0',
    'p3f2a9c01de',
    'Rectangle_12',
  ])("%s becomes the file's own", async (id) => {
    const baked = await bake(painted(id))
    expect(baked.svg).toMatch(new RegExp(`id="(${id}-sb\\w+)".*url\\(#\\1\\)`))
    expect(baked.definitions).toEqual({})
  })

  it.each(['brand', 'sky-2', 'gradient', 'bg'])('%s stays for the page', async (id) => {
    const baked = await bake(painted(id))
    expect([baked.svg, Object.keys(baked.definitions)]).toEqual([
      expect.stringContaining(`id="${id}"`),
      [id],
    ])
  })

  it("becomes the file's own if Illustrator made it of a swatch's name", async () => {
    const content = painted('Unbenannter_Verlauf').replace('>', ' data-name="Unbenannter Verlauf">')
    expect((await bake(content)).svg).toContain('url(#Unbenannter_Verlauf-sb')
  })

  it('stays in a file that is there for its definitions, unless a symbol or shape holds it', async () => {
    const idsOf = async (content) => (await bake(content)).svg.match(/(?<= id=")[\w-]+/g)
    const gradients = '<linearGradient id="grad1"/><linearGradient id="grad2" href="#grad1"/>'
    expect(await idsOf(gradients)).toEqual(['grad1', 'grad2'])
    expect(
      await idsOf(
        `<symbol id="x">${painted('a')}</symbol><symbol id="close"><use href="#x"/></symbol>`,
      ),
    ).toEqual(['x', expect.stringMatching(/^a-sb/), 'close'])
  })

  it('stays if it is asked for, or if nothing in the file uses it', async () => {
    expect((await bake(painted('a'), { keepIds: ['a'] })).svg).toContain('id="a"')
    expect((await bake('<linearGradient id="a"><stop/></linearGradient>')).svg).toContain('id="a"')
  })
})

it('starts an animation that waits for one with a minified id', async () => {
  const baked = await bake(
    `<rect ${SQUARE}><set id="a" attributeName="x" to="0"/><set attributeName="fill" to="red" begin="a.begin"/></rect>`,
  )
  expect(baked.svg).toMatch(/id="(a_sb\w+)".*begin="\1\.begin"/)
})

describe('a viewBox', () => {
  const RECT = `<rect ${SQUARE}/>`

  it.each([
    ['inline', 'width="100%" height="8"', RECT],
    ['inline', 'width="1em" height="1em"', RECT],
    ['inline', SQUARE, '<rect width="100%" height="50%"/>'],
    ['inline', '', `${RECT}<use href="#of-the-page"/>`],
    ['image', 'style="width: 90px; height: 60px"', RECT],
    ['image', SQUARE, `${RECT}<script>start()</script>`],
  ])('is not added where it would change the page: %s, %s, %s', async (usage, size, content) => {
    const baked = await baker.bake({ svg: svg(content, size) }, { usage })
    expect(baked.svg).not.toMatch(/viewBox|preserveAspectRatio/)
  })
})

it('keeps what an app may replace as text', async () => {
  const content = '<style>.a { fill: rgb(0, 0, 255) }</style><!-- BARS --><!-- by hand -->'
  const baked = (await bake(content)).svg
  expect(baked).toContain('{ fill: rgb(0, 0, 255) }</style><!-- BARS --></svg>')
})

it("writes a foreignObject's content so that an HTML parser reads the same", async () => {
  const content = '<div></div><style>div > p { color: red }</style>'
  const baked = await bake(`<foreignObject ${SQUARE}>${content}</foreignObject>`, {
    isolate: false,
  })
  expect(baked.svg).toContain(content)
})

it('takes a placeholder in the geometry for a template', async () => {
  await expect(bake('<path d="M0 0H{width}V5z"/>')).rejects.toMatchObject({ code: 'TEMPLATE' })
})

it('leaves to the page the addresses that it can load', async () => {
  const baked = await bake(`<image href="/photo.png" ${SQUARE}/><use href="/icons.svg#home"/>`)
  expect([baked.svg.match(/href="\//g).length, baked.warnings]).toEqual([2, []])
})

describe('a text', () => {
  const FONT = 'font-family="Arimo" font-size="20"'
  const text = (attributes, words = 'Total') => `<text y="30" ${attributes}>${words}</text>`

  it.each([
    [text('font-size="20"'), 'font from the page'],
    [text('font-family="Arimo"'), 'font from the page'],
    [text('font-family="Arimo" font-size="1.5em"'), 'font from the page'],
    [text('style="font: 2rem Arimo"'), 'font from the page'],
    [text('font-size="20" style="font-family: var(--face, Arimo)"'), 'font from the page'],
    [`<style>.other text { font: 20px Arimo }</style>${text('')}`, 'font from the page'],
    [text(FONT, 'Hi {name}'), 'placeholder {name}'],
    [text(FONT, '%s left'), 'placeholder %s'],
    [text(FONT, 'Hi $name'), 'placeholder $name'],
    [text(FONT, 'USER_NAME'), 'placeholder USER_NAME'],
    [text(`id="line1" ${FONT}`), '#line1'],
    [text(`data-field="sum" ${FONT}`), '[data-field]'],
    [text(`id="sum" ${FONT}`), '#sum'],
    [text(`id="total" ${FONT}`, 'total'), '#total'],
    [text(FONT, 'Sum: <tspan class="value">0</tspan>'), '.value'],
  ])('%s stays live, with a note', async (content, reason) => {
    const baked = await bake(content, { strict: true })
    expect(baked.svg).toContain('<text')
    expect(baked.notes).toMatchObject([
      {
        code: reason.includes('font') ? 'FONT_FROM_PAGE' : 'TEXT_LEFT_TO_PAGE',
        message: expect.stringContaining(reason),
      },
    ])
  })

  it.each([
    `<g ${FONT}>${text('font-size="150%"', '100% sure')}</g>`,
    `<style>.label { font: 20px/1.2em Arimo }</style>${text('class="label"')}`,
    `<style>svg > g text { font-family: Arimo; font-size: 20px }</style><g>${text('')}</g>`,
    text('id="text10" class="st3"', `<tspan id="tspan8" ${FONT}>Total</tspan>`),
    text(`id="Grand total_2" ${FONT}`, 'Grand total'),
  ])('%s is outlined', async (content) => {
    const baked = await bake(content)
    expect([baked.svg.includes('<text'), baked.notes]).toEqual([false, []])
  })
})

it('groups warnings by their cause', () => {
  const warning = (code, message, file) => ({ code, message, remedy: '', file: `/app/${file}` })
  const grouped = groupWarnings(
    [
      warning('FONT_MISSING', 'No "A".', 'b.svg'),
      warning('FONT_MISSING', 'No "B".', 'b.svg'),
      warning('FONT_MISSING', 'No "A".', 'a.svg'),
      warning('BAD_LINK', 'Gone.', 'a.svg'),
      warning('BAD_LINK', 'Gone.', 'b.svg'),
      warning('BAD_LINK', '"https://a.test/1.png" is remote.', 'a.svg'),
      warning('BAD_LINK', '"https://a.test/2.png" is remote.', 'b.svg'),
    ],
    '/app',
  )
  expect(grouped.map(({ message }) => message)).toEqual([
    'No "A". This holds for 2 files: a.svg, b.svg.',
    'No "B".',
    'Gone.',
    'Gone.',
    '"https://a.test/1.png" is remote. This holds for 2 files: a.svg, b.svg.',
  ])
})
