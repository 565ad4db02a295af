import type { Box } from '@svgbake/svg'
import { formatNumber } from '@svgbake/svg'
import type { Edge, Mesh, Patch, Point } from './grid.ts'
import { pointAt, stepsOf } from './surface.ts'

/** Cells along each side of a patch, in the search for folds. */
const CELLS = 32
/** A fold with a smaller share of the mesh's area is rounding noise. */
const SMALLEST_FOLD = 1e-4

/** One row of a patch's cells. */
interface Strip {
  upper: Point[]
  lower: Point[]
  /** Of each cell. The sign tells which way it faces. */
  areas: number[]
}

/** Path data that holds all of the mesh, by the nonzero rule. */
export function outlineOf({ patches }: Mesh, box: Box): string {
  const decimals = Math.max(5 - Math.floor(Math.log10(Math.min(box.width, box.height))), 0)
  const write = (points: Point[]): string =>
    points
      .flat()
      .map((value) => formatNumber(value, decimals))
      .join(' ')
  const rim = rimOf(patches)
  const start = rim[0]![0]
  const curves = rim.flatMap((edge) => edge.slice(1))
  // The rim winds once around what lies face up, and once backwards around what is folded over. Two more turns around
  // each fold make every covered point count.
  const folds = findFolds(patches).map((fold) => `M${write(fold.toReversed())}z`.repeat(2))
  return `M${write([start])}C${write(curves)}z${folds.join('')}`
}

/** The outer edges, clockwise from the top left corner. */
function rimOf(patches: Patch[][]): Edge[] {
  const top = patches[0]!.map((patch) => patch[0])
  const right = patches.map((row) => row.at(-1)![1])
  const bottom = patches.at(-1)!.map((patch) => patch[2])
  const left = patches.map((row) => row[0]![3])
  return [...top, ...right, ...bottom.reverse(), ...left.reverse()]
}

/** Polygons around the runs of cells that face the other way than most. */
function findFolds(patches: Patch[][]): Point[][] {
  const strips = patches.flat().flatMap(stripsOf)
  const areas = strips.flatMap((strip) => strip.areas)
  const facing = Math.sign(sumOf(areas)) || 1
  const isFolded = (area: number): boolean => area * facing < 0
  const foldedArea = Math.abs(sumOf(areas.filter(isFolded)))
  if (foldedArea <= SMALLEST_FOLD * sumOf(areas.map(Math.abs))) return []
  return strips.flatMap(({ upper, lower, areas }) =>
    findRuns(areas.map(isFolded)).map(({ start, end }) => [
      ...upper.slice(start, end + 1),
      ...lower.slice(start, end + 1).reverse(),
    ]),
  )
}

function stripsOf(patch: Patch): Strip[] {
  const steps = stepsOf(CELLS)
  const lines = steps.map((v) => steps.map((u) => pointAt(patch, u, v)))
  return lines.slice(1).map((lower, index) => {
    const upper = lines[index]!
    const areas = Array.from({ length: CELLS }, (_, cell) =>
      areaOf(upper[cell]!, upper[cell + 1]!, lower[cell + 1]!, lower[cell]!),
    )
    return { upper, lower, areas }
  })
}

/** Each stretch of `true`, from its first index to the one after its last. */
function findRuns(flags: boolean[]): { start: number; end: number }[] {
  const runs: { start: number; end: number }[] = []
  for (const [index, flag] of flags.entries()) {
    if (!flag) continue
    const last = runs.at(-1)
    if (last?.end === index) last.end++
    else runs.push({ start: index, end: index + 1 })
  }
  return runs
}

function sumOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0)
}

function areaOf(a: Point, b: Point, c: Point, d: Point): number {
  return ((c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])) / 2
}
