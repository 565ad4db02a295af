import { gzipSync } from 'node:zlib'
import { expect } from 'vitest'
import { square } from './hosts.ts'
import { svg } from './project.ts'

const LOOSE = square(10, '')
const BOX = { x: 10, y: 20, width: 30, height: 40 }

const IMPORTS = {
  plain: './art/é logo.svg',
  url: './art/é logo.svg?url',
  raw: './art/é logo.svg?raw',
  inline: './art/é logo.svg?inline',
  file: './art/é logo.svg?no-inline',
  fragment: './art/é logo.svg?no-inline#square',
  padded: './art/é logo.svg?viewBox=crop&padding=4&raw',
  paddedPlain: './art/é logo.svg?viewBox=crop&padding=4',
  original: './art/é logo.svg?bake=false&raw',
  originalUrl: './art/é logo.svg?bake=false&url',
  boxes: './art/é logo.svg?bbox',
  meta: './art/é logo.svg?meta',
  part: './art/sheet.svg?id=star&raw',
  packed: './art/packed.svgz',
  windows: '.\\\\art\\\\é logo.svg?raw',
  foreign: './art/é logo.svg?data&raw',
  aliased: '@art/é logo.svg?raw',
  excluded: './art/excluded.svg?raw',
  vendor: 'icons/a.svg?raw',
  vendorAsked: 'icons/a.svg?viewBox=repair&raw',
  vendorWalk: 'icons/run.frames?meta',
  walk: './art/walk.frames',
  walkRaw: './art/walk.frames?raw',
  walkMeta: '@art/walk.frames?fps=4&meta',
  walkBoxes: './art/walk.frames?bbox',
  sheet: './art/icons.sprite',
  sheetRaw: './art/icons.sprite?color=red&raw',
  script: './art/hero.sprite',
  imported: '#lib/walk.frames?meta',
  poster: './art/walk.frames?frame=2&bbox',
}

/** An app with every kind of import, to be built with `OPTIONS`. */
export const FILES = {
  'art/é logo.svg': LOOSE,
  'art/excluded.svg': LOOSE,
  'art/packed.svgz': gzipSync(LOOSE),
  'art/sheet.svg': svg(
    '<rect width="5" height="5"/><rect id="star" x="50" y="60" width="7" height="8"/>',
  ),
  'art/walk.frames/2.svg': square(0),
  'art/walk.frames/10.svg': square(50),
  'art/icons.sprite/left.svg': square(0),
  'art/icons.sprite/right.svg': square(50, 'width="90" height="70"'),
  'art/hero.sprite.js': 'export default "a script"',
  'package.json': '{ "imports": { "#lib/*": "./art/*" } }',
  'node_modules/icons/package.json': '{ "name": "icons" }',
  'node_modules/icons/a.svg': LOOSE,
  'node_modules/icons/run.frames/1.svg': square(0),
  'main.js': `${Object.entries(IMPORTS)
    .map(([name, path]) => `export { default as ${name} } from '${path}'`)
    .join('\n')}
    export { symbols } from './art/icons.sprite'
    export { full } from './art/é logo.svg?bbox'
    export { src } from './art/é logo.svg?meta'`,
}

export const OPTIONS = { exclude: ['**/excluded.svg'] }

export async function expectImports(values, read, host) {
  for (const name of ['plain', 'url', 'inline', 'file', 'fragment', 'src', 'packed'])
    expect(await read(values[name]), name).toBe(values.raw)
  expect(await read(values.paddedPlain)).toBe(values.padded)
  expect(await read(values.originalUrl)).toBe(LOOSE)
  expect((await read(values.walk)).replace(/>\s+</g, '><').trim().slice(0, 200)).toBe(
    values.walkRaw.replace(/>\s+</g, '><').replace(/\s+/g, ' ').slice(0, 200),
  )
  expect(await read(values.walkMeta.src)).toContain('dur="0.5s"')
  if (host !== 'turbopack') await expectSprite(values, read)
  expect(values).toMatchObject({
    raw: expect.stringContaining('viewBox="10 20 30 40"'),
    inline: expect.stringMatching(/^data:image\/svg\+xml/),
    file: expect.stringMatching(/^(?!data:).*\.svg/),
    // The names that Rspack and Next give to assets have no fragment.
    fragment: expect.stringMatching(
      /^(?:rs|turbopack|next)/.test(host) ? /\.svg/ : /\.svg.*#square$/,
    ),
    src: expect.stringMatching(/^(?!data:).*\.svg/),
    padded: expect.stringContaining('viewBox="6 16 38 48"'),
    part: expect.stringContaining('viewBox="50 60 7 8"'),
    script: 'a script',
    imported: { frameCount: 2 },
    original: LOOSE,
    excluded: LOOSE,
    vendor: LOOSE,
    vendorAsked: values.raw,
    foreign: values.raw,
    aliased: values.raw,
    windows: values.raw,
    boxes: { visible: BOX, full: BOX, viewBox: BOX, elements: { square: BOX } },
    full: BOX,
    meta: { src: values.src, width: 30, height: 40, viewBox: BOX },
    vendorWalk: { frameCount: 1 },
    walkRaw: expect.stringContaining('#FRAME00001;#FRAME00002'),
    walkMeta: {
      src: expect.stringMatching(/^(?!data:).*\.svg/),
      frameCount: 2,
      fps: 4,
      duration: 0.5,
    },
    walkBoxes: {
      frames: [
        { ...BOX, x: 0 },
        { ...BOX, x: 50 },
      ],
    },
    poster: { full: { ...BOX, x: 50 } },
  })
}

async function expectSprite(values, read) {
  expect(await read(values.sheet)).toMatch(/<symbol id="right"/)
  expect(values).toMatchObject({
    sheet: expect.stringMatching(/^(?!data:).*\.svg/),
    symbols: {
      left: { href: `${values.sheet}#left` },
      right: {
        src: `${values.sheet}#right-view`,
        viewBox: { x: 0, y: 0, width: 90, height: 70 },
        width: 90,
        height: 70,
      },
    },
    sheetRaw: expect.stringMatching(/<symbol id="left".*red/),
  })
}
