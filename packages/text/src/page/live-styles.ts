import { withMounted } from '@svgbake/measure/mount'
import type { Size } from '@svgbake/svg'
import { expandUses } from './instances.ts'
import { emptyUses } from './mounting.ts'
import type { Style } from './properties.ts'
import { HOLDER, LAYOUT_PROPERTIES } from './properties.ts'
import { applyInTurn } from './state-changes.ts'
import { styleOf } from './styles.ts'

/** An element that holds characters, in every way that it may be shown. */
export interface HolderStyles {
  /** As the drawing opens, and then in other states and through `use`. */
  styles: Style[]
  /** Whether an animation may take its weight through the values between those of `styles`. */
  isAnimated: boolean
  /** What its style sheets and its own kind add to its words: `content`, a list marker, a value. */
  generated: string
}

const LIST_MARKERS: [style: RegExp, characters: string][] = [
  [/decimal/, '0123456789. '],
  [/roman/, 'ivxlcIVXLC. '],
  [/lower-(?:alpha|latin)/, 'abcdefghijklmnopqrstuvwxyz. '],
  [/upper-(?:alpha|latin)/, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ. '],
]

function generatedBy(element: Element): string {
  if (element.namespaceURI === 'http://www.w3.org/2000/svg') return ''
  const { display, listStyleType, textOverflow } = getComputedStyle(element)
  const content = ['::before', '::after']
    .map((part) => getComputedStyle(element, part).content)
    .join()
  const strings = Array.from(content.matchAll(/"((?:[^"\\]|\\.)*)"/g), ([, words]) => words)
  const markers = LIST_MARKERS.filter(
    ([style]) => display === 'list-item' && style.test(listStyleType),
  )
  const isInput = element.localName === 'input'
  return [
    ...strings,
    content.includes('counter') ? '0123456789' : '',
    ...markers.map(([, characters]) => characters),
    textOverflow === 'ellipsis' ? '…' : '',
    ...['value', 'placeholder'].map((name) => (isInput && element.getAttribute(name)) || ''),
  ].join('')
}

function signatureOf(style: Style): string {
  return LAYOUT_PROPERTIES.map((name) => style[name]).join('|')
}

/** Adds the styles that the holders have at this moment. */
function record(
  root: SVGSVGElement,
  found: Record<string, HolderStyles>,
  isAnimated: boolean,
): void {
  const instances = expandUses(root)
  const holders = [...root.querySelectorAll(`[${HOLDER}]`)]
  const isCopy = new Set(
    instances.flatMap(({ holder }) => [...holder.querySelectorAll(`[${HOLDER}]`)]),
  )
  const copied = new Set([...isCopy].map((copy) => copy.getAttribute(HOLDER)))
  for (const element of holders) {
    const key = element.getAttribute(HOLDER)!
    // A definition is never drawn in the styles of its own place.
    if (copied.has(key) && !isCopy.has(element) && element.closest('defs, symbol')) continue
    const entry = (found[key] ??= {
      styles: [],
      isAnimated: false,
      generated: generatedBy(element),
    })
    const style = styleOf(element)
    const signature = signatureOf(style)
    if (entry.styles.some((other) => signatureOf(other) === signature)) continue
    entry.styles.push(style)
    entry.isAnimated ||= isAnimated
  }
  for (const { holder } of instances) holder.remove()
}

/** The styles of each marked element, by its mark, and the families of the fonts that the browser refuses. */
export function readLiveStyles(
  markup: string,
  { width, height }: Size,
): Promise<{ holders: Record<string, HolderStyles>; refused: string[] }> {
  async function read(root: SVGSVGElement): ReturnType<typeof readLiveStyles> {
    emptyUses(root)
    const holders: Record<string, HolderStyles> = {}
    record(root, holders, false)
    const fonts = [...root.ownerDocument.fonts]
    await Promise.allSettled(fonts.map((font) => font.load()))
    const refused = fonts.filter(({ status }) => status === 'error').map(({ family }) => family)
    for (const { isAnimated } of applyInTurn(root)) record(root, holders, isAnimated)
    return { holders, refused }
  }
  return withMounted(markup, read, { width, height })
}
