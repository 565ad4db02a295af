import type { Box, Size } from '@svgbake/svg/boxes'
import type { Style } from './properties.ts'
import { INHERITED_PROPERTIES, KEY, LAYOUT_PROPERTIES, PROPERTIES } from './properties.ts'

export interface TextStyles {
  /** By key: the text and each element in it. */
  styles: Record<string, Style>
  /** Whether the text gets its styles from a `use`. */
  instanced: boolean
  /** Whether an effect on the text or around it depends on its box. */
  needsBox: boolean
  /** Whether it is a `switch`'s unused branch, or otherwise not laid out. */
  unused: boolean
  /** Why one set of outlines cannot stand for it. */
  obstacle?: string
}

/** Where a character starts and ends, the centre of its cell, and its rotation in degrees. */
export type Placement = [startX: number, startY: number, endX: number, endY: number, centreX: number, centreY: number, rotation: number]

/** In user units. Chromium rounds ascent and descent to device pixels, of which a unit has `scale`. */
export interface LineMetrics {
  ascent: number
  descent: number
  scale: number
  /** The font size, which in `ex` or `ch` is known only once the fonts are loaded. */
  size: number
}

export interface TextLayout {
  box: Box
  /** One for each UTF-16 unit. */
  placements: Placement[]
  metrics: Record<string, LineMetrics>
}

const MOST_INSTANCES = 5000
let frame: HTMLIFrameElement | undefined

/** Makes the drawing the root of a document of its own, so that `:root` matches it and its style sheets reach nothing else. */
async function show<T>(markup: string, { width, height }: Size, read: (root: SVGSVGElement) => T | Promise<T>): Promise<T> {
  if (!frame?.isConnected) {
    frame = document.body.appendChild(document.createElement('iframe'))
    // Without a doctype the frame is in quirks mode, where classes match in any case.
    frame.contentDocument!.write('<!doctype html>')
    frame.contentDocument!.close()
  }
  frame.style.cssText = `position:fixed;border:0;opacity:0;width:${width}px;height:${height}px`
  const inner = frame.contentDocument!
  const root = new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement as Element as SVGSVGElement
  for (const foreign of root.querySelectorAll('foreignObject')) foreign.replaceChildren()
  inner.documentElement?.remove()
  inner.append(root)
  try {
    // Hidden text may be shown later, by an animation or a class.
    for (const text of textsOf(root)) {
      for (const element of lineageOf(text)) if (getComputedStyle(element).display === 'none') element.style?.setProperty('display', 'inline', 'important')
    }
    return await read(root)
  }
  finally {
    root.remove()
  }
}

const keyOf = (element: Element): string => element.getAttribute(KEY)!
const textsOf = (root: Element): SVGTextElement[] => [...root.querySelectorAll<SVGTextElement>(`text[${KEY}]`)]
const partsOf = (text: Element): Element[] => [text, ...text.querySelectorAll(`[${KEY}]`)]
const lineageOf = (element: Element | null): SVGElement[] => element ? [element as SVGElement, ...lineageOf(element.parentElement)] : []

function stylesOf(text: Element): Record<string, Style> {
  return Object.fromEntries(partsOf(text).map((element) => {
    const computed = getComputedStyle(element)
    const style = Object.fromEntries(PROPERTIES.map(name => [name, computed.getPropertyValue(name)])) as Style
    // A line set on a group is not inherited, yet it is drawn along all text in the group.
    if (element === text) style['text-decoration-line'] = lineageOf(text).map(outer => getComputedStyle(outer).textDecorationLine).join(' ')
    return [keyOf(element), style]
  }))
}

function dependsOnBox(element: Element): boolean {
  const { filter, clipPath, maskImage, transformBox } = getComputedStyle(element)
  return [filter, clipPath, maskImage].some(value => value !== 'none') || transformBox !== 'view-box'
}

function animatesLayout(element: Element): boolean {
  return element.getAnimations().some(({ effect }) =>
    (effect as KeyframeEffect).getKeyframes().some(keyframe => Object.keys(keyframe).some(name => /^font|Spacing$/.test(name))))
}

/** The copies that `use` makes are closed to scripts, so this makes open ones that inherit the same. */
function expandUses(root: SVGSVGElement): SVGTextElement[] {
  const isDrawn = (element: Element): boolean => !element.closest('defs, symbol')
  const queue = [...root.querySelectorAll('use')].filter(isDrawn)
  const copies: SVGTextElement[] = []
  for (let index = 0; index < Math.min(queue.length, MOST_INSTANCES); index++) {
    const use = queue[index]!
    const target = root.getElementById(use.href.baseVal.trim().slice(1))
    if (!target || target.contains(use) || !(target.matches('text, use') || target.querySelector('text, use'))) continue
    const holder = root.ownerDocument.createElementNS(root.namespaceURI, 'g') as SVGElement
    const computed = getComputedStyle(use)
    for (const name of INHERITED_PROPERTIES) holder.style.setProperty(name, computed.getPropertyValue(name), 'important')
    if (lineageOf(use).some(dependsOnBox)) holder.style.transformBox = 'fill-box'
    holder.append(target.cloneNode(true))
    root.append(holder)
    copies.push(...textsOf(holder))
    queue.push(...holder.querySelectorAll('use'))
  }
  return copies
}

export function readStyles(markup: string, size: Size): Promise<Record<string, TextStyles>> {
  return show(markup, size, (root) => {
    const originals = textsOf(root).map(text => ({ text, styles: stylesOf(text), unused: text.getNumberOfChars() === 0 }))
    const copies = expandUses(root).map(text => ({ text, styles: stylesOf(text) }))
    return Object.fromEntries(originals.map((original) => {
      const key = keyOf(original.text)
      const instances = copies.filter(copy => keyOf(copy.text) === key)
      const instanced = instances.length > 0 && original.text.closest('defs, symbol') !== null
      const shown = instanced ? instances : [original, ...instances]
      const layouts = new Set(shown.map(({ styles }) => Object.values(styles).map(style => LAYOUT_PROPERTIES.map(name => style[name])).join()))
      const around = shown.flatMap(({ text }) => [...lineageOf(text), ...partsOf(text)])
      const obstacle = layouts.size > 1 ? '<use> shows it with different fonts' : around.some(animatesLayout) ? 'its font is animated' : undefined
      return [key, { styles: shown[0]!.styles, instanced, needsBox: around.some(dependsOnBox), unused: original.unused, obstacle }]
    }))
  })
}

export function readLayout(markup: string, size: Size): Promise<Record<string, TextLayout>> {
  return show(markup, size, async (root) => {
    await Promise.allSettled([...root.ownerDocument.fonts].map(font => font.load()))
    const context = root.ownerDocument.createElement('canvas').getContext('2d')!
    return Object.fromEntries(textsOf(root).map((text) => {
      const { a, b, c, d } = text.getScreenCTM() ?? new DOMMatrix()
      const metrics = Object.fromEntries(partsOf(text).map((element) => {
        const { fontSize, fontFamily, textRendering } = getComputedStyle(element)
        const scale = textRendering === 'geometricprecision' ? 1 : Math.hypot(a, b, c, d) / Math.SQRT2 || 1
        const size = Number.parseFloat(fontSize)
        context.font = `${size * scale}px ${fontFamily}`
        const line = context.measureText(' ')
        return [keyOf(element), { ascent: line.fontBoundingBoxAscent / scale, descent: line.fontBoundingBoxDescent / scale, scale, size }]
      }))
      const placements = Array.from({ length: text.getNumberOfChars() }, (_, index): Placement => {
        const [start, end, cell] = [text.getStartPositionOfChar(index), text.getEndPositionOfChar(index), text.getExtentOfChar(index)]
        return [start.x, start.y, end.x, end.y, cell.x + cell.width / 2, cell.y + cell.height / 2, text.getRotationOfChar(index)]
      })
      const { x, y, width, height } = text.getBBox()
      return [keyOf(text), { box: { x, y, width, height }, placements, metrics }]
    }))
  })
}
