import type { Segment } from './path-data.ts'
import { endX, endY } from './path-data.ts'
import { lengthOf } from './path-geometry.ts'
import type { Mode } from './path-writer.ts'

/**
 * Which segments must be absolute or relative. A browser adds relative coordinates up in single precision, so a point
 * that is reached in two ways comes out as two, a bit apart. A stroke then gets a spike or a notch there, and an arc
 * that is nearly a whole ellipse moves.
 */
export function modesOf(segments: Segment[], leastGap: number): Mode[] {
  const modes: Mode[] = []
  let start = segments[0]!
  for (const segment of segments) {
    if (segment.command === 'M') start = segment
    const keepsMode = segment.arc?.[3] || liesOn(start, endX(segment), endY(segment), leastGap)
    if (!keepsMode) modes.push('shorter')
    else modes.push(segment.wasRelative ? 'relative' : 'absolute')
  }
  // From the end, since a segment may decide for the one before it.
  for (let index = segments.length - 1; index > 0; index--) {
    const { command, points, arc } = segments[index]!
    const before = segments[index - 1]!
    if (command === 'M' || command === 'Z') continue
    if (!arc?.[3] && !liesOn(before, points[0]!, points[1]!, leastGap)) continue
    if (modes[index] === 'shorter') modes[index] = 'relative'
    else if (modes[index] === 'absolute' && modes[index - 1] === 'shorter')
      modes[index - 1] = 'absolute'
  }
  return modes
}

/** Whether a point is where the segment ends. */
function liesOn(segment: Segment, x: number, y: number, leastGap: number): boolean {
  return leastGap > 0 && lengthOf(x - endX(segment), y - endY(segment)) < leastGap
}
