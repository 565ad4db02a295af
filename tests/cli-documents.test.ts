import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { fetchDocument, isPublicAddress } from '../packages/cli/src/remote.ts'
import { expectSamePicture } from './support/pictures.ts'
import { createProject, svg, svgbake } from './support/project.ts'

/** Baking gives it a viewBox; the title has every character that a host format treats as its own. */
const TITLE = "it's `a` \\ é"
const DRAWING = svg(
  `<title>${TITLE}</title><rect id="rect1" class="c" width="5" height="5" fill="#080"/>`,
  'width="20" height="10"',
)
const URI = `data:image/svg+xml;base64,${Buffer.from(DRAWING).toString('base64')}`
const PERCENT_URI = `data:image/svg+xml,${encodeURIComponent(DRAWING).replaceAll("'", '%27')}`
const TEXT = '<svg viewBox="0 0 9 9"><text y="5">Hi</text></svg>'

async function expectBaked(markup) {
  expect(markup).toContain('viewBox="0 0 20 10"')
  expect(markup).toContain(TITLE)
  await expectSamePicture(markup, DRAWING)
}

/** As an image, a drawing with no viewBox is stretched to its box, and the baked one must be too. */
async function readUri(uri) {
  const markup = await (await fetch(uri)).text()
  expect(markup).toContain(' preserveAspectRatio="none"')
  return markup.replace(' preserveAspectRatio="none"', '')
}
const evaluate = (literal) => new Function(`return ${literal}`)()
const quoted = JSON.stringify(DRAWING)

/** Name, the text before, the span, the text after, and how to read the span back. */
const CASES = [
  [
    'inline.html',
    '\uFEFF<!doctype html>\r\n<p title=x>é',
    DRAWING,
    '<!-- <svg></svg> --></P>',
    (text) => text,
  ],
  ['attribute.html', "<img alt='' src=\"", URI, '#view">', readUri],
  ['style.html', '<style>a{background:url("', URI, '")}</style>', readUri],
  ['sheet.css', '/* é */ a { background : url("', URI, '") }\n', readUri],
  ['string.ts', "const a = <string>b // '\nconst icon: string = ", quoted, ';', evaluate],
  [
    'template.jsx',
    "const a = <p>it's</p>, icon = ",
    `\`${DRAWING.replace(/[`\\]/g, '\\$&')}\``,
    '\n',
    evaluate,
  ],
  ['script.py', '# "<svg></svg>"\nicon = ', quoted, '\n', JSON.parse],
  ['block.md', `\`\`\`html\n${DRAWING}\n\`\`\`\n\n<div>\n`, DRAWING, '\n</div>\n', (text) => text],
  ['image.md', `\`${URI}\` ![a](`, PERCENT_URI, ')\n', readUri],
  ['page.rst', `Code::\n\n  ${URI}\n\n.. raw:: html\n\n   `, DRAWING, '\n\nEnd\n', (text) => text],
  ['image.rst', `.. code:: html\n\n   ${DRAWING}\n\n.. image:: `, URI, '\n', readUri],
  ['notes.txt', 'See url(', PERCENT_URI, ') here', readUri],
  ['bare.txt', '', URI.split(',')[1], '\n', (text) => Buffer.from(text, 'base64').toString()],
]
const LEFT = {
  'dynamic.js': 'x = `<svg width="${w}"></svg>`',
  'dynamic.py': 'x = f"<svg width=\'{w}\'></svg>"',
  'dynamic.html': '<p> <svg viewBox="0 0 9 9"><path d="${d}"/></svg>',
}

describe('SVG inside other documents', () => {
  let root, log
  beforeAll(async () => {
    const book = zipSync({
      'a/page.xhtml': Buffer.from(`<html><body>${DRAWING}</body></html>`),
      mimetype: Buffer.from('application/epub+zip'),
      'a/art.svg': Buffer.from(DRAWING),
      'a/x.bin': Buffer.of(0, 255),
    })
    root = createProject({
      ...Object.fromEntries(
        CASES.map(([name, before, span, after]) => [name, before + span + after]),
      ),
      ...LEFT,
      'text.html': `\n ${TEXT}`,
      'handle.html':
        '<svg viewBox="0 0 9 9" font-family="serif" font-size="4"><style>p{color:red}</style><text id="count">1</text></svg>',
      'book.epub': book,
    })
    const { stdout, stderr, code } = await svgbake(root, ['bake', '*.*', '-o', 'out', '--json'])
    expect(code, stderr).toBe(0)
    log = JSON.parse(stdout)
  })
  const output = (name) => readFileSync(join(root, 'out', name), 'utf8')

  it.each(CASES)(
    'bakes the span in %s and leaves every other byte',
    async (name, before, _, after, read) => {
      const text = output(name)
      expect([text.slice(0, before.length), text.slice(-after.length)]).toEqual([before, after])
      await expectBaked(await read(text.slice(before.length, -after.length)))
    },
  )

  it('keeps the ids and classes of inline SVG', () => {
    expect(output('inline.html')).toContain('<rect id="rect1" class="c"')
  })

  it.each(Object.keys(LEFT))('leaves the interpolation in %s, with a warning', (name) => {
    expect(output(name)).toBe(LEFT[name])
    expect(log[name].warnings).toMatchObject([{ code: 'SVG_LEFT_ALONE', line: 1, column: 5 }])
  })

  it('keeps text live that takes its font from the page', () => {
    expect(output('text.html')).toContain('<text y="5">Hi</text>')
    expect(log['text.html'].warnings).toMatchObject([
      { code: 'FONT_FROM_PAGE', line: 2, column: 2 },
    ])
  })

  it('leaves the page its rules, and a text that it may address', () => {
    expect(output('handle.html')).toContain('<style>p{color:red}</style><text id="count">1</text>')
    expect(log['handle.html'].notes).toMatchObject([{ code: 'TEXT_LEFT_TO_PAGE', column: 1 }])
  })

  it('writes an ePub with its mimetype first and stored', async () => {
    const bytes = readFileSync(join(root, 'out/book.epub'))
    expect(bytes.toString('latin1', 30, 58)).toBe('mimetypeapplication/epub+zip')
    const entries = unzipSync(bytes)
    expect([...entries['a/x.bin']]).toEqual([0, 255])
    await expectBaked(Buffer.from(entries['a/art.svg']).toString())
    await expectBaked(
      Buffer.from(entries['a/page.xhtml'])
        .toString()
        .replace(/<\/?(?:html|body)>/g, ''),
    )
  })

  it('takes a data URI as an argument, and a format on stdin', async () => {
    await expectBaked(await readUri((await svgbake(root, ['bake', URI])).stdout))
    await expectBaked(
      (await svgbake(root, ['bake', '-', '--format', 'html'], { input: DRAWING })).stdout,
    )
  })
})

describe('addresses', () => {
  const requests = []
  const server = createServer(({ url }, response) => {
    requests.push(url)
    if (url === '/moved') response.writeHead(302, { location: '/a.svg' }).end()
    else if (url !== '/slow') response.end(DRAWING)
  })
  const rules = { allows: () => true, maxBytes: 10_000, timeout: 60_000 }
  let origin
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    origin = `http://127.0.0.1:${server.address().port}`
  })
  afterAll(() => void server.close().closeAllConnections())

  it('refuses a loopback host without contacting it, unless allowed', async () => {
    const root = createProject()
    expect(await svgbake(root, ['bake', `${origin}/a.svg`])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--allow-private'),
    })
    expect(requests).toEqual([])
    await expectBaked((await svgbake(root, ['bake', `${origin}/moved`, '--allow-private'])).stdout)
  })

  it('checks the address again after a redirect', async () => {
    requests.length = 0
    await expect(
      fetchDocument(`${origin}/moved`, { ...rules, allows: () => requests.length === 0 }),
    ).rejects.toMatchObject({ code: 'PRIVATE_ADDRESS' })
    expect(requests).toEqual(['/moved'])
  })

  it('stops at the size limit and at the deadline', async () => {
    await expect(
      fetchDocument(`${origin}/a.svg`, { ...rules, maxBytes: 10 }),
    ).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
    await expect(fetchDocument(`${origin}/slow`, { ...rules, timeout: 50 })).rejects.toThrow(
      'within 50 ms',
    )
  })

  it('classifies addresses', () => {
    expect(
      [
        '127.0.0.1',
        '10.1.2.3',
        '172.16.0.1',
        '192.168.0.1',
        '169.254.1.1',
        '100.64.0.1',
        '0.0.0.0',
        '::1',
        'fd00::1',
        'fe80::1',
        '::ffff:10.0.0.1',
      ].filter(isPublicAddress),
    ).toEqual([])
    expect(['172.32.0.1', '2600::1'].map(isPublicAddress)).toEqual([true, true])
  })
})
