import type { Box } from '@svgbake/svg'
import { intersectionOf, longerSide, overhangs, padBox, snapOutward, unionOf } from '@svgbake/svg'
import { sharpenEdge } from './edge-strips.ts'
import type { Rasterizer } from './raster.ts'
import type { Scene } from './scene.ts'
import { boxBetween, createScene, EDGES, pixelFor, positionOf, square } from './scene.ts'
import { addSpecks, HALO } from './specks.ts'

/** Something to measure, in the user units of its root. */
export interface MeasureTarget {
  /** Markup that draws it. */
  content: string
  /** The same, with every painted shape at least two pixels wide. */
  thickened: () => string
  /** Its box by `getBBox()`, which is a first guess at where the ink is. */
  geometry: Box | null
  /** What its root shows. */
  viewport: Box
  /** How many of the page's pixels a user unit is, where that matters to the picture. */
  scale: number | undefined
}

/**
 * The least pixels a user unit that each pass should have. Both are capped, so memory never grows
 * with coordinates.
 */
export interface PassResolution {
  coarse: number
  fine: number
}

interface Pass {
  ink: Box
  region: Box
  pixel: number
}

/** Whether ink that continues past a box is followed, or cut off. */
type Overflow = 'grow' | 'clip'

const COARSE_PIXELS = { least: 512, most: 2048 }
/** How much finer a strip is than the pass before it. */
const ZOOM = 8
/** In user units: a closer look ends here. */
const FINEST_PIXEL = 1e-7
const MAX_GROWTHS = 12
/**
 * Filters work on pixels, so their reach depends on the scale. They are measured with the viewport
 * at about this size.
 */
const FILTER_PIXELS = 1024
const FILTER = /filter(?:="|:\s*)(?!none)/
/** What can paint far from any geometry, and with a gap between. */
const FAR_REACHING = /filter|marker|shadow/

export class Measurement {
  readonly #scene: Scene
  readonly #hasFilter: boolean

  constructor(
    readonly subject: MeasureTarget,
    readonly resolution: PassResolution,
    rasterizer: Rasterizer,
  ) {
    this.#scene = createScene(subject.content, rasterizer, subject.scale)
    this.#hasFilter = FILTER.test(subject.content)
  }

  /** All ink. */
  async full(): Promise<Box | null> {
    const { geometry, viewport, content } = this.subject
    const reachesFar = FAR_REACHING.test(content)
    const guess =
      geometry && longerSide(geometry) > 0 && !reachesFar
        ? geometry
        : unionOf([geometry, viewport])!
    const start = padBox(guess, longerSide(guess) / 8)
    let ink = await this.#bounds(start, 'grow')
    // A wide stroke with dashes or a hollow can lie wholly outside its geometry.
    const windows =
      reachesFar || !ink ? [3, 32].map((factor) => padBox(start, longerSide(start) * factor)) : []
    // Vast geometry can be cut down to something that is seen only near the viewport.
    for (
      let near = viewport;
      longerSide(near) < longerSide(start) / 8;
      near = padBox(near, longerSide(near) * 4)
    )
      windows.push(near)
    for (const window of windows) {
      const other = await this.#coarse(window)
      if (other && (!ink || overhangs(other.ink, ink, HALO * other.pixel)))
        ink = unionOf([ink, await this.#bounds(padBox(other.ink, other.pixel), 'grow')])
    }
    return this.#withSpecks(ink, geometry && padBox(geometry, longerSide(guess) / 64))
  }

  /** The ink inside a box. */
  async within(clip: Box): Promise<Box | null> {
    const { geometry } = this.subject
    return this.#withSpecks(
      await this.#bounds(clip, 'clip'),
      geometry && intersectionOf(padBox(geometry, longerSide(geometry) / 64), clip),
    )
  }

  /** Geometry that reaches past the ink is unpainted, cut off, or too thin to have been seen. */
  #withSpecks(ink: Box | null, region: Box | null): Promise<Box | null> | Box | null {
    if (!region || (ink && !overhangs(region, ink, longerSide(region) / 50))) return ink
    return addSpecks(ink, region, this.subject.thickened(), (window) =>
      this.#bounds(window, 'clip'),
    )
  }

  async #coarse(wanted: Box, finest = 0): Promise<Pass | null> {
    const side = longerSide(wanted)
    const pixels = Math.min(
      Math.max(side * this.resolution.coarse * 2, COARSE_PIXELS.least),
      COARSE_PIXELS.most,
    )
    const pixel = Math.max(pixelFor(side, pixels), finest)
    const region = snapOutward(wanted, pixel)
    const { ink } = await this.#scene(region, square(pixel))
    return ink && { ink, region, pixel }
  }

  async #bounds(start: Box, overflow: Overflow): Promise<Box | null> {
    const first = overflow === 'grow' ? await this.#growAround(start) : await this.#coarse(start)
    if (!first) return null
    const clip = overflow === 'clip' ? start : undefined
    const finest = this.#finestPixelFor(first.ink)
    const box = await this.#sharpen(await this.#closeIn(first, finest, clip), finest, clip)
    return intersectionOf(box, clip ?? box)
  }

  /** A pass whose region has grown until no ink touches its border. */
  async #growAround(start: Box): Promise<Pass | null> {
    let pass = await this.#coarse(start)
    for (let growths = 1; growths <= MAX_GROWTHS; growths++) {
      if (!pass || !overhangs(pass.ink, pass.region, -pass.pixel / 2)) break
      pass = await this.#coarse(padBox(pass.region, (longerSide(pass.region) * growths) / 2))
    }
    return pass
  }

  #finestPixelFor(ink: Box): number {
    if (!this.#hasFilter) return FINEST_PIXEL
    const inkSide = longerSide(ink)
    const side = Math.min(Math.max(longerSide(this.subject.viewport), inkSide / 4), inkSide * 16)
    return pixelFor(side, FILTER_PIXELS)
  }

  /** A pass in which the ink fills a good part of the region. */
  async #closeIn(first: Pass, finest: number, clip: Box | undefined): Promise<Pass> {
    let pass = first
    while (longerSide(pass.ink) < longerSide(pass.region) / 4 && pass.pixel > finest) {
      const around = padBox(pass.ink, 2 * pass.pixel)
      const wanted = clip ? intersectionOf(around, clip) : around
      const closer = wanted && (await this.#coarse(wanted, finest))
      if (!closer) break
      pass = closer
    }
    return pass
  }

  /** The ink of a pass, with each edge found more exactly. */
  async #sharpen({ ink, pixel }: Pass, finest: number, within: Box | undefined): Promise<Box> {
    const fine = Math.min(Math.max(pixel / ZOOM, finest), pixel)
    const clip = within && snapOutward(within, fine)
    const around = (clip && intersectionOf(padBox(ink, 2 * pixel), clip)) ?? padBox(ink, 2 * pixel)
    const positions: number[] = []
    for (const edge of EDGES) {
      const limit = clip ? positionOf(clip, edge) : edge.outward * Infinity
      let position = await sharpenEdge(this.#scene, edge, positionOf(ink, edge), {
        around,
        limit,
        doubt: pixel,
        pixel: square(fine),
      })
      // A large drawing gets a second strip, which is finer only across the edge and so no longer
      // than the first.
      if (!this.#hasFilter && fine > 1 / this.resolution.fine) {
        position = await sharpenEdge(this.#scene, edge, position, {
          around,
          limit,
          doubt: fine,
          pixel: { ...square(fine), [edge.size]: fine / ZOOM },
        })
      }
      positions.push(position)
    }
    return boxBetween(positions)
  }
}

/**
 * Rounded outward, so that no ink is cut: to four digits, or to five where four would be coarser
 * than a tenth of a unit.
 */
export function tidy(box: Box | null): Box | null {
  if (!box) return null
  const step = 10 ** (Math.floor(Math.log10(longerSide(box))) - 3)
  return snapOutward(box, step > 0.1 ? step / 10 : step)
}
