import type { Box } from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import { PNG } from 'pngjs'
import type { Color, Edge, Mesh, Patch, Point } from './grid.ts'
import type { Vertex } from './raster.ts'
import { Raster } from './raster.ts'
import type { Shading } from './shading.ts'
import { shadingOf } from './shading.ts'
import { distanceBetween, pointAt, stepsOf } from './surface.ts'

/** How much a channel may change from one pixel to the next, of 255. A browser blends between pixels. */
const STEEPEST = 2.5
const SMALLEST_SIDE = 8
/** Pixels of colour around the mesh, for that blending at its outline. */
const BLEED = 2
/** The side in pixels of the cells in which a patch is painted. */
const CELL_SIDE = 2

const PNG_RGB = 2
const PNG_RGBA = 6

/** The colours of a mesh that lies in `box` as a PNG, no larger than they need, and the box that it covers. */
export function paintColors(mesh: Mesh, box: Box): { uri: string; area: Box } {
  const side = sideFor(mesh, box)
  const raster = new Raster(side + 2 * BLEED)
  const inPixels = ([x, y]: Point): Point => [
    ((x - box.x) / box.width) * side + BLEED,
    ((y - box.y) / box.height) * side + BLEED,
  ]
  for (const [row, patches] of mesh.patches.entries()) {
    for (const [column, patch] of patches.entries())
      paintPatch(raster, patch, shadingOf(mesh, row, column), inPixels)
  }
  for (let round = 0; round <= BLEED; round++) raster.grow()

  const pixelWidth = box.width / side
  const pixelHeight = box.height / side
  const isOpaque = mesh.corners.flat().every((color) => color[3] === 255)
  return {
    uri: encodePng(raster, isOpaque ? PNG_RGB : PNG_RGBA),
    area: {
      x: box.x - BLEED * pixelWidth,
      y: box.y - BLEED * pixelHeight,
      width: raster.size * pixelWidth,
      height: raster.size * pixelHeight,
    },
  }
}

function paintPatch(
  raster: Raster,
  patch: Patch,
  shade: Shading,
  inPixels: (point: Point) => Point,
): void {
  const longestEdge = Math.max(...patch.map((edge) => lengthOf(edge.map(inPixels))))
  const cells = Math.max(Math.ceil(longestEdge / CELL_SIDE), 4)
  const steps = stepsOf(cells)
  let previous: Vertex[] | undefined
  // From left to right: where a patch folds, Inkscape shows what lies nearer to its right edge.
  for (const u of steps) {
    const line = steps.map((v): Vertex => {
      const [x, y] = inPixels(pointAt(patch, u, v))
      return { x, y, color: shade(u, v) }
    })
    // A sliver may hold no pixel's centre.
    for (const vertex of line) raster.markVertex(vertex)
    if (previous) fillBetween(raster, previous, line)
    previous = line
  }
}

function fillBetween(raster: Raster, left: Vertex[], right: Vertex[]): void {
  for (let cell = 0; cell < left.length - 1; cell++) {
    raster.fillTriangle(left[cell]!, left[cell + 1]!, right[cell]!)
    raster.fillTriangle(left[cell + 1]!, right[cell + 1]!, right[cell]!)
  }
}

function encodePng({ size, pixels }: Raster, colorType: typeof PNG_RGB | typeof PNG_RGBA): string {
  const data = Buffer.from(pixels.buffer)
  const png = Object.assign(new PNG(), { width: size, height: size, data })
  return toBase64Uri('image/png', PNG.sync.write(png, { colorType, deflateStrategy: 0 }))
}

function lengthOf(points: Point[]): number {
  return points
    .slice(1)
    .reduce((sum, point, index) => sum + distanceBetween(point, points[index]!), 0)
}

/** Enough pixels for the edge along which the colour changes fastest. A hard step in colour gets the most there is. */
function sideFor({ patches, corners }: Mesh, box: Box): number {
  let needed = SMALLEST_SIDE
  for (const [y, row] of patches.entries()) {
    for (const [x, patch] of row.entries()) {
      const upper = corners[y]!
      const lower = corners[y + 1]!
      const clockwise = [upper[x]!, upper[x + 1]!, lower[x + 1]!, lower[x]!]
      for (const [side, edge] of patch.entries())
        needed = Math.max(
          needed,
          sideForEdge(edge, clockwise[side]!, clockwise[(side + 1) % 4]!, box),
        )
    }
  }
  const most = Math.min(Math.max(256, 32 * Math.max(patches.length, patches[0]!.length)), 1024)
  return Math.min(Math.ceil(needed), most)
}

function sideForEdge(edge: Edge, from: Color, to: Color, box: Box): number {
  const change = Math.max(...from.map((value, channel) => Math.abs(value - to[channel]!)))
  if (change === 0) return 0
  const shareOfBox = lengthOf(edge.map(([x, y]) => [x / box.width, y / box.height]))
  return change / STEEPEST / shareOfBox
}
