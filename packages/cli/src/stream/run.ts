import { once } from 'node:events'
import { resolve } from 'node:path'
import type { BakeOptions, Settings } from '@svgbake/core'
import { writeSvg } from '@svgbake/svg'
import type { Problem } from '@svgbake/svg/problems'
import { errorInFile, SvgbakeError } from '@svgbake/svg/problems'
import type { CommonFlags } from '../flags.ts'
import { reportError, reportWarnings } from '../report.ts'
import { Broadcast } from './broadcast.ts'
import { checkFolder, watchFolder, wouldBeFrame } from './folder.ts'
import type { FrameSink } from './frame-baker.ts'
import { FrameBaker } from './frame-baker.ts'
import { readLines } from './lines.ts'
import { Recording } from './recording.ts'
import { serve } from './server.ts'

export interface StreamFlags extends CommonFlags {
  port?: number
  window: number
  record?: string
  exit?: boolean
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP']

/** Serves the frames of a folder or of stdin, until a signal comes or nobody reads the selections. */
export async function runStream(
  settings: Settings,
  layer: BakeOptions,
  folder: string | undefined,
  flags: StreamFlags,
): Promise<void> {
  if (folder) await checkFolder(folder)
  if (folder && flags.record && (await wouldBeFrame(flags.record, folder))) {
    throw new SvgbakeError({
      code: 'WOULD_OVERWRITE',
      message: 'The recording would be taken for a frame.',
      remedy: 'End its name in .fbf.svg, or put it in another folder.',
      file: flags.record,
    })
  }
  const { frames, limits } = settings.optionsFor(folder && resolve(folder), layer)
  const print = (type: string, event: object): void => {
    if (flags.json || type === 'select')
      process.stdout.write(`${JSON.stringify(flags.json ? { type, ...event } : event)}\n`)
  }

  const stopping = new AbortController()
  const stopped = once(stopping.signal, 'abort')
  const stop = (): void => stopping.abort()
  const baker = new FrameBaker(settings, layer)
  const broadcast = new Broadcast(frames.fps, flags.window)
  const recording = flags.record ? await Recording.start(flags.record, frames) : undefined
  const sink: FrameSink = {
    async add(source, place) {
      const { still, ...found } = await baker.bake(source)
      const locate = (problem: Problem): Problem => ({ ...problem, file: place ?? problem.file })
      const warnings = found.warnings.map(locate)
      reportWarnings(warnings)
      const frame = broadcast.add(writeSvg(still))
      print('frame', { frame, warnings, notes: found.notes.map(locate) })
      await recording?.add(still).catch(reportError)
    },
    refuse: (error, file) => print('error', reportError(errorInFile(error, file))),
  }

  let server
  try {
    server = await serve(flags.port ?? 0, broadcast, (selection) => print('select', selection))
    // Once each, so that a second Ctrl+C ends the process at once.
    for (const signal of SIGNALS) process.once(signal, stop)
    process.stdout.on('error', stop)
    process.stderr.write(`Streaming ${folder ?? 'stdin'} at ${server.url}\n`)
    print('ready', { url: server.url })

    await (folder
      ? watchFolder(folder, limits, sink, stopping.signal)
      : readLines(process.stdin, limits, sink, stopping.signal))
    if (!flags.exit && !stopping.signal.aborted) {
      await recording?.save()
      process.stderr.write('The input has ended. The page stays up until Ctrl+C.\n')
      await stopped
    }
  } finally {
    await Promise.all([server?.close(), baker.close(), recording?.finish()])
  }
  if (recording)
    process.stderr.write(
      recording.count > 0
        ? `${flags.record}: ${recording.count} frames at ${frames.fps} fps\n`
        : 'There was no frame to record.\n',
    )
}
