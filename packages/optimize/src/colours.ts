import names from 'color-name'

function spell([red = 0, green = 0, blue = 0]: number[]): string {
  return shortenHex(`#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`)
}

function shortenHex(hex: string): string {
  const repeats = hex.length === 7 && hex[1] === hex[2] && hex[3] === hex[4] && hex[5] === hex[6]
  return repeats ? `#${hex[1]}${hex[3]}${hex[5]}` : hex
}

const HEX = /^#(?:[\da-f]{3}){1,2}$/i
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
export function shortenColour(value: string): string {
  const hex = hexOf(value.toLowerCase())
  return hex === undefined ? value : (SHORTER_NAMES.get(hex) ?? hex)
}

function hexOf(colour: string): string | undefined {
  if (HEX.test(colour)) return shortenHex(colour)
  const channels = /^rgb\((\d+), ?(\d+), ?(\d+)\)$/.exec(colour)?.slice(1).map(Number)
  return channels?.every((channel) => channel <= 255) ? spell(channels) : HEX_BY_NAME.get(colour)
}

/** Whether a value is a colour in a form that `shortenColour` gives, or `currentColor`. */
export function isSimplePaint(value: string): boolean {
  return HEX.test(value) || HEX_BY_NAME.has(value) || value === 'currentColor'
}
