import { expect } from 'vitest'
import { svg } from '../../../../tests/support/project.ts'
import { openFont } from '../../../fonts/src/face.ts'
import { baker, drawing } from './drawings.ts'
import { fontFace, fontFile } from './fonts.ts'

/** Bakes a drawing, and expects all of its text to stay live in fonts that it carries. */
export async function embed(source, options = {}) {
  const baked = await baker.bake({ svg: source }, { text: 'embed', optimize: true, ...options })
  expect(baked).toMatchObject({ warnings: [], notes: [], textForm: 'embed' })
  return baked.svg
}

export function fontsIn(markup) {
  const files = Array.from(markup.matchAll(/data:font\/\w+;base64,([\w+/=]+)/g), ([, data]) => data)
  return Promise.all(files.map((data) => openFont(Buffer.from(data, 'base64'), 0)))
}

export const label = (html, style = '') =>
  `<foreignObject width="100" height="100"><div xmlns="http://www.w3.org/1999/xhtml" style="${style}">${html}</div></foreignObject>`

/** The drawing as it looks under the pointer, in print, and once its animations have run. */
export const inState = (markup) =>
  markup
    .replaceAll(':hover', ':not(:hover)')
    .replace('@media print', '@media all')
    .replace(/ 9s linear paused/, ' 9s linear -5s paused')
    .replace(
      /<text([^>]*)>([^<]*)<set attributeName="([^"]+)" to="([^"]+)"[^>]*>/,
      '<text$1 $3="$4">$2',
    )

const WORDS =
  'Quartz Jovial Bexley Whisky Kumquat Fjord Zephyr Nimbus Glacier Upland Dovecote Pixel Marsh Yonder Linden Tundra'.split(
    ' ',
  )

export const CHART = svg(
  Array.from(
    { length: 300 },
    (_, index) =>
      `<text x="${(index % 10) * 100}" y="${15 + Math.floor(index / 10) * 20}" font-family="Arial" font-size="12">${WORDS[index % WORDS.length]} ${(index * 37) % 1000}.${index % 10}%</text>`,
  ).join(''),
  'viewBox="0 0 1000 620"',
)

const own = (variant, descriptors) =>
  fontFace('Own', fontFile('tinos', `latin-${variant}.woff2`), descriptors)
const FAMILY =
  own('400-normal') + own('700-normal', 'font-weight:700') + own('400-italic', 'font-style:italic')
const second = (id, subset = 'latin') =>
  FAMILY + fontFace('Second', fontFile(id, `${subset}-400-normal.woff2`))
const TWO = second('cousine')
const variable = (file, descriptors) =>
  fontFace(
    'Own',
    fontFile('roboto-flex', `latin-${file}-normal.woff2`, '@fontsource-variable'),
    descriptors,
  )

/** Drawings that carry whole fonts, so that every browser draws them, and their subsets, in the same faces. */
export const EMBEDDING_CASES = {
  'kerned text with ligatures': drawing('<text y="50">AVA office</text>'),
  'text with features and case': drawing(
    '<text y="30" font-variant="small-caps">Exams</text><text y="60" style="text-transform:uppercase">loud</text><text y="90" style="font-variant-numeric:diagonal-fractions">1/2 a\u0301</text>',
    variable('wght'),
  ),
  'synthetic bold and italic': drawing(
    '<text y="50" font-weight="bold" font-style="italic">Heavy</text>',
  ),
  'Arabic that falls back': drawing(
    '<text x="5" y="50">a مرحبًا لا</text>',
    second('noto-sans-arabic', 'arabic'),
  ),
  'Devanagari conjuncts': drawing(
    '<text x="5" y="50">क्षत्रिय किताब</text>',
    second('noto-sans-devanagari', 'devanagari'),
  ),
  'axes of a variable font': drawing(
    '<text y="25" font-weight="850">Heavy</text><text y="55" font-stretch="50%">Narrow</text><text y="85" style="font-variation-settings:\'GRAD\' 150">Grade</text>',
    variable('full', 'font-weight:100 1000;font-stretch:25% 151%'),
  ),
  'one weight of a variable font': drawing(
    '<text y="50" font-weight="800">Heavy</text>',
    variable('wght', 'font-weight:100 1000'),
  ),
  'lists in rules, shorthands and variables': drawing(
    '<style>.a{font:italic 20px/normal"Own"!important}.b{--face:Second;font-family:var(--face)}</style><text class="a" y="30">Rule</text><text class="b" y="60">Var</text><text y="90" style="font:bold large Own,Second">Short</text>',
    TWO,
  ),
  'a text that use shows in two fonts': drawing(
    '<defs><text id="t" y="30">Use</text></defs><use href="#t"/><use href="#t" y="40" font-family="Second"/>',
    TWO,
  ),
  'a symbol that takes its font from use': drawing(
    '<symbol id="s"><text y="30">Use</text></symbol><use href="#s" font-family="Second" font-size="30"/>',
    TWO,
  ),
  'HTML labels': drawing(
    `<style>b::after{content:"!"}</style><switch>${label('An <b>HTML</b> <font face="Second">label</font> that <i>wraps</i>')}<text y="50">Plain</text></switch>`,
    TWO,
  ),
  'text that changes on hover': drawing(
    '<style>g:hover .a{font-weight:bold}.b:hover{font-family:Second;text-transform:uppercase}</style><g><text class="a" y="30">Bold</text></g><text class="b" y="70">mono</text>',
    TWO,
  ),
  'text that changes in print': drawing(
    '<style>@media print{text{font-style:italic}}</style><text y="50">Paper</text>',
    TWO,
  ),
  'text that changes in a CSS animation': drawing(
    '<style>@keyframes k{to{font-weight:900}}text{animation:k 9s linear paused}</style><text y="50">Grow</text>',
    variable('wght', 'font-weight:100 1000'),
  ),
  'text that changes by SMIL': drawing(
    '<text y="50">Swap<set attributeName="font-family" to="Second" begin="5s"/></text>',
    TWO,
  ),
}
