import type { Box } from '@svgbake/svg'
import { unionOf } from '@svgbake/svg'
import { SMIL } from './animated-values.ts'
import { EDGES, positionOf } from './scene.ts'

/** One animation, in seconds. */
export interface Motion {
  target: Element
  start: number
  /** Of one run. */
  duration: number
  /** How many runs can look different from each other. */
  runs: number
  /** The shares of a run at which it has a key value. */
  keys: number[]
}

const SAMPLES_A_RUN = 16
const SAMPLES_IN_ALL = 48
const MAX_SAMPLES = 600
/** An endless animation that adds up has no box. It is followed this far. */
const MAX_RUNS = 32
const REFINEMENTS = 4
const INSTANT = 1e-4
/** Its multiples spread evenly and never repeat. */
const GOLDEN_SECTION = 0.618034

/** Stops the drawing's clocks at this time. */
export function seek(root: SVGSVGElement, seconds: number): void {
  root.pauseAnimations()
  root.setCurrentTime(seconds)
  for (const animation of root.getAnimations({ subtree: true })) {
    animation.pause()
    animation.currentTime = seconds * 1000
  }
}

/**
 * The drawing's animations. One that waits for an event is given a start after the others, so the
 * drawing is changed.
 */
export function findMotions(root: SVGSVGElement): Motion[] {
  const motions = root
    .getAnimations({ subtree: true })
    .flatMap(({ effect }) => describeCss(effect as KeyframeEffect) ?? [])

  // An animation that follows another has a start only once the clock is near, so the clock is
  // moved on in steps.
  const waiting = new Set(root.querySelectorAll<SVGAnimationElement>(SMIL))
  let now = 0
  while (waiting.size > 0) {
    root.setCurrentTime(now)
    const found = [...waiting].flatMap((animation) => {
      const start = startOf(animation)
      return start === undefined ? [] : [{ animation, start }]
    })
    if (found.length === 0) {
      const animation = [...waiting][0]!
      now += INSTANT
      animation.setAttribute('begin', `${now}s`)
      found.push({ animation, start: now })
    }
    for (const { animation, start } of found) {
      const motion = describeSmil(animation, start)
      waiting.delete(animation)
      if (!motion) continue
      motions.push(motion)
      now = Math.max(now, endOf(motion))
    }
  }
  return motions
}

/** An animation that began before the clock did is taken from its next run. */
function firstStart(start: number, duration: number): number {
  return start < 0 && duration > 0 ? (start % duration) + duration : start
}

function describeCss(effect: KeyframeEffect): Motion | undefined {
  if (!effect.target) return undefined
  const timing = effect.getComputedTiming()
  const duration = Number(timing.duration ?? 0) / 1000
  return {
    target: effect.target,
    start: firstStart((timing.delay ?? 0) / 1000, duration),
    duration,
    runs: 1,
    keys: effect.getKeyframes().map(({ computedOffset }) => computedOffset),
  }
}

function describeSmil(animation: SVGAnimationElement, start: number): Motion | undefined {
  const target = animation.targetElement
  if (!target) return undefined
  const duration = attempt(() => animation.getSimpleDuration()) ?? 0
  const count = animation.getAttribute('values')?.split(';').length ?? 2
  // Without `keyTimes`, the values are spread evenly over the run.
  const keys =
    animation.getAttribute('keyTimes')?.split(';').map(Number) ??
    Array.from({ length: count }, (_, index) => index / Math.max(count - 1, 1))
  const runs =
    animation.getAttribute('accumulate') === 'sum'
      ? Math.min(Number(animation.getAttribute('repeatCount')) || MAX_RUNS, MAX_RUNS)
      : 1
  return { target, start: firstStart(start, duration), duration, runs, keys }
}

/** When its present or next run begins, unless it waits for an event. */
export function startOf(animation: SVGAnimationElement): number | undefined {
  return attempt(() => animation.getStartTime())
}

/** SMIL throws for a time that it does not know. */
function attempt(read: () => number): number | undefined {
  try {
    const value = read()
    return Number.isFinite(value) ? value : undefined
  } catch {
    return undefined
  }
}

function endOf({ start, duration, runs }: Motion): number {
  return start + duration * runs
}

/** The time at a share of the last run, kept just inside it. */
function timeAt({ start, duration, runs }: Motion, share: number): number {
  const withinRun = Math.max(Math.min(share * duration, duration - INSTANT), INSTANT)
  return start + withinRun + (runs - 1) * duration
}

/**
 * Every key value, steps through each run, and scattered times at which animations of unlike
 * lengths meet in new ways.
 */
function sampleTimes(motions: Motion[]): number[] {
  const isMixed = new Set(motions.map(({ duration }) => duration)).size > 1
  const horizon = Math.max(...motions.map(endOf)) * (isMixed ? 4 : 1)
  const scattered = Array.from(
    { length: isMixed ? SAMPLES_IN_ALL * 2 : SAMPLES_IN_ALL },
    (_, index) => ((index * GOLDEN_SECTION) % 1) * horizon,
  )
  const steps = Array.from({ length: SAMPLES_A_RUN }, (_, index) => index / SAMPLES_A_RUN)
  const times = [
    0,
    ...motions.flatMap((motion) => motion.keys.map((share) => timeAt(motion, share))),
    ...scattered,
    ...motions.flatMap((motion) => steps.map((share) => timeAt(motion, share))),
  ]
  return [...new Set(times.filter((time) => time >= 0))].slice(0, MAX_SAMPLES)
}

/**
 * The union of a box over time. Around the sample that reaches furthest on each side, it looks
 * between the samples.
 */
export async function sweep(
  motions: Motion[],
  boxAt: (seconds: number) => Promise<Box | null>,
): Promise<Box | null> {
  const samples: { time: number; box: Box | null }[] = []
  for (const time of sampleTimes(motions)) samples.push({ time, box: await boxAt(time) })
  for (const edge of EDGES) {
    const reach = ({ box }: { box: Box | null }): number =>
      box ? edge.outward * positionOf(box, edge) : -Infinity
    for (let round = 0; round < REFINEMENTS; round++) {
      samples.sort((a, b) => a.time - b.time)
      const reaches = samples.map(reach)
      const best = reaches.indexOf(Math.max(...reaches))
      for (const neighbour of [samples[best - 1], samples[best + 1]]) {
        if (!neighbour) continue
        const time = (samples[best]!.time + neighbour.time) / 2
        samples.push({ time, box: await boxAt(time) })
      }
    }
  }
  return unionOf(samples.map(({ box }) => box))
}
