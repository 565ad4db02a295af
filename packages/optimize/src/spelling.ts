import { parseLength, parsePixels } from '@svgbake/svg'
import { shortenColour } from './colours.ts'
import { parseStrictNumbers, spellNumber, writeNumber } from './numbers.ts'
import { parseTransform, writeTransform } from './transforms.ts'
import { namesLike } from './remember.ts'

const NUMERIC = namesLike(
  /^(?:[cdfr]?[xy]|[xy][12]|r|width|height|offset|stroke-(?:width|miterlimit|dashoffset)|(?:\w+-)?opacity)$/,
)
const TAKES_NO_UNIT = /offset|opacity|miterlimit/
const COLOUR = namesLike(/^(?:fill|stroke|color|(?:stop|flood|lighting)-color)$/)
const TRANSFORM = namesLike(/^(?:gradientT|patternT|t)ransform$/)
const NUMBER_LIST = namesLike(/^(?:values|tableValues|kernelMatrix)$/)
const SHORTEST_NUMBER = /^(?:0|-?[1-9]\d{0,8}|-?(?:[1-9]\d?)?\.\d{0,3}[1-9])$/

/** The shortest spelling of a property's value, in a declaration or an attribute. */
export function shortenProperty(name: string, value: string): string {
  if (COLOUR.test(name)) return shortenColour(value)
  if (name === 'stroke-dasharray' && /^[\d., ]+$/.test(value))
    return value
      .replace(/ *, */g, ',')
      .replace(/(?<![^ ,])\d*\.\d+(?![^ ,])/g, (number) => spellNumber(Number(number)))
  if (!NUMERIC.test(name) || SHORTEST_NUMBER.test(value) || value !== value.trim()) return value
  const length = parseLength(value)
  if (!length) return value
  // The seventh digit of a stroke's width shows at no size.
  const pixels = name === 'stroke-width' ? parsePixels(value) : undefined
  if (pixels !== undefined) return writeNumber(Number(pixels.toPrecision(6)))
  const { unit } = length
  // Alpha has 255 steps.
  if (name.endsWith('opacity') && unit === '') return writeNumber(Number(length.value.toFixed(4)))
  return spellNumber(length.value) + unit
}

export function shortenAttribute(tag: string, name: string, written: string): string {
  if (TRANSFORM.test(name)) {
    const transform = parseTransform(written)
    const value = transform ? writeTransform(transform) : written
    // On a gradient an identity overrides the transform that `href` brings.
    return name === 'transform' ? value : value || written
  }
  if (NUMBER_LIST.test(name) && tag.startsWith('fe')) {
    const numbers = parseStrictNumbers(written)
    return numbers?.length ? numbers.map(spellNumber).join(' ') : written
  }
  // Editors break base64 into lines.
  if (name.endsWith('href') && /^data:[\w/+.-]+;base64,/.test(written) && /\s/.test(written))
    return written.replace(/[ \t\n\r]/g, '')
  const value = shortenProperty(name, written)
  if (tag === 'stop' && name === 'offset' && /^[\d.]+%$/.test(value) && parseLength(value)) {
    const share = spellNumber(Number.parseFloat(value) / 100)
    return share.length < value.length ? share : value
  }
  const takesPixels =
    value.endsWith('px') && NUMERIC.test(name) && !TAKES_NO_UNIT.test(name) && !tag.startsWith('fe')
  return takesPixels ? value.replace(/^([\d.-]+)px$/, '$1') : value
}
