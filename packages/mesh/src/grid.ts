import type { SvgElement } from '@svgbake/svg'
import { isElement, parseLength, parseNumbers } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'

export type Point = [x: number, y: number]

/** A cubic Bézier curve. */
export type Edge = [Point, Point, Point, Point]

/** Each from 0 to 255. */
export type Color = [red: number, green: number, blue: number, alpha: number]

/** The edges run clockwise from the top left corner: top, right, bottom, left. */
export type Patch = [Edge, Edge, Edge, Edge]

export interface Mesh {
  patches: Patch[][]
  /** One row and one column more than there are patches. */
  corners: Color[][]
  bicubic: boolean
}

/** The corner at which each side of a patch starts, whose colour that side's stop gives. */
const START_OF_SIDE = [
  { down: 0, across: 0 },
  { down: 0, across: 1 },
  { down: 1, across: 1 },
  { down: 1, across: 0 },
]

const childrenNamed = (parent: SvgElement, name: string): SvgElement[] =>
  parent.children.filter(isElement).filter((child) => child.name.toLowerCase() === name)
const reversed = (edge: Edge): Edge => edge.toReversed() as Edge

/** A number, or a percentage of 1. */
function fraction(text: string | undefined): number {
  const length = parseLength(text)
  return length ? length.value / (length.unit === '%' ? 100 : 1) : 0
}

function badMesh(message: string, { position }: SvgElement): SvgbakeError {
  return new SvgbakeError({
    code: 'BAD_MESH',
    message,
    remedy: 'Save the mesh gradient again from its editor.',
    ...position,
  })
}

/** Reads the rows of a mesh gradient. A patch leaves out the edges and colours that it shares with earlier ones. */
export function readMesh(gradient: SvgElement, colorOf: (stop: SvgElement) => Color): Mesh {
  const { x, y, type } = gradient.attributes
  const patches: Patch[][] = []
  const corners: Color[][] = [[]]
  for (const [row, meshRow] of childrenNamed(gradient, 'meshrow').entries()) {
    const elements = childrenNamed(meshRow, 'meshpatch')
    if (elements.length === 0 || (row > 0 && elements.length !== patches[0]!.length))
      throw badMesh('The rows of a mesh need the same number of patches, one at least.', meshRow)
    patches.push([])
    corners.push([])
    for (const [column, element] of elements.entries()) {
      const neighbours = { above: patches[row - 1]?.[column], before: patches[row]![column - 1] }
      const { patch, stops } = readPatch(element, neighbours, [fraction(x), fraction(y)])
      patches[row]!.push(patch)
      for (const [side, stop] of stops) {
        const { down, across } = START_OF_SIDE[side]!
        corners[row + down]![column + across] ??= colorOf(stop)
      }
    }
  }
  return { patches, corners, bicubic: type === 'bicubic' }
}

/** A patch's edges, and the stop of each side that it does not share. `origin` is where the mesh starts. */
function readPatch(
  element: SvgElement,
  { above, before }: { above: Patch | undefined; before: Patch | undefined },
  origin: Point,
): { patch: Patch; stops: Map<number, SvgElement> } {
  const top = above && reversed(above[2])
  const left = before && reversed(before[1])
  const start = top?.[0] ?? left?.[3] ?? origin
  const edges = [top, undefined, undefined, left]
  const unread = childrenNamed(element, 'stop')
  const stops = new Map<number, SvgElement>()
  for (const side of [0, 1, 2, 3]) {
    if (edges[side]) continue
    const stop = unread.shift()
    if (!stop) throw badMesh('A mesh patch has too few stops.', element)
    const from = edges[side - 1]?.[3] ?? start
    const end = side === 3 ? start : edges[side + 1]?.[0]
    edges[side] = readEdge(stop, from, end)
    stops.set(side, stop)
  }
  return { patch: edges as Patch, stops }
}

/** The edge that closes a patch may leave out its last point. */
function readEdge(stop: SvgElement, from: Point, end: Point | undefined): Edge {
  const [, command = '', text = ''] = /^\s*([cl])([^z]*)/i.exec(stop.attributes.path ?? '') ?? []
  const numbers = parseNumbers(text) ?? []
  const [dx, dy] = command === command.toLowerCase() ? from : [0, 0]
  const count = /c/i.test(command) ? 3 : 1
  if (!command || numbers.length < 2 * (end ? count - 1 : count))
    throw badMesh('The path of a mesh stop must be one c, C, l or L command.', stop)
  const point = (index: number): Point => [numbers[2 * index]! + dx, numbers[2 * index + 1]! + dy]
  const to = end ?? point(count - 1)
  const along = (share: number): Point => [
    from[0] + (to[0] - from[0]) * share,
    from[1] + (to[1] - from[1]) * share,
  ]
  return count === 3 ? [from, point(0), point(1), to] : [from, along(1 / 3), along(2 / 3), to]
}
