import type { Box } from '@svgbake/svg/boxes'
import type { Edge, Mesh, Patch } from '../mesh/grid.ts'

/** Colours change slowly in a mesh, so that a small bitmap scales well. */
const SIDE = 256
/** Pixels of colour around the mesh, so that a shape with the same outline has no pale rim. */
const BLEED = 2

function bezier([a, b, c, d]: Edge, t: number, axis: 0 | 1): number {
  const s = 1 - t
  return s * s * s * a[axis] + 3 * s * t * (s * b[axis] + t * c[axis]) + t * t * t * d[axis]
}

/** A Coons patch: the blends between opposite edges, less the blend between the corners. */
function coons([top, right, bottom, left]: Patch, u: number, v: number, axis: 0 | 1): number {
  return (1 - v) * bezier(top, u, axis) + v * bezier(bottom, 1 - u, axis) + (1 - u) * bezier(left, 1 - v, axis) + u * bezier(right, v, axis)
    - (1 - v) * ((1 - u) * top[0][axis] + u * top[3][axis]) - v * ((1 - u) * bottom[3][axis] + u * bottom[0][axis])
}

/** Between `from` and `to`. With neighbours, along a cubic whose slopes meet theirs and that does not overshoot. */
function blend(before: number | undefined, from: number, to: number, after: number | undefined, t: number): number {
  const step = to - from
  const slope = (other: number): number => other * step > 0 ? 2 * other * step / (other + step) : 0
  const [start, end] = [before === undefined ? step : slope(from - before), after === undefined ? step : slope(after - to)]
  return from + t * step + t * (1 - t) * ((1 - t) * (start - step) - t * (end - step))
}

/** A PNG of the mesh, and the box that it covers. */
export function paint({ patches, corners, bicubic }: Mesh): { uri: string, box: Box } {
  const points = patches.flat(3)
  const [[left, width], [top, height]] = ([0, 1] as const).map((axis) => {
    const least = points.reduce((result, point) => Math.min(result, point[axis]), Infinity)
    return [least, points.reduce((result, point) => Math.max(result, point[axis]), least) - least || 1]
  }) as [[number, number], [number, number]]
  const side = Math.min(Math.max(SIDE, 32 * Math.max(patches.length, patches[0]!.length)), 1024)
  const size = side + 2 * BLEED
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size })
  const context = canvas.getContext('2d', { willReadFrequently: true })!
  const colors = corners.map(row => row.map(({ color, opacity }) => {
    context.reset()
    context.fillStyle = color
    context.fillRect(0, 0, 1, 1)
    return [...context.getImageData(0, 0, 1, 1).data].map((value, channel) => channel === 3 ? value * opacity : value)
  }))

  const image = new ImageData(size, size)
  const filled = new Uint8Array(size * size)
  const pixelOf = (x: number, y: number): [number, number] => [(x - left) / width * side + BLEED, (y - top) / height * side + BLEED]
  patches.forEach((patchRow, row) => patchRow.forEach((patch, column) => {
    // A cubic moves at most three times as fast as its longest leg; steps stay under a pixel.
    const legs = patch.flatMap(edge => edge.slice(1).map((point, index) => Math.hypot((point[0] - edge[index]![0]) / width, (point[1] - edge[index]![1]) / height)))
    const steps = Math.ceil(Math.max(...legs) * side * 3 * 1.5) || 1
    for (let i = 0; i <= steps; i++) {
      const u = i / steps
      const lines = [0, 1, 2, 3].map(channel => [-1, 0, 1, 2].map((offset) => {
        const line = bicubic || offset === 0 || offset === 1 ? colors[row + offset] : undefined
        const beyond = (index: number): number | undefined => bicubic ? line?.[index]?.[channel] : undefined
        return line && blend(beyond(column - 1), line[column]![channel]!, line[column + 1]![channel]!, beyond(column + 2), u)
      }))
      for (let j = 0; j <= steps; j++) {
        const v = j / steps
        const [x, y] = pixelOf(coons(patch, u, v, 0), coons(patch, u, v, 1))
        if (x < 0 || x >= size) continue
        const index = Math.floor(y) * size + Math.floor(x)
        filled[index] = 1
        lines.forEach(([before, from, to, after], channel) => image.data[4 * index + channel] = blend(before, from!, to!, after, v))
      }
    }
  }))
  bleed(image, filled)
  context.putImageData(image, 0, 0)
  const [unitX, unitY] = [width / side, height / side]
  return { uri: canvas.toDataURL(), box: { x: left - BLEED * unitX, y: top - BLEED * unitY, width: size * unitX, height: size * unitY } }
}

function bleed({ data, width }: ImageData, filled: Uint8Array): void {
  for (let round = 0; round < BLEED; round++) {
    const before = filled.slice()
    before.forEach((isFilled, index) => {
      const x = index % width
      const source = isFilled ? undefined : [x > 0 ? index - 1 : -1, x < width - 1 ? index + 1 : -1, index - width, index + width].find(other => before[other])
      if (source === undefined) return
      data.copyWithin(4 * index, 4 * source, 4 * source + 4)
      filled[index] = 1
    })
  }
}
