import type { Color } from './grid.ts'

/** A point in pixels, and the colour there. */
export interface Vertex {
  x: number
  y: number
  color: Color
}

/** A square of pixels that knows which of them are painted. */
export class Raster {
  readonly pixels: Uint8ClampedArray
  readonly #painted: Uint8Array

  constructor(readonly size: number) {
    this.pixels = new Uint8ClampedArray(4 * size * size)
    this.#painted = new Uint8Array(size * size)
  }

  /** Paints the pixel that holds a vertex, unless it is painted already. */
  markVertex({ x, y, color }: Vertex): void {
    const column = Math.floor(x)
    const row = Math.floor(y)
    if (!this.#painted[row * this.size + column]) this.#paint(column, row, color)
  }

  /** Paints the pixels whose centres are in a triangle, with a blend of its corners. */
  fillTriangle(a: Vertex, b: Vertex, c: Vertex): void {
    const area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)
    const left = Math.ceil(Math.min(a.x, b.x, c.x) - 0.5)
    const top = Math.ceil(Math.min(a.y, b.y, c.y) - 0.5)
    const right = Math.max(a.x, b.x, c.x) - 0.5
    const bottom = Math.max(a.y, b.y, c.y) - 0.5
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const dx = column + 0.5 - a.x
        const dy = row + 0.5 - a.y
        const towardsB = (dx * (c.y - a.y) - (c.x - a.x) * dy) / area
        const towardsC = ((b.x - a.x) * dy - dx * (b.y - a.y)) / area
        const isInside = Math.min(towardsB, towardsC, 1 - towardsB - towardsC) > -1e-6
        if (!isInside) continue
        const color = a.color.map(
          (value, channel) =>
            value + towardsB * (b.color[channel]! - value) + towardsC * (c.color[channel]! - value),
        )
        this.#paint(column, row, color)
      }
    }
  }

  /** Gives each empty pixel beside a painted one that one's colour. */
  grow(): void {
    const { size } = this
    const wasPainted = this.#painted.slice()
    for (let index = 0; index < wasPainted.length; index++) {
      if (wasPainted[index]) continue
      const column = index % size
      const left = column > 0 ? index - 1 : -1
      const right = column < size - 1 ? index + 1 : -1
      const source = [left, right, index - size, index + size].find((other) => wasPainted[other])
      if (source === undefined) continue
      this.pixels.copyWithin(4 * index, 4 * source, 4 * source + 4)
      this.#painted[index] = 1
    }
  }

  #paint(column: number, row: number, color: number[]): void {
    if (column < 0 || row < 0 || column >= this.size || row >= this.size) return
    this.pixels.set(color, 4 * (row * this.size + column))
    this.#painted[row * this.size + column] = 1
  }
}
