import names from 'color-name'
import { remembering } from './remember.ts'

function spell(channels: number[]): string {
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`.replace(
    /^#(.)\1(.)\2(.)\3$/,
    '#$1$2$3',
  )
}

const HEX_BY_NAME = new Map(
  Object.entries(names).map(([name, channels]) => [name, spell(channels)]),
)
const SHORTER_NAMES = new Map(
  [...HEX_BY_NAME]
    .filter(([name, hex]) => name.length < hex.length)
    .map(([name, hex]) => [hex, name]),
)

/**
 * The shortest spelling of a name, a `#rgb`, a `#rrggbb` or an `rgb()` of whole numbers. Any other
 * value is given back.
 */
export const shortenColour = remembering(shorten)

function shorten(value: string): string {
  const lower = value.toLowerCase().replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3')
  const channels =
    /^#(\w\w)(\w\w)(\w\w)$/
      .exec(lower)
      ?.slice(1)
      .map((part) => Number(`0x${part}`)) ??
    /^rgb\((\d+), ?(\d+), ?(\d+)\)$/.exec(lower)?.slice(1).map(Number)
  const hex = channels?.every((channel) => channel <= 255)
    ? spell(channels)
    : HEX_BY_NAME.get(lower)
  return hex === undefined ? value : (SHORTER_NAMES.get(hex) ?? hex)
}

/** Whether a value is a colour in a form that `shortenColour` gives, or `currentColor`. */
export function isSimplePaint(value: string): boolean {
  return /^#(?:[\da-f]{3}){1,2}$/i.test(value) || HEX_BY_NAME.has(value) || value === 'currentColor'
}
