import type { Box, SvgElement, SvgNode } from '@svgbake/svg'
import { isElement } from '@svgbake/svg'
import type { PreparedPath } from './outlines.ts'

export interface Joinable {
  outline: PreparedPath
  /** A box around the path's ink, if it may be joined with its neighbours. */
  ink: Box | undefined
}

/** Each path of a run is tested against those before it, so runs are cut to keep the time linear. */
const LONGEST_RUN = 256

/** Joins neighbours with equal attributes whose ink does not touch: then neither order, winding nor opacity matters. */
export function joinPaths(parent: SvgElement, paths: Map<SvgElement, Joinable>): void {
  const kept: SvgNode[] = []
  let run: { first: SvgElement; outline: PreparedPath; inks: Box[] } | undefined
  for (const node of parent.children) {
    const { outline, ink } = (isElement(node) ? paths.get(node) : undefined) ?? {}
    if (!isElement(node) || !outline || !ink) {
      run = undefined
      kept.push(node)
    } else if (
      run &&
      run.inks.length < LONGEST_RUN &&
      lookAlike(run.first, node) &&
      run.inks.every((other) => areApart(ink, other))
    ) {
      for (const segment of outline.segments) run.outline.segments.push(segment)
      run.outline.decimals = Math.max(run.outline.decimals, outline.decimals)
      run.outline.closingGap = Math.max(run.outline.closingGap, outline.closingGap)
      run.inks.push(ink)
    } else {
      run = { first: node, outline, inks: [ink] }
      kept.push(node)
    }
  }
  parent.children = kept
}

function lookAlike({ attributes: a }: SvgElement, { attributes: b }: SvgElement): boolean {
  for (const name in a) if (name !== 'd' && a[name] !== b[name]) return false
  for (const name in b) if (!(name in a)) return false
  return true
}

function areApart(a: Box, b: Box): boolean {
  return a.x > b.x + b.width || b.x > a.x + a.width || a.y > b.y + b.height || b.y > a.y + a.height
}
