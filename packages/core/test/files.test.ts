import { gzipSync } from 'node:zlib'
import { describe, expect, it, onTestFinished } from 'vitest'
import { draw, expectSamePicture } from '../../../tests/support/pictures.ts'
import { createProject, svg, writeFiles } from '../../../tests/support/project.ts'
import { createBaker } from '../src/index.ts'

const tile = (fill) => svg(`<rect width="100" height="100" fill="${fill}"/>`)
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')

function bakerIn(root, options) {
  const baker = createBaker({ root, ...options })
  onTestFinished(() => baker.close())
  return baker
}

it('embeds a linked image, and caches the result until the image changes', async () => {
  const root = createProject({
    'a.svg': svg('<image href="tile.svg" width="100" height="100"/>'),
    'tile.svg': tile('red'),
  })
  const baker = bakerIn(root, { cache: 'cache' })
  const bake = async () => {
    const { cached, svg } = await baker.bake({ file: 'a.svg' })
    return [cached, (await draw(svg, 10)).at(5, 5)]
  }
  expect([await bake(), await bake()]).toEqual([
    [false, [255, 0, 0, 255]],
    [true, [255, 0, 0, 255]],
  ])
  writeFiles(root, { 'tile.svg': tile('blue') })
  expect(await bake()).toEqual([false, [0, 0, 255, 255]])
})

it('only warns of a cache that cannot be written', async () => {
  const { warnings } = await bakerIn(createProject({ blocked: '' }), { cache: 'blocked' }).bake({
    svg: tile('red'),
  })
  expect(warnings).toMatchObject([{ code: 'CACHE_UNWRITABLE' }])
})

describe('a file as people save it', () => {
  const XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"'
  const CLEAN = svg(
    '<title>é\u00A0ü</title>\n<g><circle id="dot" r="5"/>\n<use xlink:href="#dot" x="20"/></g>',
    `viewBox="0 0 100 100" ${XLINK}`,
  )
  const ILLUSTRATOR = `<?xml version="1.0" encoding="utf-8"?>\n<!-- Generator: Adobe Illustrator -->
    <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [\n\t<!ENTITY ns_svg "http://www.w3.org/2000/svg">\n\t<!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">\n]>
    ${CLEAN.replace('"http://www.w3.org/2000/svg"', '"&ns_svg;" xmlns:i="&ns_ai;"')
      .replace(
        '<g>',
        '<switch><foreignObject requiredExtensions="&ns_ai;" width="1" height="1"><i:pgfRef xlink:href="#pgf"/></foreignObject><g i:extraneous="self">',
      )
      .replace(
        /<use.*\/>/,
        '<switch i:objectType="pointText"><foreignObject requiredExtensions="http://ns.adobe.com/Flows/1.0/"><p>Words</p></foreignObject>$&</switch>',
      )
      .replace('</g>', '</g></switch><i:pgf id="pgf"><![CDATA[eJzsvWuP]]></i:pgf>')}`

  it.each([
    ['a byte-order mark', 'a.svg', `\uFEFF${CLEAN}`],
    ['UTF-16', 'a.svg', utf16(`<?xml version="1.0" encoding="UTF-16"?>${CLEAN}`)],
    ['big-endian UTF-16', 'a.svg', utf16(CLEAN).swap16()],
    [
      'a declared encoding',
      'a.svg',
      Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${CLEAN}`, 'latin1'),
    ],
    ['an undeclared one', 'a.svg', Buffer.from(CLEAN, 'latin1')],
    [
      'one legacy byte among UTF-8',
      'a.svg',
      Buffer.from(Buffer.from(CLEAN).toString('latin1').replace('Ã¼', 'ü'), 'latin1'),
    ],
    [
      'CRLF and text before the declaration',
      'a.svg',
      `\n<!-- saved -->\n<?xml version="1.0"?>\n${CLEAN}`.replaceAll('\n', '\r\n'),
    ],
    ['gzip named .svg', 'a.SVG', gzipSync(CLEAN)],
    ['no gzip named .svgz', 'a.svgz', CLEAN],
    ['no namespaces', 'a.svg', CLEAN.replace(/ xmlns[:\w]*="[^"]*"/g, '')],
    ['a prefix', 'a.svg', CLEAN.replace(/<\/?/g, '$&svg:').replace('xmlns=', 'xmlns:svg=')],
    [
      "Illustrator's data outside a switch",
      'a.svg',
      CLEAN.replace(
        '<g>',
        '<g><foreignObject requiredExtensions="http://ns.adobe.com/AdobeIllustrator/10.0/"/>',
      ),
    ],
    ['HTML entities', 'a.svg', CLEAN.replace('é\u00A0', '&eacute;&nbsp;')],
    ["Illustrator's entities and switch", 'a.svg', ILLUSTRATOR],
  ])('with %s gives the same result', async (_, file, content) => {
    const baker = bakerIn(createProject({ [file]: content }))
    const sorted = ({ svg, warnings }) => [
      svg.replace(/<svg ([^>]*)>/, (_, attributes) =>
        attributes
          .match(/\S+="[^"]*"/g)
          .sort()
          .join(),
      ),
      warnings,
    ]
    expect(sorted(await baker.bake({ file }))).toEqual(sorted(await baker.bake({ svg: CLEAN })))
  })

  const SHAPE = '<path d="M10 10h50v30H10z" fill="#f80"/>'

  it.each([
    [
      'Inkscape',
      /inkscape|sodipodi|rdf|layer1/,
      svg(
        `<sodipodi:namedview id="namedview1" inkscape:zoom="2"/><metadata><rdf:RDF/></metadata><defs id="defs1"/><g inkscape:groupmode="layer" id="layer1" transform="translate(-5,-5)"><rect id="rect1" style="fill:#ff8800;fill-opacity:1;stroke-width:0.264583" x="15" y="15" width="50" height="30"/></g>`,
        'width="100mm" height="100mm" viewBox="0 0 100 100" version="1.1" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"',
      ),
    ],
    [
      'Figma',
      /clip0/,
      svg(
        `<g clip-path="url(#clip0_12_34)">${SHAPE}</g><defs><clipPath id="clip0_12_34"><rect width="100" height="100" fill="white"/></clipPath></defs>`,
        'width="100" height="100" viewBox="0 0 100 100" fill="none"',
      ),
    ],
    [
      'Sketch',
      /sketch|Page-1/i,
      svg(
        `<!-- Generator: Sketch 52.6 --><desc>Created with Sketch.</desc><g id="Page-1" stroke="none" fill="none" fill-rule="evenodd" sketch:type="MSPage">${SHAPE}</g>`,
        'width="100px" height="100px" viewBox="0 0 100 100" xmlns:sketch="http://www.bohemiancoding.com/sketch/ns"',
      ),
    ],
  ])("from %s loses the editor's notes and keeps its picture", async (_, notes, source) => {
    const baked = await bakerIn(createProject()).bake({ svg: source })
    expect(baked.svg).not.toMatch(notes)
    await expectSamePicture(baked.svg, svg(SHAPE))
  })

  it.each([
    ['json', '\uFEFF{\r\n  "padding": 3\r\n}'],
    ['yaml', utf16('# für\r\npadding: 3\r\n')],
    ['ts', Buffer.from('// für\r\nexport default { padding: 3 as number }', 'latin1')],
  ])('is read as a %s config too', async (extension, content) => {
    expect(
      (
        await bakerIn(createProject({ [`svgbake.config.${extension}`]: content })).settings()
      ).optionsFor(undefined).padding,
    ).toBe(3)
  })
})

it.each(['', '<?xml version="1.0" encoding="windows-1252"?>'])(
  'reads the quotes and the euro of Windows-1252 after %j',
  async (declaration) => {
    const { svg: baked } = await bakerIn(createProject()).bake({
      svg: Buffer.from(declaration + svg('<title>\x93\x80 5\x94</title>'), 'latin1'),
    })
    expect(baked).toContain('“€ 5”')
  },
)

it.each([
  ['', 'is empty'],
  ['\uFEFF\r\n', 'is empty'],
  [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'is a PNG image'],
  ['\n<!DOCTYPE html>\n<html lang=en><svg></svg>', 'is an HTML page'],
  [gzipSync('<html><body>404</body></html>'), 'is an HTML page'],
  [
    'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n',
    'is a Git LFS pointer',
  ],
  ['<svg>\n  <g></svg>', /a\.svg:2:6: Malformed XML: Missing end tag for element g/],
])('names the broken file %#', async (content, message) => {
  await expect(
    bakerIn(createProject({ 'a.svg': content })).bake({ file: 'a.svg' }),
  ).rejects.toThrow(message)
})
