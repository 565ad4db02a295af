import { withMounted } from '@svgbake/measure/mount'
import type { Box, Size } from '@svgbake/svg'
import type { Matrix } from '../contours.ts'
import type { Style } from './properties.ts'
import {
  CONDITIONAL,
  INHERITED_PROPERTIES,
  KEY,
  LAYOUT_PROPERTIES,
  PROPERTIES,
} from './properties.ts'
import { findChanges, PAINT_PROPERTY, SHAPING_PROPERTY } from './states.ts'

export { countFaults } from './compare.ts'

export interface TextStyles {
  /** By key: the text and each element in it. */
  styles: Record<string, Style>
  /** The groups around it that ask for a line decoration, from the outermost. Such a line is not inherited, yet drawn. */
  decorators: Style[]
  /** Whether the text gets its styles from a `use`. */
  instanced: boolean
  /** Whether an effect on the text or around it depends on its box. */
  needsBox: boolean
  /** Whether a state, a query or a CSS animation changes its fill or stroke. */
  repainted: boolean
  /** Whether a `use`, here or in another file, may give it a stroke or a gradient that `styles` does not have. */
  paintVaries: boolean
  /** Whether pointing at it does something: it is in a link, has a handler, or a state repaints it. */
  pointable: boolean
  /** Whether it is empty, or stands where no text is laid out. */
  unused: boolean
  /** Why one set of outlines cannot stand for it. */
  obstacle?: string
}

/** Where a character starts and ends, the centre of its cell, and its rotation in degrees. */
export type Placement = [
  startX: number,
  startY: number,
  endX: number,
  endY: number,
  centreX: number,
  centreY: number,
  rotation: number,
]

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
  /** From its user units to the picture's pixels. */
  toPicture: Matrix
  /** Whether the picture shows all of it, at its own place and large enough to judge. */
  inView: boolean
}

const MOST_INSTANCES = 5000
/** In pixels: text below this size cannot be judged in the picture. */
const LEGIBLE_SIZE = 16
/** In pixels: the size at which text is laid out if its own is too small, or not known. */
const NEUTRAL_SIZE = 128

function show<T>(
  markup: string,
  { width, height }: Size,
  read: (root: SVGSVGElement, revealed: Set<Element>) => T | Promise<T>,
): Promise<T> {
  return withMounted(
    markup,
    (root) => {
      for (const foreign of root.querySelectorAll('foreignObject')) foreign.replaceChildren()
      // Hidden text may be shown later, by an animation or a class.
      const revealed = new Set(
        textsOf(root)
          .flatMap(lineageOf)
          .filter((element) => getComputedStyle(element).display === 'none'),
      )
      for (const element of revealed) element.style?.setProperty('display', 'inline', 'important')
      return read(root, revealed)
    },
    { width, height },
  )
}

const keyOf = (element: Element): string => element.getAttribute(KEY)!
const textsOf = (root: Element): SVGTextElement[] => [
  ...root.querySelectorAll<SVGTextElement>(`text[${KEY}]`),
]
const partsOf = (text: Element): Element[] => [text, ...text.querySelectorAll(`[${KEY}]`)]
const lineageOf = (element: Element | null): SVGElement[] =>
  element ? [element as SVGElement, ...lineageOf(element.parentElement)] : []

const scaleOf = ({ a, b, c, d }: DOMMatrix): number => Math.hypot(a, b, c, d) / Math.SQRT2 || 1
const matrixOf = (element: Element | null): DOMMatrix =>
  (element as Partial<SVGGraphicsElement>).getScreenCTM?.() ?? new DOMMatrix()

function styleOf(element: Element): Style {
  const computed = getComputedStyle(element)
  return Object.fromEntries(
    PROPERTIES.map((name) => [name, computed.getPropertyValue(name)]),
  ) as Style
}

const stylesOf = (text: Element): Record<string, Style> =>
  Object.fromEntries(partsOf(text).map((element) => [keyOf(element), styleOf(element)]))

function dependsOnBox(element: Element): boolean {
  const { filter, clipPath, maskImage, transformBox } = getComputedStyle(element)
  return (
    [filter, clipPath, maskImage].some((value) => value !== 'none') || transformBox !== 'view-box'
  )
}

function isInteractive(element: Element): boolean {
  return (
    element.localName === 'a' ||
    element.getAttributeNames().some((name) => /^on(?:click|mouse|pointer)/.test(name))
  )
}

/** A group that inherits what a `use` does, with a copy of its target. None if that holds no text. */
function openCopyOf(use: SVGUseElement, root: SVGSVGElement): SVGElement | undefined {
  const target = root.ownerDocument.getElementById(use.href.baseVal.trim().slice(1))
  if (!target || target.contains(use)) return undefined
  if (!target.matches('text, use') && !target.querySelector('text, use')) return undefined
  const holder = root.ownerDocument.createElementNS(root.namespaceURI, 'g') as SVGElement
  const computed = getComputedStyle(use)
  holder.style.cssText = INHERITED_PROPERTIES.map(
    (name) => `${name}:${computed.getPropertyValue(name)}!important`,
  ).join(';')
  holder.append(target.cloneNode(true))
  return holder
}

/**
 * The copies that `use` makes are closed to scripts, so this makes open ones, and gives the `use` of each. They are
 * added a level at a time, since reading a style after each change would restyle the whole drawing.
 */
function expandUses(root: SVGSVGElement): Map<Element, Element> {
  const users = new Map<Element, Element>()
  let uses = [...root.querySelectorAll('use')].filter((use) => !use.closest('defs, symbol'))
  while (uses.length > 0 && users.size < MOST_INSTANCES) {
    const holders: SVGElement[] = []
    for (const use of uses) {
      const holder = users.size < MOST_INSTANCES && openCopyOf(use, root)
      if (!holder) continue
      users.set(holder, use)
      holders.push(holder)
    }
    root.append(...holders)
    uses = holders.flatMap((holder) => [...holder.querySelectorAll('use')])
  }
  return users
}

export function readStyles(markup: string, size: Size): Promise<Record<string, TextStyles>> {
  return show(markup, size, (root) => {
    const [reshapes, repaints] = [
      findChanges(root, SHAPING_PROPERTY),
      findChanges(root, PAINT_PROPERTY),
    ]
    const originals = textsOf(root).map((text) => ({
      text,
      styles: stylesOf(text),
      unused: text.getNumberOfChars() === 0,
    }))
    const users = expandUses(root)
    const copies = new Map<string, { text: Element; styles: Record<string, Style> }[]>()
    for (const text of [...users.keys()].flatMap(textsOf))
      copies.set(keyOf(text), [
        ...(copies.get(keyOf(text)) ?? []),
        { text, styles: stylesOf(text) },
      ])
    /** The elements that a text inherits from. For a copy, they go on from its `use`. */
    const outerOf = (element: Element): Element[] =>
      lineageOf(element).flatMap((outer) =>
        users.has(outer) ? outerOf(users.get(outer)!) : [outer],
      )
    return Object.fromEntries(
      originals.map((original) => {
        const key = keyOf(original.text)
        const instances = copies.get(key) ?? []
        const instanced = instances.length > 0 && original.text.closest('defs, symbol') !== null
        const shown = instanced ? instances : [original, ...instances]
        const layouts = new Set(
          shown.map(({ styles }) =>
            Object.values(styles)
              .map((style) => LAYOUT_PROPERTIES.map((name) => style[name]))
              .join(),
          ),
        )
        const paints = new Set(
          shown.map(({ styles }) =>
            Object.values(styles)
              .map(({ fill, stroke }) => [/^(?:url|context)/.test(fill), stroke === 'none'])
              .join(),
          ),
        )
        const around = [original, ...instances].flatMap(({ text }) => [
          ...outerOf(text),
          ...partsOf(text),
        ])
        const cause = reshapes(around)
        return [
          key,
          {
            styles: shown[0]!.styles,
            decorators: outerOf(shown[0]!.text)
              .slice(1)
              .reverse()
              .filter((outer) => getComputedStyle(outer).textDecorationLine !== 'none')
              .map(styleOf),
            instanced,
            needsBox: around.some(dependsOnBox),
            repainted: repaints(around) !== undefined,
            paintVaries:
              paints.size > 1 || (!instanced && original.text.closest('defs, symbol') !== null),
            pointable:
              getComputedStyle(original.text).pointerEvents !== 'none' &&
              (repaints(around) === ':hover' || outerOf(original.text).some(isInteractive)),
            unused: original.unused,
            obstacle:
              layouts.size > 1
                ? '<use> shows it with different fonts'
                : cause && `${cause} changes its font or layout`,
          },
        ]
      }),
    )
  })
}

/** What draws its content elsewhere, at another scale or in part. */
const INDIRECT = 'defs, symbol, clipPath, mask, pattern, marker, svg svg'

function isInView(text: SVGTextElement, size: Size, revealed: Set<Element>): boolean {
  const { left, top, right, bottom } = text.getBoundingClientRect()
  const isVeiled = (element: Element): boolean => {
    const { opacity, clipPath, maskImage } = getComputedStyle(element)
    return (
      revealed.has(element) || Number(opacity) < 0.3 || clipPath !== 'none' || maskImage !== 'none'
    )
  }
  // A line's box is taller than its ink.
  const slack = (bottom - top) / 4
  return (
    left >= 0 &&
    top >= -slack &&
    right <= size.width &&
    bottom <= size.height + slack &&
    !text.closest(`${INDIRECT}, [${CONDITIONAL}]`) &&
    !lineageOf(text).some(isVeiled) &&
    partsOf(text).every((part) => getComputedStyle(part).visibility === 'visible')
  )
}

export function readLayout(markup: string, size: Size): Promise<Record<string, TextLayout>> {
  return show(markup, size, async (root, revealed) => {
    await Promise.allSettled([...root.ownerDocument.fonts].map((font) => font.load()))
    const context = root.ownerDocument.createElement('canvas').getContext('2d')!
    const texts = textsOf(root).map((text) => {
      const matrix = matrixOf(text)
      const largest = Math.max(
        ...partsOf(text).map((part) => Number.parseFloat(getComputedStyle(part).fontSize)),
      )
      const isSmall = largest * scaleOf(matrix) < LEGIBLE_SIZE
      const zoom =
        largest > 0 && (isSmall || text.closest(INDIRECT))
          ? NEUTRAL_SIZE / largest / scaleOf(matrixOf(text.parentElement))
          : undefined
      return { text, matrix, inView: !isSmall && isInView(text, size, revealed), zoom }
    })
    // Chromium rounds a font's metrics to pixels, which would move small text by much of its height.
    for (const { text, zoom } of texts)
      if (zoom)
        text.style.cssText += `;transition:none!important;transform:scale(${zoom})!important`
    return Object.fromEntries(
      texts.map(({ text, inView, matrix: { a, b, c, d, e, f } }) => {
        const metrics = Object.fromEntries(
          partsOf(text).map((element) => {
            const { fontSize, fontFamily, textRendering } = getComputedStyle(element)
            const scale = textRendering === 'geometricprecision' ? 1 : scaleOf(matrixOf(text))
            const size = Number.parseFloat(fontSize)
            context.font = `${size * scale}px ${fontFamily}`
            const line = context.measureText(' ')
            return [
              keyOf(element),
              {
                ascent: line.fontBoundingBoxAscent / scale,
                descent: line.fontBoundingBoxDescent / scale,
                scale,
                size,
              },
            ]
          }),
        )
        const placements = Array.from(
          { length: text.getNumberOfChars() },
          (_, index): Placement => {
            const [start, end, cell] = [
              text.getStartPositionOfChar(index),
              text.getEndPositionOfChar(index),
              text.getExtentOfChar(index),
            ]
            return [
              start.x,
              start.y,
              end.x,
              end.y,
              cell.x + cell.width / 2,
              cell.y + cell.height / 2,
              text.getRotationOfChar(index),
            ]
          },
        )
        const { x, y, width, height } = text.getBBox()
        return [
          keyOf(text),
          {
            box: { x, y, width, height },
            placements,
            metrics,
            inView,
            toPicture: [a, b, c, d, e, f],
          },
        ]
      }),
    )
  })
}
