import type { Browser, PageScript } from '@svgbake/browser'
import { formatNumber } from '@svgbake/svg'
import names from 'color-name'
import type * as Colours from './page/colours.ts'
import type { Channels } from './page/colours.ts'
import source from './page/colours.ts?page-script'

const script: PageScript<typeof Colours> = { source }

/** A colour, however it is spelt. */
export interface Colour {
  /** `#rrggbb`, or for a colour that the page decides, `currentColor` or the text with its `var()`. */
  key: string
  alpha: number
}

/** The colours among some texts, by their spelling. */
export type Palette = Map<string, Colour>

export const CURRENT_COLOR = 'currentColor'
export const BLACK = '#000000'

const NO_COLOUR = /^(?:none|inherit|initial|unset|revert(?:-layer)?|context-(?:fill|stroke))$/i

/** Names and hex digits are read here, and all other spellings by the browser. */
export async function readPalette(spellings: string[], browser: Browser): Promise<Palette> {
  const palette: Palette = new Map()
  const others: string[] = []
  for (const spelling of new Set(spellings)) {
    const channels = readSimple(spelling.toLowerCase())
    if (channels) palette.set(spelling, colourOf(channels))
    else if (/^currentcolor$/i.test(spelling))
      palette.set(spelling, { key: CURRENT_COLOR, alpha: 1 })
    else if (/var\(|currentcolor/i.test(spelling))
      palette.set(spelling, { key: spelling, alpha: 1 })
    else if (!NO_COLOUR.test(spelling)) others.push(spelling)
  }
  if (others.length === 0) return palette
  const found = await browser.withPage((page) => page.use(script).channelsOf(others))
  found.forEach((channels, index) => {
    if (channels) palette.set(others[index]!, colourOf(channels))
  })
  return palette
}

/** The spelling of `target` with an opacity that the colour in its place had. */
export function withAlpha(target: string, alpha: number, palette: Palette): string {
  if (alpha === 1) return target
  const colour = palette.get(target)
  if (!colour?.key.startsWith('#'))
    return `color-mix(in srgb,${target} ${formatNumber(alpha * 100, 2)}%,transparent)`
  const [red, green, blue] = readHex(colour.key)
  return `rgba(${red},${green},${blue},${formatNumber(alpha * colour.alpha, 4)})`
}

/** A colour that is far from this one in every channel. */
export function oppositeOf(key: string): string {
  const channels = key.startsWith('#') ? readHex(key).slice(0, 3) : [0, 0, 0]
  return `#${channels.map((value) => (value < 128 ? 'ff' : '00')).join('')}`
}

function readSimple(text: string): Channels | undefined {
  if (text === 'transparent') return [0, 0, 0, 0]
  if (Object.hasOwn(names, text)) return [...names[text as keyof typeof names], 1]
  return /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text) ? readHex(text) : undefined
}

function readHex(text: string): Channels {
  const digits = text.length <= 5 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1)
  const [red = 0, green = 0, blue = 0, alpha = 255] = Buffer.from(digits, 'hex')
  return [red, green, blue, alpha / 255]
}

function colourOf([red, green, blue, alpha]: Channels): Colour {
  return { key: `#${Buffer.from([red, green, blue]).toString('hex')}`, alpha }
}
