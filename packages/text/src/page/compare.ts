import type { Tolerance } from '@svgbake/browser/page/difference'
import { drawAndCompare } from '@svgbake/browser/page/pictures'
import type { Box, Size } from '@svgbake/svg'

/** How many pixels differ: in all, and in each of some regions. */
export interface Faults {
  total: number
  inRegions: number[]
}

export async function countFaults(
  live: string,
  outlined: string,
  size: Size,
  tolerance: Tolerance,
  regions: Box[],
): Promise<Faults> {
  const [{ width }, differing] = await drawAndCompare(live, outlined, size, tolerance)
  const isIn = (region: Box, x: number, y: number): boolean =>
    x >= region.x && y >= region.y && x < region.x + region.width && y < region.y + region.height
  return {
    total: differing.length,
    inRegions: regions.map((region) =>
      region.width > 0
        ? differing.reduce(
            (count, at) => count + Number(isIn(region, at % width, Math.floor(at / width))),
            0,
          )
        : 0,
    ),
  }
}
