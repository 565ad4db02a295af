import type { Box, SvgElement, SvgNode } from '@svgbake/svg'
import { isElement } from '@svgbake/svg'
import type { PreparedPath } from './outlines.ts'
import { writeOutline } from './outlines.ts'

export interface Joinable {
  outline: PreparedPath
  /** A box around the path's ink, if it may be joined with its neighbours. */
  ink: Box | undefined
}

/** Each path of a run is tested against those before it, so runs are cut to keep the time linear. */
const LONGEST_RUN = 256

/** Paths that become the first of them. */
interface Run {
  first: SvgElement
  outline: PreparedPath
  /** Empty if it takes no other path. */
  inks: Box[]
}

/**
 * Writes the paths among an element's children. It joins neighbours with equal attributes whose ink does not touch: then
 * neither order, winding nor opacity matters.
 */
export function writeJoined(
  parent: SvgElement,
  prepare: (element: SvgElement) => Joinable | undefined,
): void {
  const kept: SvgNode[] = []
  let run: Run | undefined
  for (const node of parent.children) {
    const path = isElement(node) ? prepare(node) : undefined
    if (run && path && join(run, node as SvgElement, path)) continue
    if (run) writeRun(run)
    run = path && {
      first: node as SvgElement,
      outline: path.outline,
      inks: path.ink ? [path.ink] : [],
    }
    kept.push(node)
  }
  if (run) writeRun(run)
  parent.children = kept
}

/** Adds a path to the run, if it fits. Gives whether it did. */
function join(run: Run, element: SvgElement, { outline, ink }: Joinable): boolean {
  const hasRoom = run.inks.length > 0 && run.inks.length < LONGEST_RUN
  if (!ink || !hasRoom || !lookAlike(run.first, element)) return false
  if (!run.inks.every((other) => areApart(ink, other))) return false
  for (const segment of outline.segments) run.outline.segments.push(segment)
  run.outline.decimals = Math.max(run.outline.decimals, outline.decimals)
  run.outline.leastGap = Math.max(run.outline.leastGap, outline.leastGap)
  run.inks.push(ink)
  return true
}

function writeRun({ first, outline }: Run): void {
  first.attributes.d = writeOutline(outline)
}

function lookAlike({ attributes: a }: SvgElement, { attributes: b }: SvgElement): boolean {
  for (const name in a) if (name !== 'd' && a[name] !== b[name]) return false
  for (const name in b) if (!(name in a)) return false
  return true
}

function areApart(a: Box, b: Box): boolean {
  return a.x > b.x + b.width || b.x > a.x + a.width || a.y > b.y + b.height || b.y > a.y + a.height
}
