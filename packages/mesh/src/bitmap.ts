import type { Box } from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import { PNG } from 'pngjs'
import type { Color, Mesh, Point } from './grid.ts'
import { pointAt, shadingOf } from './surface.ts'

/** How much a channel may change from one pixel to the next, of 255. A browser blends between pixels. */
const STEEPEST = 2.5
const SMALLEST_SIDE = 8
/** Pixels of colour around the mesh, for that blending at its outline. */
const BLEED = 2

interface Vertex {
  x: number
  y: number
  color: Color
}

/** The colours of a mesh that lies in `box` as a PNG, no larger than they need, and the box that it covers. */
export function paintColors(mesh: Mesh, box: Box): { uri: string; area: Box } {
  const side = sideFor(mesh, box)
  const size = side + 2 * BLEED
  const pixels = new Uint8ClampedArray(4 * size * size)
  const filled = new Uint8Array(size * size)
  const inPixels = ([x, y]: Point): Point => [
    ((x - box.x) / box.width) * side + BLEED,
    ((y - box.y) / box.height) * side + BLEED,
  ]

  function put(x: number, y: number, color: number[]): void {
    pixels.set(color, 4 * (y * size + x))
    filled[y * size + x] = 1
  }
  const isInside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < size && y < size

  function fillTriangle(a: Vertex, b: Vertex, c: Vertex): void {
    const area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)
    for (
      let y = Math.ceil(Math.min(a.y, b.y, c.y) - 0.5);
      y + 0.5 <= Math.max(a.y, b.y, c.y);
      y++
    ) {
      for (
        let x = Math.ceil(Math.min(a.x, b.x, c.x) - 0.5);
        x + 0.5 <= Math.max(a.x, b.x, c.x);
        x++
      ) {
        const s = ((x + 0.5 - a.x) * (c.y - a.y) - (c.x - a.x) * (y + 0.5 - a.y)) / area
        const t = ((b.x - a.x) * (y + 0.5 - a.y) - (x + 0.5 - a.x) * (b.y - a.y)) / area
        if (Math.min(s, t, 1 - s - t) > -1e-6 && isInside(x, y))
          put(
            x,
            y,
            a.color.map(
              (value, channel) =>
                value + s * (b.color[channel]! - value) + t * (c.color[channel]! - value),
            ),
          )
      }
    }
  }

  mesh.patches.forEach((patches, row) =>
    patches.forEach((patch, column) => {
      const shade = shadingOf(mesh, row, column)
      // Cells of about two pixels.
      const cells = Math.max(
        Math.ceil(Math.max(...patch.map((edge) => lengthOf(edge.map(inPixels)))) / 2),
        4,
      )
      const steps = Array.from({ length: cells + 1 }, (_, index) => index / cells)
      let previous: Vertex[] | undefined
      // Where a patch folds, Inkscape shows what lies nearer to its right edge.
      for (const u of steps) {
        const line = steps.map((v): Vertex => {
          const [x, y] = inPixels(pointAt(patch, u, v))
          return { x, y, color: shade(u, v) }
        })
        // A sliver may hold no pixel's centre.
        for (const { x, y, color } of line)
          if (isInside(x, y) && !filled[Math.floor(y) * size + Math.floor(x)])
            put(Math.floor(x), Math.floor(y), color)
        for (let cell = 0; previous && cell < cells; cell++) {
          fillTriangle(previous[cell]!, previous[cell + 1]!, line[cell]!)
          fillTriangle(previous[cell + 1]!, line[cell + 1]!, line[cell]!)
        }
        previous = line
      }
    }),
  )
  bleed(pixels, filled, size)

  const png = Object.assign(new PNG(), {
    width: size,
    height: size,
    data: Buffer.from(pixels.buffer),
  })
  const opaque = mesh.corners.flat().every((color) => color[3] === 255)
  const [unitX, unitY] = [box.width / side, box.height / side]
  return {
    uri: toBase64Uri(
      'image/png',
      PNG.sync.write(png, { colorType: opaque ? 2 : 6, deflateStrategy: 0 }),
    ),
    area: {
      x: box.x - BLEED * unitX,
      y: box.y - BLEED * unitY,
      width: size * unitX,
      height: size * unitY,
    },
  }
}

function lengthOf(points: Point[]): number {
  return points
    .slice(1)
    .reduce(
      (sum, [x, y], index) => sum + Math.hypot(x - points[index]![0], y - points[index]![1]),
      0,
    )
}

/** Enough pixels for the edge along which the colour changes fastest. A hard step in colour gets the most there is. */
function sideFor({ patches, corners }: Mesh, box: Box): number {
  const needs = patches.flatMap((row, y) =>
    row.flatMap((patch, x) => {
      const colors = [
        corners[y]![x]!,
        corners[y]![x + 1]!,
        corners[y + 1]![x + 1]!,
        corners[y + 1]![x]!,
      ]
      return patch.map((edge, index) => {
        const change = Math.max(
          ...colors[index]!.map((value, channel) =>
            Math.abs(value - colors[(index + 1) % 4]![channel]!),
          ),
        )
        return (
          change &&
          change /
            STEEPEST /
            lengthOf(edge.map((point) => [point[0] / box.width, point[1] / box.height]))
        )
      })
    }),
  )
  const most = Math.min(Math.max(256, 32 * Math.max(patches.length, patches[0]!.length)), 1024)
  return Math.min(Math.ceil(needs.reduce((a, b) => Math.max(a, b), SMALLEST_SIDE)), most)
}

function bleed(pixels: Uint8ClampedArray, filled: Uint8Array, size: number): void {
  for (let round = 0; round <= BLEED; round++) {
    const before = filled.slice()
    before.forEach((isFilled, index) => {
      const x = index % size
      const source = isFilled
        ? undefined
        : [x > 0 ? index - 1 : -1, x < size - 1 ? index + 1 : -1, index - size, index + size].find(
            (other) => before[other],
          )
      if (source === undefined) return
      pixels.copyWithin(4 * index, 4 * source, 4 * source + 4)
      filled[index] = 1
    })
  }
}
