import { existsSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import type { Baked } from '../baked.ts'
import type { Job } from '../job.ts'
import { bakeDrawing } from '../pipeline.ts'
import { Thread } from './thread.ts'

/** The build puts the worker beside this code. */
const SCRIPT = new URL('./bake-worker.js', import.meta.url)
const MOST_THREADS = Math.min(availableParallelism() - 1, 4)
/** What a file costs beside its content, in bytes of content. */
const FILE_OVERHEAD = 1500
/**
 * The bytes to bake before each new thread, which takes about as long to start and warm up. Of two cores, the second is
 * busy at first with compiling this thread's code.
 */
const WORK_A_THREAD = MOST_THREADS > 1 ? 1_000_000 : 4_000_000
/** A thread has drawings waiting, so that it does not stand still while this one bakes. */
const QUEUE_LENGTH = 4
/** A pause of this length ends a build. */
const PAUSE_MILLISECONDS = 3000
/** What most likely needs a browser or fonts. A thread would hand it back. */
const NEEDS_MORE = /<(?:text|foreignObject|filter|pattern|marker|animate)/

let threads: Thread[] = []
let work = 0
let lastBake = 0

/** Bakes a drawing on another core if there is enough work to share, and else here. The result is the same. */
export async function bakeOnFreeCore(content: string | Uint8Array, job: Job): Promise<Baked> {
  const { root, file, options } = job
  // An svgo config may hold functions, which cannot be sent.
  const mayBeShared = typeof options.optimize === 'boolean' && options.precision === undefined
  const isPlain = MOST_THREADS > 0 && !needsMore(content)
  // Of two cores, Chromium takes the second. A thread then only slows it.
  if (!isPlain && MOST_THREADS === 1) work = 0
  const thread = mayBeShared && isPlain ? findThread(content.length) : undefined
  const result = await thread?.bake({ content: copyOf(content), root, file, options })
  if (!result) return bakeDrawing(content, job)
  for (const warning of result.warnings) job.warn(warning)
  for (const note of result.notes) job.note(note)
  return result.baked
}

/** Counts the work, starts a thread when that is due, and gives one that has room. */
function findThread(bytes: number): Thread | undefined {
  threads = threads.filter(({ state }) => state !== 'ended')
  if (performance.now() - lastBake > PAUSE_MILLISECONDS) work = 0
  lastBake = performance.now()
  // What was done before counts, so that one large file starts no thread.
  if (threads.length < MOST_THREADS && work >= WORK_A_THREAD * (threads.length + 1)) startThread()
  work += bytes + FILE_OVERHEAD
  const free = threads.filter(({ state, load }) => state === 'ready' && load < QUEUE_LENGTH)
  return free.sort((a, b) => a.load - b.load)[0]
}

function startThread(): void {
  try {
    if (existsSync(SCRIPT)) return void threads.push(new Thread(SCRIPT))
  } catch {
    // Node's permission model forbids threads, or this code was bundled and has no file.
  }
  work = 0
}

function needsMore(content: string | Uint8Array): boolean {
  if (typeof content === 'string') return NEEDS_MORE.test(content)
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length)
  return NEEDS_MORE.test(bytes.toString('latin1'))
}

/** A small buffer is a view of a larger pool, all of which would be sent. */
function copyOf(content: string | Uint8Array): string | Uint8Array {
  return typeof content === 'string' ? content : new Uint8Array(content)
}
