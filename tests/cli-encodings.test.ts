import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import { beforeAll, expect, it } from 'vitest'
import { createProject, svg, svgbake } from './support/project.ts'

/** Each character of the text is one byte. */
const bytes = (text) => Buffer.from(text, 'latin1')
const utf16le = (text) => Buffer.from(text, 'utf16le')
const utf16be = (text) => utf16le(text).swap16()

const drawing = (title) =>
  svg(`<title>${title}</title><path d="M0 0h5v5z"/>`, 'width="20" height="10"')
const inPython = (title) => `'${drawing(title)}'`

/** 日本 in Shift JIS; and 表, which ends in the byte of a backslash, with NEC's second code for ≒. */
const JAPAN = '\x93\xFA\x96\x7B'
const TRAPS = '\x95\x5C\x87\x90'

/** Name, how it is encoded and read, the text before the SVG, the SVG, the text after it, and the title as it is written. */
const CASES = [
  ['le.html', utf16le, 'utf-16le', '\uFEFF<p>é😀', drawing('é😀'), '\r\n\uD800', 'é😀'],
  ['be.md', utf16be, 'utf-16be', '\uFEFF# é\n\n', drawing('é'), '\n', 'é'],
  ['unmarked.js', utf16le, 'utf-16le', 'a = ', inPython('é'), ' // é', 'é'],
  [
    'meta.html',
    bytes,
    'iso-8859-15',
    '<!-- <meta charset=koi8-r> --><meta name=a content="charset=koi8-r"><META CHARSET=iso-8859-15>\xA4',
    drawing('\xA4 &#x4e2d;'),
    '\xE9',
    '€ &#x4e2d;',
  ],
  [
    'equiv.html',
    bytes,
    'shift_jis',
    `<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">${TRAPS}`,
    drawing(JAPAN),
    TRAPS,
    '日本',
  ],
  [
    'switching.html',
    bytes,
    'iso-2022-jp',
    '<meta charset="iso-2022-jp">\x1B$BF|\x1B(B',
    drawing('\x1B$BF|\x1B(B'),
    '\x1B$BK\\\x1B(B',
    '&#x65e5;',
  ],
  [
    'page.xhtml',
    bytes,
    'windows-1251',
    '<?xml version="1.0" encoding="windows-1251"?><html><meta charset="utf-8"/>\x98',
    drawing('\xC4\xE0 &#xe9;'),
    '</html>',
    'Да &#xe9;',
  ],
  [
    'script.py',
    bytes,
    'ibm866',
    '#!/usr/bin/python\n# -*- coding: cp866 -*-\n# \xFF\nicon = ',
    inPython('\x84\xA0 \\U0001F600'),
    '\n',
    'Да \\U0001f600',
  ],
  ['ascii.html', bytes, 'ascii', '<p>', drawing('&eacute;'), '', '&#xe9;'],
  ['stray.html', bytes, 'utf-8', '<meta charset=utf-8>\xE9', drawing('\xC3\xA9'), '\xF0\x9F', 'é'],
  ['undeclared.md', bytes, 'ascii', 'caf\xE9 \xE9', drawing('e'), '\xE9\n', 'e'],
]

const rule = (title) => `a{background:url('data:image/svg+xml,${drawing(title)}')}`
const SHEET = `@charset "Shift_JIS";/*${TRAPS}*/${rule(JAPAN)}/*${TRAPS}*/${rule('b')}`
const AMBIGUOUS = `<p>\n${drawing('caf\xE9')}`
const CHAPTER = `\uFEFF<html><body>${drawing('é')}</body></html>`

let root, log
beforeAll(async () => {
  root = createProject({
    ...Object.fromEntries(
      CASES.map(([name, encode, , before, span, after]) => [name, encode(before + span + after)]),
    ),
    'sheet.css': bytes(SHEET),
    'ambiguous.html': bytes(AMBIGUOUS),
    'book.epub': zipSync({ mimetype: bytes('application/epub+zip'), 'a.xhtml': utf16be(CHAPTER) }),
  })
  const { stdout, stderr, code } = await svgbake(root, ['bake', '*.*', '--in-place', '--json'])
  expect(code, stderr).toBe(0)
  log = JSON.parse(stdout)
})
const output = (name) => readFileSync(join(root, name))

it.each(CASES)(
  'writes %s back in its encoding, with every other byte the same',
  (name, encode, encoding, before, _, after, title) => {
    const written = output(name)
    const start = encode(before).length
    const end = written.length - encode(after).length
    expect(written.subarray(0, start)).toEqual(encode(before))
    expect(written.subarray(end)).toEqual(encode(after))
    const baked = new TextDecoder(encoding).decode(written.subarray(start, end))
    expect(baked).toMatch(/^'?<svg [^>]*viewBox="0 0 20 10".*<\/svg>'?$/)
    expect(baked).toContain(`<title>${title}</title>`)
  },
)

it('reads a style sheet by its @charset, and keeps the bytes between its addresses', () => {
  const written = output('sheet.css').toString('latin1')
  const withoutUris = (css) => css.replace(/url\(.*?\)}/g, '')
  expect(withoutUris(written)).toBe(withoutUris(SHEET))
  expect(written).toContain(encodeURIComponent('<title>日本<'))
  expect(written.match(/viewBox/g)).toHaveLength(2)
})

it('does not guess what undeclared bytes in an SVG mean', () => {
  expect(output('ambiguous.html')).toEqual(bytes(AMBIGUOUS))
  expect(log['ambiguous.html'].warnings).toMatchObject([
    { code: 'SVG_LEFT_ALONE', line: 2, remedy: expect.stringContaining('Declare') },
  ])
})

it('keeps the encoding of a chapter in an ePub', () => {
  const chapter = unzipSync(output('book.epub'))['a.xhtml']
  expect([...chapter.subarray(0, 4)]).toEqual([0xfe, 0xff, 0, 0x3c])
  expect(new TextDecoder('utf-16be').decode(chapter)).toMatch(/viewBox="0 0 20 10".*<title>é</)
})

it('finds nothing more to change', async () => {
  expect(await svgbake(root, ['bake', '*.*', '--check'])).toMatchObject({ code: 0 })
})

it('gives the text, not the bytes, in --json', async () => {
  const { stdout } = await svgbake(root, ['bake', 'be.md', '--json'])
  expect(JSON.parse(stdout)['be.md'].content).toContain('# é\n\n<svg')
})
