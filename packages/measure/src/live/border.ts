import type { Box } from '@svgbake/svg'
import { padBox } from '@svgbake/svg'
import { styleOf } from '../computed-styles.ts'
import { transformBox } from '../measure-targets.ts'
import { getSvgElementVisualBBoxTwoPassAggressive } from './boxes.ts'
import type { Target } from './targets.ts'
import { badTarget, resolveTarget, outermostSvgOf } from './targets.ts'

export interface BorderOptions {
  /** The ground that the border must stand out from. By default it is read from the page. */
  theme?: 'auto' | 'light' | 'dark'
  borderColor?: string
  /** Pixels, or a CSS length. The default is 1. */
  borderWidth?: number | string
  /** The default is `dashed`. */
  borderStyle?: string
  /** Pixels between the ink and the border. The default is 0. */
  padding?: number
  opacity?: number
}

export interface Border {
  element: HTMLElement
  remove: () => void
}

/** Lays a border over the page around an element's ink. The drawing is not touched. */
export async function showTrueBBoxBorder(
  target: Target,
  options: BorderOptions = {},
): Promise<Border> {
  const {
    theme = 'auto',
    borderWidth = 1,
    borderStyle = 'dashed',
    padding = 0,
    opacity = 1,
  } = options
  const measured = resolveTarget(target)
  const root = outermostSvgOf(measured)
  const ink = await getSvgElementVisualBBoxTwoPassAggressive(measured, { mode: 'unclipped' })
  if (!ink)
    throw badTarget(
      'The element paints nothing, so it has no border.',
      'For a sprite, give the use element and not the symbol.',
    )

  const element = document.createElement('div')
  element.setAttribute('aria-hidden', 'true')
  element.style.cssText = 'all:initial;position:fixed;pointer-events:none;z-index:2147483647'
  const isDark = theme === 'auto' ? isOnDark(root) : theme === 'dark'
  // An outline takes no room, so the element's own box is that of the ink.
  Object.assign(element.style, {
    outlineColor: options.borderColor ?? (isDark ? '#fff' : '#000'),
    outlineWidth: typeof borderWidth === 'number' ? `${borderWidth}px` : borderWidth,
    outlineStyle: borderStyle,
    opacity: String(opacity),
  })
  // Outside the body, whose transform would change what `fixed` refers to.
  document.documentElement.append(element)

  // No event tells of every way in which a drawing can move: a scroll in any ancestor, a resize, a
  // change of layout.
  let request = 0
  function follow(): void {
    const box = root.isConnected ? placeOnScreen(ink!, root) : null
    const { x, y, width, height } = padBox(box ?? ink!, padding)
    Object.assign(element.style, {
      display: box ? 'block' : 'none',
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
    })
    request = requestAnimationFrame(follow)
  }
  follow()
  return {
    element,
    remove() {
      cancelAnimationFrame(request)
      element.remove()
    },
  }
}

/** The `object` or `iframe` elements between an element and this page, from the inside out. */
function embeddersOf({ ownerDocument }: Element): Element[] {
  const embedder = ownerDocument === document ? null : ownerDocument.defaultView?.frameElement
  return embedder ? [embedder, ...embeddersOf(embedder)] : []
}

function placeOnScreen(box: Box, root: SVGSVGElement): Box | null {
  let matrix = DOMMatrix.fromMatrix(root.getScreenCTM() ?? { a: Number.NaN })
  for (const embedder of embeddersOf(root)) {
    const { x, y, width } = embedder.getBoundingClientRect()
    const left = Number.parseFloat(styleOf(embedder).paddingLeft)
    const top = Number.parseFloat(styleOf(embedder).paddingTop)
    matrix = new DOMMatrix()
      .translate(x, y)
      .scale(width / (embedder as HTMLElement).offsetWidth)
      .translate(embedder.clientLeft + left, embedder.clientTop + top)
      .multiply(matrix)
  }
  return transformBox(box, matrix)
}

/** By the nearest background that is not clear, else by the colour scheme. */
function isOnDark(root: Element): boolean {
  for (const start of [root, ...embeddersOf(root)]) {
    for (let element: Element | null = start; element; element = element.parentElement) {
      const { backgroundColor } = styleOf(element)
      if (!backgroundColor.startsWith('rgb')) continue
      const [red = 0, green = 0, blue = 0, alpha = 1] = backgroundColor
        .match(/[\d.]+/g)!
        .map(Number)
      if (alpha > 0.5) return 0.2126 * red + 0.7152 * green + 0.0722 * blue < 128
    }
  }
  const scheme = styleOf(document.documentElement).colorScheme
  return (
    scheme.includes('dark') &&
    (!scheme.includes('light') || matchMedia('(prefers-color-scheme: dark)').matches)
  )
}
