import { resolve } from 'node:path'
import type { Readable } from 'node:stream'
import { addAbortSignal } from 'node:stream'
import type { Limits } from '@svgbake/svg/limits'
import { limitError } from '@svgbake/svg/limits'
import { errorInFile, SvgbakeError } from '@svgbake/svg/problems'
import type { FrameSink } from './frame-baker.ts'

const NEWLINE = 0x0a

/** Takes a frame from each JSON line. It reads on only when a frame is baked, so a quick producer has to wait. */
export async function readLines(
  input: Readable,
  limits: Limits,
  sink: FrameSink,
  signal: AbortSignal,
): Promise<void> {
  // One name for all lines, so that a frame that comes again is not baked again.
  const file = resolve('stdin')
  let number = 0
  try {
    for await (const line of splitLines(addAbortSignal(signal, input), limits.fileSize)) {
      if (signal.aborted) return
      const place = `stdin line ${++number}`
      try {
        if (!line) throw limitError('fileSize', limits, 'The line has too many bytes')
        const svg = parseLine(line)
        if (svg !== undefined) await sink.add({ file, svg }, place)
      } catch (error) {
        sink.refuse(new SvgbakeError({ ...errorInFile(error, file).problem, file: place }), place)
      }
    }
  } catch (error) {
    if (!signal.aborted) throw error
  }
}

/** Gives `null` for a line that is too long, without holding it. */
async function* splitLines(
  input: AsyncIterable<Buffer>,
  maxBytes: number,
): AsyncGenerator<Buffer | null> {
  let parts: Buffer[] = []
  let bytes = 0
  for await (const chunk of input) {
    for (let start = 0; start < chunk.length;) {
      const found = chunk.indexOf(NEWLINE, start)
      const end = found < 0 ? chunk.length : found
      bytes += end - start
      if (bytes <= maxBytes) parts.push(chunk.subarray(start, end))
      start = end + 1
      if (found < 0) break
      yield bytes <= maxBytes ? Buffer.concat(parts) : null
      parts = []
      bytes = 0
    }
  }
  if (bytes > 0) yield bytes <= maxBytes ? Buffer.concat(parts) : null
}

const utf8 = new TextDecoder('utf-8', { fatal: true })

/** The markup of a line, or nothing for an empty one. */
function parseLine(line: Buffer): string | undefined {
  let reason = 'It has no "svg" string.'
  try {
    const text = utf8.decode(line).trim()
    if (text === '') return undefined
    const { svg } = (JSON.parse(text) ?? {}) as { svg?: unknown }
    if (typeof svg === 'string') return svg
  } catch (error) {
    reason =
      error instanceof SyntaxError && !line.includes(0) ? 'It is not JSON.' : 'It is not UTF-8.'
  }
  throw new SvgbakeError({
    code: 'BAD_FRAME',
    message: `This line is no frame. ${reason}`,
    remedy: 'Write one object a line, in UTF-8: {"svg": "<svg …>…</svg>"}.',
  })
}
