import type { PlaybackMode } from './options.ts'

export const frameId = (number: number): string => `FRAME${String(number).padStart(5, '0')}`

/** The order in which one run shows these frames. */
export function orderOfSteps(
  frames: number[],
  { pingpong, reversed, loop }: Record<'pingpong' | 'reversed' | 'loop', boolean>,
): number[] {
  const out = reversed ? [...frames].reverse() : frames
  if (!pingpong) return out
  // A loop comes back to its first frame by starting again.
  return out.concat(out.slice(loop ? 1 : 0, -1).reverse())
}

/** The frame numbers of one run. There are two at least, as the format asks. */
export function stepsOf(frameCount: number, mode: PlaybackMode): number[] {
  if (frameCount === 1) return [1, 1]
  return orderOfSteps(
    Array.from({ length: frameCount }, (_, index) => index + 1),
    {
      pingpong: mode.startsWith('pingpong'),
      reversed: mode.endsWith('reversed'),
      loop: mode.includes('loop'),
    },
  )
}
