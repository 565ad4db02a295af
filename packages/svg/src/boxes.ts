import { formatNumber, parseNumbers, parsePixels } from './lengths.ts'
import type { SvgElement } from './tree.ts'

/** A rectangle in user units. */
export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export interface Size {
  width: number
  height: number
}

/** What a browser shows of an image that has no size. */
export const DEFAULT_VIEWPORT: Box = { x: 0, y: 0, width: 300, height: 150 }

/**
 * The box of a `viewBox` attribute, or `null` for one that is missing, unparsable, zero or
 * negative.
 */
export function parseViewBox(text: string | null | undefined): Box | null {
  const numbers = parseNumbers(text ?? '')
  if (numbers?.length !== 4) return null
  const [x, y, width, height] = numbers as [number, number, number, number]
  return width > 0 && height > 0 ? { x, y, width, height } : null
}

export function formatViewBox({ x, y, width, height }: Box): string {
  return [x, y, width, height].map((value) => formatNumber(value)).join(' ')
}

/** A box as the attributes that place an element. */
export function placeOf({ x, y, width, height }: Box): Record<string, string> {
  return {
    x: formatNumber(x),
    y: formatNumber(y),
    width: formatNumber(width),
    height: formatNumber(height),
  }
}

/** An `svg` element's `width` and `height` in pixels, if both are absolute and positive. */
export function absoluteSizeOf({ attributes }: SvgElement): Size | null {
  const width = parsePixels(attributes.width) ?? 0
  const height = parsePixels(attributes.height) ?? 0
  return width > 0 && height > 0 ? { width, height } : null
}

/** The user units that an `svg` element shows: its viewBox, else its absolute size. */
export function viewportOf(root: SvgElement): Box | null {
  const size = absoluteSizeOf(root)
  return parseViewBox(root.attributes.viewBox) ?? (size && { x: 0, y: 0, ...size })
}

export function unionOf(boxes: Iterable<Box | null>): Box | null {
  let left = Infinity
  let top = Infinity
  let right = -Infinity
  let bottom = -Infinity
  for (const box of boxes) {
    if (!box) continue
    left = Math.min(left, box.x)
    top = Math.min(top, box.y)
    right = Math.max(right, box.x + box.width)
    bottom = Math.max(bottom, box.y + box.height)
  }
  return left === Infinity ? null : { x: left, y: top, width: right - left, height: bottom - top }
}

export function padBox({ x, y, width, height }: Box, padding: number): Box {
  return {
    x: x - padding,
    y: y - padding,
    width: width + 2 * padding,
    height: height + 2 * padding,
  }
}

/** The smallest box around this one whose edges are multiples of `step`. */
export function snapOutward({ x, y, width, height }: Box, step: number): Box {
  // An edge that misses a multiple only by floating-point error must not move a whole step.
  const margin = 1e-6
  const left = Math.floor(x / step + margin)
  const top = Math.floor(y / step + margin)
  const right = Math.ceil((x + width) / step - margin)
  const bottom = Math.ceil((y + height) / step - margin)
  const units = (steps: number): number => Number((steps * step).toPrecision(15))
  return { x: units(left), y: units(top), width: units(right - left), height: units(bottom - top) }
}

/** What two boxes have in common, or `null` if that has no area. */
export function intersectionOf(a: Box, b: Box): Box | null {
  const x = Math.max(a.x, b.x)
  const y = Math.max(a.y, b.y)
  const width = Math.min(a.x + a.width, b.x + b.width) - x
  const height = Math.min(a.y + a.height, b.y + b.height) - y
  return width > 0 && height > 0 ? { x, y, width, height } : null
}

export interface Sides {
  top: number
  right: number
  bottom: number
  left: number
}

/** How far `inner` reaches past `outer` on each side. A side that stays inside is negative. */
export function overhangOf(inner: Box, outer: Box): Sides {
  return {
    top: outer.y - inner.y,
    right: inner.x + inner.width - outer.x - outer.width,
    bottom: inner.y + inner.height - outer.y - outer.height,
    left: outer.x - inner.x,
  }
}

/** Whether `inner` reaches past `outer` on any side, by more than rounding or than `slack`. */
export function overhangs(inner: Box, outer: Box, slack = longerSide(outer) * 1e-9): boolean {
  const { top, right, bottom, left } = overhangOf(inner, outer)
  return Math.max(top, right, bottom, left) > slack
}

export function longerSide({ width, height }: Size): number {
  return Math.max(width, height)
}
