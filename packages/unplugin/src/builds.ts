import { EventEmitter, once } from 'node:events'
import type { Baker, BakeResult } from '@svgbake/core'
import { formatProblem } from '@svgbake/svg/problems'

interface Builds {
  running: Set<object>
  bakers: Set<Baker>
  /** How many jobs are under way. */
  jobs: number
  events: EventEmitter
  /** Each drawing once, however many imports and compilers asked for it. */
  baked: Map<string, { saved: number; cached: boolean }>
  /** Each note once. */
  notes: Set<string>
}

/**
 * Builds that overlap in a process count as one: several compilers, or a plugin, a loader and PostCSS together.
 * On the global object, because a bundler may load this package twice.
 */
const builds = ((globalThis as Record<symbol, unknown>)[Symbol.for('svgbake.builds')] ??= {
  running: new Set(),
  bakers: new Set(),
  jobs: 0,
  events: new EventEmitter().setMaxListeners(0),
  baked: new Map(),
  notes: new Set(),
}) as Builds

export function beginBuild(build: object): void {
  builds.running.add(build)
}

/** Runs a job, and keeps the baker's Chromium until the last build ends. */
export async function withBaker<T>(baker: Baker, job: (baker: Baker) => Promise<T>): Promise<T> {
  builds.bakers.add(baker)
  builds.jobs++
  try {
    return await job(baker)
  } finally {
    // A failed build ends before its other jobs do.
    if (--builds.jobs === 0) builds.events.emit('idle')
  }
}

export function count(key: string, { sourceBytes, svg, cached, notes }: BakeResult): void {
  if (builds.running.size === 0) return
  for (const note of notes) builds.notes.add(formatProblem(note))
  if (!builds.baked.has(key))
    builds.baked.set(key, { saved: sourceBytes - Buffer.byteLength(svg), cached })
}

/** Gives the line of totals if this was the last build that ran, and anything was baked. */
export function endBuild(build: object): string | undefined {
  if (!builds.running.delete(build) || builds.running.size > 0 || builds.baked.size === 0)
    return undefined
  const baked = [...builds.baked.values()]
  const notes = builds.notes.size
  builds.baked.clear()
  builds.notes.clear()
  const saved = baked.reduce((sum, drawing) => sum + drawing.saved, 0)
  const change = `${Math.abs(saved).toLocaleString('en-US')} bytes ${saved < 0 ? 'added' : 'saved'}`
  const parts = [
    `${baked.length} baked`,
    change,
    `${baked.filter((drawing) => drawing.cached).length} from the cache`,
  ]
  if (notes > 0) parts.push(notes === 1 ? '1 note' : `${notes} notes`)
  return `svgbake: ${parts.join(', ')}`
}

/** Stops Chromium once its jobs are done, unless a build still runs. */
export async function stopBrowser(): Promise<void> {
  if (builds.running.size === 0 && builds.jobs > 0) await once(builds.events, 'idle')
  if (builds.running.size > 0) return
  const bakers = [...builds.bakers]
  builds.bakers.clear()
  await Promise.all(bakers.map((baker) => baker.close()))
}

let timer: NodeJS.Timeout | undefined

/** For a host that does not say when its build ends. An idle Chromium holds no process open, and nor does this. */
export function stopBrowserSoon(): void {
  clearTimeout(timer)
  timer = setTimeout(() => void stopBrowser(), 2000).unref()
}
