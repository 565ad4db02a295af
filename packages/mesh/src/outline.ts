import type { Box } from '@svgbake/svg'
import { formatNumber } from '@svgbake/svg'
import type { Mesh, Point } from './grid.ts'
import { pointAt } from './surface.ts'

/** Cells along each side of a patch, in the search for folds. */
const CELLS = 32
/** A fold with a smaller share of the mesh's area is rounding noise. */
const SMALLEST_FOLD = 1e-4

/** Path data that holds all of the mesh, by the nonzero rule. */
export function outlineOf({ patches }: Mesh, box: Box): string {
  const decimals = Math.max(5 - Math.floor(Math.log10(Math.min(box.width, box.height))), 0)
  const write = (points: Point[]): string =>
    points
      .flat()
      .map((value) => formatNumber(value, decimals))
      .join(' ')
  const rim = [
    ...patches[0]!.map((patch) => patch[0]),
    ...patches.map((row) => row.at(-1)![1]),
    ...patches
      .at(-1)!
      .map((patch) => patch[2])
      .reverse(),
    ...patches.map((row) => row[0]![3]).reverse(),
  ]
  // The rim winds once around what lies face up, and once backwards around what is folded over. Two more turns around
  // each fold make every covered point count.
  const folds = findFolds(patches).map((fold) => `M${write(fold.toReversed())}z`.repeat(2))
  return `M${write([rim[0]![0]])}C${write(rim.flatMap((edge) => edge.slice(1)))}z${folds.join('')}`
}

/** Polygons around the runs of cells that face the other way than most. */
function findFolds(patches: Mesh['patches']): Point[][] {
  const steps = Array.from({ length: CELLS + 1 }, (_, index) => index / CELLS)
  const strips = patches.flat().flatMap((patch) => {
    const lines = steps.map((v) => steps.map((u) => pointAt(patch, u, v)))
    return lines.slice(1).map((lower, index) => {
      const upper = lines[index]!
      return {
        upper,
        lower,
        areas: upper
          .slice(1)
          .map((_, cell) => areaOf(upper[cell]!, upper[cell + 1]!, lower[cell + 1]!, lower[cell]!)),
      }
    })
  })
  const areas = strips.flatMap((strip) => strip.areas)
  const facing = Math.sign(areas.reduce((sum, area) => sum + area, 0)) || 1
  const folded = areas.reduce((sum, area) => sum + Math.max(-area * facing, 0), 0)
  if (folded <= SMALLEST_FOLD * areas.reduce((sum, area) => sum + Math.abs(area), 0)) return []
  return strips.flatMap(({ upper, lower, areas }) =>
    [
      ...areas
        .map((area) => (area * facing < 0 ? 'x' : ' '))
        .join('')
        .matchAll(/x+/g),
    ].map(({ index, 0: run }) => [
      ...upper.slice(index, index + run.length + 1),
      ...lower.slice(index, index + run.length + 1).reverse(),
    ]),
  )
}

function areaOf(a: Point, b: Point, c: Point, d: Point): number {
  return ((c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])) / 2
}
