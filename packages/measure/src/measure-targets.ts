import type { Box } from '@svgbake/svg'
import { unionOf } from '@svgbake/svg'
import { thicken } from './computed-styles.ts'
import type { MeasureTarget } from './painted-bounds.ts'
import type { DrawingInPage } from './still.ts'
import { Still } from './still.ts'

/** The elements of one drawing, as things to measure. */
export class MeasureTargets {
  readonly still: Still
  #thickened: Still | undefined

  constructor(
    readonly source: DrawingInPage,
    readonly scale: number | undefined,
  ) {
    this.still = new Still(source)
  }

  of(target: Element): MeasureTarget {
    const { source, scale } = this
    const geometry = (target as SVGGraphicsElement).getBBox()
    return {
      content: this.still.write(target),
      thickened: () => this.#thickenedStill().write(target),
      geometry: transformBox(geometry, matrixToRoot(target, source.root)),
      viewport: source.viewport,
      scale,
    }
  }

  #thickenedStill(): Still {
    const { source } = this
    this.#thickened?.refresh()
    this.#thickened ??= new Still({ ...source, decorators: [...source.decorators, thicken] })
    return this.#thickened
  }
}

/** From an element's own coordinates to its root's. */
export function matrixToRoot(element: Element, root: SVGSVGElement): DOMMatrix {
  if (element === root) return new DOMMatrix()
  const toScreen = (each: Element): DOMMatrix =>
    DOMMatrix.fromMatrix((each as SVGGraphicsElement).getScreenCTM() ?? undefined)
  return toScreen(root).inverse().multiply(toScreen(element))
}

/** The box around a transformed box, or `null` where the matrix has no meaning. */
export function transformBox({ x, y, width, height }: Box, matrix: DOMMatrix): Box | null {
  const corners = [
    [x, y],
    [x + width, y],
    [x, y + height],
    [x + width, y + height],
  ].map(([x, y]) => matrix.transformPoint({ x, y }))
  return corners.every(({ x, y }) => Number.isFinite(x + y))
    ? unionOf(corners.map(({ x, y }) => ({ x, y, width: 0, height: 0 })))
    : null
}
