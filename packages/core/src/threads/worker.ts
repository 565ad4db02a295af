// A thread that bakes the drawings which need nothing but their own markup. It hands any other back.
import { parentPort } from 'node:worker_threads'
import type { Note, Warning } from '@svgbake/svg/problems'
import { Cache } from '../cache.ts'
import { bakeDrawing } from '../pipeline.ts'
import type { ThreadMessage, ThreadRequest, ThreadResult } from './messages.ts'

async function bake({
  content,
  root,
  file,
  options,
}: ThreadRequest): Promise<ThreadResult | undefined> {
  const warnings: Warning[] = []
  const notes: Note[] = []
  // A step may catch what is thrown, so it is also noted.
  let needsMainThread = false
  const handBack = (): never => {
    needsMainThread = true
    throw new Error('This is work for the main thread.')
  }
  try {
    const baked = await bakeDrawing(content, {
      root,
      file,
      options,
      cache: new Cache(false),
      browser: { withPage: handBack, identify: handBack, release: handBack },
      warn: (warning) => warnings.push(warning),
      note: (note) => notes.push(note),
      dependOn: handBack,
      dependOnFont: handBack,
      skipCache: handBack,
    })
    return needsMainThread ? undefined : { baked, warnings, notes }
  } catch {
    // A fault of the drawing is met there again, and reported from there.
    return undefined
  }
}

function send(message: ThreadMessage): void {
  parentPort!.postMessage(message)
}

parentPort!.on('message', (request: ThreadRequest) => {
  void bake(request).then((result) => send({ id: request.id, result }))
})
send('ready')
