import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import {
  formatViewBox,
  overhangs,
  parseLength,
  parseNumbers,
  parsePixels,
  parseSvg,
  parseViewBox,
  snapOutward,
  writeSvg,
} from '../src/index.ts'
import { SvgbakeError } from '../src/problems.ts'
import { decodeSvg } from '../src/decode.ts'
import { parseDataUri, toBase64Uri } from '../src/data-uri.ts'

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 200 })
const number = fc.integer({ min: -1e9, max: 1e9 }).map((value) => value / 1000)
const size = fc.integer({ min: 1, max: 1e9 }).map((value) => value / 1000)
const box = fc.record(
  { x: number, y: number, width: size, height: size },
  { noNullPrototype: true },
)

it('decodes any text from any Unicode form, gzipped or not', () => {
  const FORMS = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\uFEFF${text}`),
    ...['', '\uFEFF'].flatMap((mark) => [
      (text) => Buffer.from(mark + text, 'utf16le'),
      (text) => Buffer.from(mark + text, 'utf16le').swap16(),
    ]),
  ]
  check(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom(...FORMS),
    fc.boolean(),
    (text, encode, zips) => {
      const markup = `<svg>${text}</svg>`
      expect(decodeSvg(zips ? gzipSync(encode(markup)) : encode(markup))).toBe(markup)
    },
  )
})

it('answers a damaged file with a drawing or with an error of its own', () => {
  const whole = Buffer.from(
    '<?xml version="1.0" encoding="utf-8"?><!DOCTYPE svg [<!ENTITY a "b">]><svg xmlns:x="y"><!-- c --><x:g id="&a;"><![CDATA[d]]>&#233;</x:g></svg>',
  )
  check(
    fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 3 }),
    fc.nat(whole.length * 3),
    (damage, length) => {
      const bytes = Buffer.from(whole)
      for (const [index, byte] of damage) bytes[index] = byte
      let written
      try {
        written = writeSvg(parseSvg(decodeSvg(bytes.subarray(0, length))))
      } catch (error) {
        expect(error).toBeInstanceOf(SvgbakeError)
        return
      }
      expect(writeSvg(parseSvg(written))).toBe(written)
    },
  )
})

it('reads a length in any notation and unit', () => {
  check(
    number,
    fc.constantFrom(
      ['', 1],
      ['PX', 1],
      ['in', 96],
      ['cm', 4800 / 127],
      ['mm', 480 / 127],
      ['pt', 4 / 3],
      ['pc', 16],
    ),
    fc.boolean(),
    (value, [unit, pixels], scientific) => {
      const text = ` ${scientific ? value.toExponential() : value}${unit} `
      expect(parseLength(text)).toEqual({ value, unit: unit.toLowerCase() })
      expect(parsePixels(text)).toBeCloseTo(value * pixels, 6)
    },
  )
})

it('reads numbers with any separators, and a viewBox as it writes one', () => {
  check(
    fc.array(number),
    fc.constantFrom(' ', ',', ' , ', '\n\t'),
    (numbers, separator) => void expect(parseNumbers(numbers.join(separator))).toEqual(numbers),
  )
  check(box, (given) => void expect(parseViewBox(formatViewBox(given))).toEqual(given))
})

it('never cuts a box by snapping it', () => {
  check(box, fc.constantFrom(0.01, 0.25, 1, 1000), (given, step) => {
    const snapped = snapOutward(given, step)
    expect([overhangs(given, snapped, step / 1e5), overhangs(snapped, given, step)]).toEqual([
      false,
      false,
    ])
  })
})

it('reads a data URI as fetch does', async () => {
  const body = fc
    .string({ unit: fc.constantFrom(...'<a>"\' é%2Fz,;=😀') })
    .map((text) => `${text}.`)
  await fc.assert(
    fc.asyncProperty(
      body,
      fc.constantFrom('', ';utf8', ';charset=utf-8'),
      async (text, parameter) => {
        for (const uri of [
          `data:image/svg+xml${parameter},${text}`,
          `data:image/svg+xml${parameter},${encodeURIComponent(text)}`,
          toBase64Uri('image/svg+xml', Buffer.from(text)),
        ]) {
          expect(parseDataUri(uri)).toMatchObject({
            mediaType: 'image/svg+xml',
            bytes: Buffer.from(await (await fetch(uri)).arrayBuffer()),
          })
        }
      },
    ),
    { seed: 7, numRuns: 100 },
  )
})
