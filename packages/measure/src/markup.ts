import type { Box } from '@svgbake/svg'
import { formatViewBox, overhangs, POSITIONAL_SELECTOR, unionOf } from '@svgbake/svg'
import { findAnimated } from './animated-values.ts'
import { inlineStyles, variablesIn } from './computed-styles.ts'
import type { Motion } from './motion.ts'
import { findMotions, seek, sweep } from './motion.ts'
import { withMounted } from './mount.ts'
import { Measurement, tidy } from './painted-bounds.ts'
import { Rasterizer } from './raster.ts'
import { MeasureTargets } from './measure-targets.ts'

/**
 * A drawing to measure: its markup, what its root shows, and how many pixels a user unit is at its
 * own size.
 */
export interface Drawing {
  markup: string
  viewport: Box
  scale: number
}

/** Such a selector matches nothing once the root is nested. */
const CHILD_OF_ROOT = /:root[^\s{]*\s*&gt;/
/** What is drawn differently at another scale, and so is measured at the drawing's own. */
const DEPENDS_ON_SCALE = /non-scaling-stroke|<text|<foreignObject/
const RESOLUTION = { coarse: 0, fine: 8 }

const rasterizer = new Rasterizer()

/** At a fixed size, so that the matrices of its elements are known even if its own size is zero. */
function withDrawing<T>(
  { markup, viewport }: Omit<Drawing, 'scale'>,
  work: (root: SVGSVGElement) => T | Promise<T>,
): Promise<T> {
  return withMounted(markup, (root) => {
    root.setAttribute('viewBox', formatViewBox(viewport))
    root.setAttribute('width', '300')
    root.setAttribute('height', '150')
    return work(root)
  })
}

/** Measures the elements of a mounted drawing, each over its whole motion. */
function prepareMeasuring(
  root: SVGSVGElement,
  { markup, viewport, scale }: Drawing,
  { inlinesStyles }: { inlinesStyles: boolean },
): { targets: MeasureTargets; measure: (target: Element, clip?: Box) => Promise<Box | null> } {
  const animated = findAnimated(root)
  const motions: Motion[] = animated.size > 0 ? findMotions(root) : []
  if (motions.length > 0) seek(root, 0)
  const rules = inlinesStyles
    ? [...root.ownerDocument.styleSheets].flatMap((sheet) => [...sheet.cssRules])
    : undefined
  const targets = new MeasureTargets(
    {
      root,
      viewport,
      animated,
      borrowed: [],
      decorators: rules ? [inlineStyles(root, variablesIn(markup))] : [],
      css: rules
        ?.map((rule) => rule.cssText)
        .filter((text) => text.startsWith('@font-face'))
        .join(''),
    },
    DEPENDS_ON_SCALE.test(markup) ? scale : undefined,
  )

  function measure(target: Element, clip?: Box): Promise<Box | null> {
    const seen = new Map<string, Promise<Box | null>>()
    function measureNow(): Promise<Box | null> {
      const subject = targets.of(target)
      const measurement = new Measurement(subject, RESOLUTION, rasterizer)
      const box =
        seen.get(subject.content) ?? (clip ? measurement.within(clip) : measurement.full())
      // Most samples of a short animation are alike, but a long one's must not all be kept.
      if (subject.content.length < 100_000) seen.set(subject.content, box)
      return box
    }
    const matters = motions.length > 0 ? targets.still.dependenciesOf(target) : undefined
    const own = motions.filter((motion) => matters?.(motion.target))
    if (own.length === 0) return measureNow()
    return sweep(own, (seconds) => {
      seek(root, seconds)
      targets.still.refresh()
      return measureNow()
    })
  }
  return { targets, measure }
}

/** All ink, and the ink inside the viewport. */
export function measureDrawing(
  drawing: Drawing,
  { clips }: { clips: boolean },
): Promise<{ full: Box | null; visible: Box | null }> {
  return withDrawing(drawing, async (root) => {
    const { measure } = prepareMeasuring(root, drawing, {
      inlinesStyles: CHILD_OF_ROOT.test(drawing.markup),
    })
    const full = await measure(root)
    const visible =
      clips && full && overhangs(full, drawing.viewport)
        ? await measure(root, drawing.viewport)
        : full
    return { full: tidy(unionOf([full, visible])), visible: tidy(visible) }
  })
}

/** All ink of each of these ids, drawn alone. */
export function measureElements(drawing: Drawing, ids: string[]): Promise<(Box | null)[]> {
  return withDrawing(drawing, async (root) => {
    // Such sheets would lose their meaning without the neighbours, or bring every gradient along
    // for each element.
    const css = [...root.querySelectorAll('style')].map((sheet) => sheet.textContent).join('')
    const inlinesStyles =
      POSITIONAL_SELECTOR.test(css) || css.includes('url(#') || CHILD_OF_ROOT.test(drawing.markup)
    const { targets, measure } = prepareMeasuring(root, drawing, { inlinesStyles })
    const boxes: (Box | null)[] = []
    for (const id of ids) {
      const target = root.ownerDocument.getElementById(id)
      boxes.push(target && targets.still.draws(target) ? tidy(await measure(target)) : null)
    }
    return boxes
  })
}

/** What `getBBox()` says of a drawing, and then of each of these ids. */
export function geometricBounds(drawing: Omit<Drawing, 'scale'>, ids: string[]): Promise<Box[]> {
  return withDrawing(drawing, (root) =>
    [root, ...ids.map((id) => root.getElementById(id) ?? root)].map((element) => {
      const { x, y, width, height } = (element as SVGGraphicsElement).getBBox()
      return { x, y, width, height }
    }),
  )
}
