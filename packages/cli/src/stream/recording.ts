import { appendFile, mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { writeAtomically } from '@svgbake/core'
import { composeAnimation, preventWebKitFreeze } from '@svgbake/fbf'
import type { FrameOptions } from '@svgbake/fbf/options'
import { frameId } from '@svgbake/fbf/playback'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { createElement, isElement, renameIds, rootOf, writeSvg } from '@svgbake/svg'
import { reportError } from '../report.ts'

const MIN_PAUSE_MS = 1000

/**
 * All frames of a stream. They wait in a temporary file, not in memory, and the recording is written again from time to
 * time, so that a killed process leaves a valid one.
 */
export class Recording {
  count = 0
  #root: SvgElement | undefined
  #saved = 0
  #pause = MIN_PAUSE_MS
  #timer: NodeJS.Timeout | undefined
  #work: Promise<unknown> = Promise.resolve()

  private constructor(
    readonly file: string,
    readonly options: FrameOptions,
    readonly folder: string,
  ) {}

  static async start(file: string, options: FrameOptions): Promise<Recording> {
    return new Recording(file, options, await mkdtemp(join(tmpdir(), 'svgbake-stream-')))
  }

  /** Takes a still on the stream's stage, whose last child holds its definitions, and may change it. */
  add(still: SvgDocument): Promise<void> {
    this.#timer ??= setTimeout(() => void this.save().catch(reportError), this.#pause)
    return this.#inTurn(async () => {
      const root = rootOf(still)
      const number = this.count + 1
      this.#root ??= { ...root, children: [] }
      const frame = createElement('g', {}, this.#playable(root, number))
      renameIds(frame, (id) => `${id}_${number}`)
      await appendFile(
        join(this.folder, 'frames'),
        writeSvg(createElement('g', { id: frameId(number) }, frame.children)),
      )
      this.count = number
    })
  }

  save(): Promise<void> {
    clearTimeout(this.#timer)
    this.#timer = undefined
    return this.#inTurn(async () => {
      if (!this.#root || this.#saved === this.count) return
      const began = Date.now()
      const pictures = Array.from({ length: this.count }, () => [])
      const outline = writeSvg(
        composeAnimation(this.#root, { definitions: [], pictures }, [], this.options),
      )
      // The format has the frames last for this purpose.
      const [head, tail] = [
        outline.slice(0, outline.indexOf(`<g id="${frameId(1)}"`)),
        outline.slice(outline.lastIndexOf('</defs>')),
      ]
      await writeAtomically(
        this.file,
        Buffer.concat([
          Buffer.from(head),
          await readFile(join(this.folder, 'frames')),
          Buffer.from(tail),
        ]),
      )
      this.#saved = this.count
      this.#pause = Math.max(MIN_PAUSE_MS, 20 * (Date.now() - began))
    })
  }

  finish(): Promise<void> {
    return this.save().finally(() => rm(this.folder, { recursive: true, force: true }))
  }

  /** A frame's content, in a form that WebKit plays. */
  #playable({ children }: SvgElement, number: number): SvgElement[] {
    const { mode, playOnClick } = this.options
    const content = children.filter(isElement)
    const own = content.pop()!.children.filter(isElement)
    // A reversed recording opens with whichever frame is the last when it is saved.
    const mayOpen = number === 1 || mode.endsWith('reversed')
    const { definitions, pictures } = preventWebKitFreeze(
      { definitions: own, pictures: [content] },
      { frameCount: 1, opening: mayOpen ? 0 : undefined, allowsMarker: () => !playOnClick },
    )
    return [...pictures.flat(), createElement('defs', {}, definitions)]
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.#work.then(work)
    this.#work = result.catch(() => {})
    return result
  }
}
