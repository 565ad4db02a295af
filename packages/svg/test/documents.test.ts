import { describe, expect, it } from 'vitest'
import { svg } from '../../../tests/support/project.ts'
import {
  findElements,
  parsePixels,
  parseSvg,
  parseViewBox,
  renameIds,
  writeSvg,
} from '../src/index.ts'
import { parseDataUri } from '../src/data-uri.ts'

const roundTrip = (markup) => writeSvg(parseSvg(markup))

describe('parsing and writing', () => {
  it('keeps white space and escapes text', () => {
    const markup = svg('<text x="a&quot;&#10;"> 1 &lt; 2 <tspan>&amp;</tspan> </text>')
    expect(roundTrip(markup)).toBe(markup)
  })

  it('expands entities that hold markup', () => {
    expect(
      roundTrip(`<!DOCTYPE svg [<!ENTITY w "4"><!ENTITY r "<rect width='&w;'/>">]>${svg('&r;')}`),
    ).toBe(svg('<rect width="4"/>'))
  })

  it('takes the prefix off SVG elements', () => {
    expect(roundTrip('<s:svg xmlns:s="http://www.w3.org/2000/svg"><s:g/></s:svg>')).toMatch(
      /^<svg .*xmlns="http:\/\/www.w3.org\/2000\/svg"><g\/><\/svg>$/,
    )
  })

  it('gives positions in the source, after a declaration', () => {
    const [, rect] = findElements(parseSvg(`<?xml version="1.0"?>\r\n${svg('\r\n  <rect/>')}`))
    expect(rect.position).toEqual({ line: 3, column: 3 })
  })

  it('names the place of malformed XML', () => {
    expect(() => parseSvg(svg('\n<g>\n</rect>'))).toThrow(
      expect.objectContaining({ code: 'MALFORMED_XML', line: 3, column: 1 }),
    )
  })
})

it('renames an id with every kind of reference, and nothing else', () => {
  const content = (id) =>
    `<style>#${id}{color:#abc;fill:url(#${id})}</style><g id="${id}" fill="#abc" style="mask:url(&quot;#${id}&quot;)" aria-labelledby="t ${id}"/>` +
    `<use href="#${id}"/><set begin="0.5s; ${id}.end+0.5s" attributeName="href" to="#${id}"/>`
  const document = parseSvg(svg(content('abc')))
  renameIds(document, (id) => (id === 'abc' ? 'x' : id))
  expect(writeSvg(document)).toBe(svg(content('x')))
})

it('reads lengths, viewBoxes and data URIs', () => {
  expect(['1in', '72pt', '6pc', '9.6e1', '50%', '1em', 'x'].map(parsePixels)).toEqual([
    96,
    96,
    96,
    96,
    undefined,
    undefined,
    undefined,
  ])
  expect(parseViewBox(' -1,.5 2e1 3')).toEqual({ x: -1, y: 0.5, width: 20, height: 3 })
  expect(['0 0 0 1', '0 0 1 -1', '0 0 1', '0 0 1px 1px'].map(parseViewBox)).toEqual([
    null,
    null,
    null,
    null,
  ])
  expect(Buffer.from(parseDataUri('data:image/svg+xml;utf8,%3Cé 100%').bytes).toString()).toBe(
    '<é 100%',
  )
})
