import type { PlaybackMode } from './options.ts'

export const frameId = (number: number): string => `FRAME${String(number).padStart(5, '0')}`

/** The frame numbers of one run. There are two at least, as the format asks. */
export function stepsOf(frameCount: number, mode: PlaybackMode): number[] {
  if (frameCount === 1) return [1, 1]
  const out = Array.from({ length: frameCount }, (_, index) =>
    mode.endsWith('reversed') ? frameCount - index : index + 1,
  )
  if (!mode.startsWith('pingpong')) return out
  // A loop comes back to its first frame by starting again.
  return out.concat(out.slice(mode.includes('loop') ? 1 : 0, -1).reverse())
}
