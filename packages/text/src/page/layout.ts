import type { Box, Size } from '@svgbake/svg'
import type { Matrix } from '../contours.ts'
import { keyOf, lineageOf, partsOf, remember, show, textsOf } from './mounting.ts'
import { Placer } from './placements.ts'
import { CONDITIONAL, parseSpacing } from './properties.ts'

export { countFaults } from './compare.ts'
export { readStyles, type TextStyles } from './styles.ts'

/** Where a character starts and ends on a line along it, the centre of its cell, and its rotation in degrees. */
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
  letterSpacing: number
  /** Whether `scale` is not the picture's, because the text was enlarged to be measured. */
  isEnlarged: boolean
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
  /** Whether it is too small in the picture to judge. */
  isSmall: boolean
  /** Whether Chromium spaces it otherwise at each scale, so that it can be judged only at the picture's. */
  followsScale: boolean
}

/** A layout on its way to Node. As JSON, the placements of many labels would take longer to send than to measure. */
export interface PackedLayout extends Omit<TextLayout, 'placements'> {
  /** Their numbers as 32-bit floats, in base 64. */
  placements: string
}

/** In pixels: text below this size cannot be judged in the picture. */
const LEGIBLE_SIZE = 16
/** In pixels: the size at which text is laid out if its own is too small, or not known. */
const NEUTRAL_SIZE = 160

/** In ems. */
const WIDEST_SPACING = 25

/** What draws its content elsewhere, at another scale or in part. */
const INDIRECT = 'defs, symbol, clipPath, mask, pattern, marker, svg svg'

/** How the picture shows a text, and by how much it must be enlarged to be measured. */
interface Appearance extends Pick<TextLayout, 'toPicture' | 'inView' | 'isSmall' | 'followsScale'> {
  zoom?: number
}

function scaleOf({ a, b, c, d }: DOMMatrix): number {
  return Math.hypot(a, b, c, d) / Math.SQRT2 || 1
}

function matrixOf(element: Element): DOMMatrix {
  return (element as Partial<SVGGraphicsElement>).getScreenCTM?.() ?? new DOMMatrix()
}

function fontSizeOf(element: Element): number {
  return Number.parseFloat(getComputedStyle(element).fontSize)
}

/** Chromium multiplies a percentage of spacing by the scale, and cuts a length off at 32,768 pixels. */
function isSpacedByScale(element: Element): boolean {
  const { letterSpacing, wordSpacing, fontSize } = getComputedStyle(element)
  return [letterSpacing, wordSpacing]
    .map(parseSpacing)
    .some(
      ({ pixels, ems }) =>
        ems !== 0 || Math.abs(pixels) > WIDEST_SPACING * Number.parseFloat(fontSize),
    )
}

function isVeiled(element: Element): boolean {
  const { opacity, clipPath, maskImage } = getComputedStyle(element)
  return Number(opacity) < 0.3 || clipPath !== 'none' || maskImage !== 'none'
}

function isInView(text: SVGTextElement, size: Size, revealed: Set<Element>): boolean {
  if (text.closest(`${INDIRECT}, [${CONDITIONAL}]`)) return false
  const { left, top, right, bottom } = text.getBoundingClientRect()
  // A line's box is taller than its ink.
  const slack = (bottom - top) / 4
  return (
    left >= 0 &&
    top >= -slack &&
    right <= size.width &&
    bottom <= size.height + slack &&
    !lineageOf(text).some((element) => revealed.has(element) || isVeiled(element)) &&
    partsOf(text).every((part) => getComputedStyle(part).visibility === 'visible')
  )
}

function findAppearances(
  texts: SVGTextElement[],
  size: Size,
  revealed: Set<Element>,
): Appearance[] {
  const outerScaleOf = remember((element) => scaleOf(matrixOf(element)))
  return texts.map((text) => {
    const matrix = matrixOf(text)
    const { a, b, c, d, e, f } = matrix
    const largest = Math.max(...partsOf(text).map(fontSizeOf))
    const isSmall = largest * scaleOf(matrix) < LEGIBLE_SIZE
    const followsScale = partsOf(text).some(isSpacedByScale)
    const needsZoom = largest > 0 && !followsScale && (isSmall || text.closest(INDIRECT) !== null)
    return {
      toPicture: [a, b, c, d, e, f],
      inView: !isSmall && isInView(text, size, revealed),
      isSmall,
      followsScale,
      zoom: needsZoom ? NEUTRAL_SIZE / largest / outerScaleOf(text.parentElement!) : undefined,
    }
  })
}

/** Measures the ascent and descent of fonts, each once. */
class Ruler {
  readonly #context: CanvasRenderingContext2D
  readonly #lines = new Map<string, TextMetrics>()

  constructor(document: Document) {
    this.#context = document.createElement('canvas').getContext('2d')!
  }

  measure(part: Element, textScale: number): Omit<LineMetrics, 'isEnlarged'> {
    const { fontSize, fontFamily, textRendering, letterSpacing } = getComputedStyle(part)
    const isPrecise = textRendering === 'geometricprecision'
    const scale = isPrecise ? 1 : textScale
    const size = Number.parseFloat(fontSize)
    const font = `${size * scale}px ${fontFamily}`
    const key = `${font} ${isPrecise}`
    if (!this.#lines.has(key)) {
      this.#context.font = font
      // For precise text, Chromium may move a pixel from the ascent to the descent.
      this.#context.textRendering = isPrecise ? 'geometricPrecision' : 'auto'
      this.#lines.set(key, this.#context.measureText(' '))
    }
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = this.#lines.get(key)!
    const { pixels, ems } = parseSpacing(letterSpacing)
    return {
      ascent: ascent / scale,
      descent: descent / scale,
      scale,
      size,
      letterSpacing: pixels + ems * size * scale,
    }
  }
}

function measureText(
  text: SVGTextElement,
  { zoom }: Appearance,
  ruler: Ruler,
  placer: Placer,
): Omit<PackedLayout, keyof Appearance> {
  const scale = scaleOf(matrixOf(text))
  const { x, y, width, height } = text.getBBox()
  return {
    box: { x, y, width, height },
    placements: placer.pack(text),
    metrics: Object.fromEntries(
      partsOf(text).map((part) => [
        keyOf(part),
        { ...ruler.measure(part, scale), isEnlarged: zoom !== undefined },
      ]),
    ),
  }
}

/** The layout of each text, by its key. */
export function readLayout(markup: string, size: Size): Promise<Record<string, PackedLayout>> {
  return show(markup, size, async ({ root, revealed }) => {
    await Promise.allSettled([...root.ownerDocument.fonts].map((font) => font.load()))
    const texts = textsOf(root)
    const appearances = findAppearances(texts, size, revealed)
    // Chromium rounds a font's metrics to pixels, which would move small text by much of its height.
    for (const [index, { zoom }] of appearances.entries())
      if (zoom)
        texts[index]!.style.cssText +=
          `;transition:none!important;transform:scale(${zoom})!important`
    const placer = new Placer()
    const ruler = new Ruler(root.ownerDocument)
    return Object.fromEntries(
      texts.map((text, index) => {
        const { toPicture, inView, isSmall, followsScale } = appearances[index]!
        return [
          keyOf(text),
          {
            ...measureText(text, appearances[index]!, ruler, placer),
            toPicture,
            inView,
            isSmall,
            followsScale,
          },
        ]
      }),
    )
  })
}
