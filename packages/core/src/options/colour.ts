import { createRequire } from 'node:module'
import type * as CssTree from 'css-tree'
import type { ValueKind } from './kinds.ts'
import { badValue, record } from './kinds.ts'

const HEX_DIGITS = /^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i
/**
 * No quote, backslash, semicolon, brace or comment, so a value cannot end the place where it is
 * written.
 */
const CHARACTERS = /^(?!.*\/\*)[\p{L}\p{N}_ #%(),./+*-]+$/u
/** `var(--name)`, and its fallback if it has one. */
const VARIABLE = /^var\(\s*--[\p{L}\p{N}_-]+\s*(?:,(.*))?\)$/iu
/**
 * The grammar cannot judge a function whose channels come from a variable or from another colour.
 */
const OPEN_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark)\(.*\)$/i

/** A colour to paint with. */
export const colour: ValueKind<string> = {
  fromText: (text) => (HEX_DIGITS.test(text) ? `#${text}` : text),
  placeholder: 'colour',
  read(value, place) {
    if (typeof value === 'string' && isColour(value.trim())) return value.trim()
    const remedy =
      value === ''
        ? 'In a query or a shell, leave the # out: color=ff8800.'
        : 'Give one such as teal, #f80, rgb(0 0 0), currentColor or var(--brand).'
    throw badValue(value, place, 'a CSS colour, currentColor or var(…)', remedy)
  },
}

/** Colours to paint with, by the colour that each replaces. */
export const colourMap: ValueKind<Record<string, string>> = {
  read(value, place) {
    const map = record(colour).read(value, place)
    for (const key of Object.keys(map))
      colour.read(key, { ...place, name: `A key of ${place.name}` })
    return map
  },
}

function isColour(text: string): boolean {
  if (/^currentcolor$/i.test(text)) return true
  if (text.startsWith('#')) return HEX_DIGITS.test(text.slice(1))
  if (!CHARACTERS.test(text) || /url\(/i.test(text) || !isOneValue(text)) return false
  const variable = VARIABLE.exec(text)
  if (variable) return variable[1] === undefined || isColour(variable[1].trim())
  if (OPEN_FUNCTION.test(text) && /var\(--|\(\s*from /i.test(text)) return true
  // The grammar is large, and most builds never need it.
  const { lexer } = createRequire(import.meta.url)('css-tree') as typeof CssTree
  return lexer.matchType('color', text).error === null
}

/** Whether it is a word, or a function whose last bracket closes its first. */
function isOneValue(text: string): boolean {
  const match = /^[\w-]+(?:\((.*)\))?$/.exec(text)
  if (!match) return false
  let inner = match[1] ?? ''
  while (/\([^()]*\)/.test(inner)) inner = inner.replace(/\([^()]*\)/g, '')
  return !/[()]/.test(inner)
}
