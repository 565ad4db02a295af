import { comparePictures } from '@svgbake/browser/pictures'
import type { MergedFrames, Placement } from '@svgbake/fbf'
import {
  createStageRoot,
  fitOnStage,
  mergePictures,
  placeContent,
  placeImage,
  withIdsInOrder,
} from '@svgbake/fbf'
import { withDefinitions } from '@svgbake/fbf/read'
import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  absoluteSizeOf,
  createDocument,
  createElement,
  formatViewBox,
  mapIds,
  padBox,
  parseSvg,
  rootOf,
  unionOf,
  writeSvg,
} from '@svgbake/svg'
import { errorInFile, SvgbakeError } from '@svgbake/svg/problems'
import pLimit from 'p-limit'
import { hashOf, readInputFile } from '../files.ts'
import type { Job, Outcome } from '../job.ts'
import type { ResolvedBakeOptions } from '../options/types.ts'
import { runJob } from '../run-job.ts'
import type { Input, Session } from '../session.ts'
import type { Boxes } from '../steps/measure.ts'
import { measureBoxes } from '../steps/measure.ts'
import type { PreparedFrame } from './prepare.ts'
import { prepareFrame } from './prepare.ts'

/**
 * How a drawing is put into the animation, from the smallest way to the surest: optimised as far as can be, optimised
 * with the optimiser's own check, as it is and sharing nothing, or as an image.
 */
type Form = 'smallest' | 'checked' | 'plain' | 'image'

type FrameInput = Input & { file: string }

interface Drawing extends PreparedFrame {
  input: FrameInput
  form: Form
}

/** The frames and the backdrop on their stage, each seen to look like its source. */
export interface Staged extends MergedFrames {
  root: SvgElement
  stage: Box
  sourceBytes: number
  /** One picture as a document of its own. */
  stillOf: (content: SvgElement[]) => SvgDocument
  /** The full box on the stage of each painted element to which a frame's author gave an id. */
  elementsOf: (index: number) => Promise<Boxes['elements']>
}

/** The cached jobs of one animation, and what they report. */
export class FrameJobs {
  readonly outcomes: Outcome[] = []
  readonly #limit: ReturnType<typeof pLimit>
  /** By what was compared. A held frame is drawn once, and so is one that a second merging leaves alone. */
  readonly #verdicts = new Map<string, Promise<boolean>>()
  readonly #pageStarts: Promise<unknown>[] = []
  /** Without what only concerns playback, so that a new rate bakes no frame again. */
  readonly #frameOptions: ResolvedBakeOptions

  constructor(
    readonly session: Pick<Session, 'settings' | 'resources'>,
    readonly options: ResolvedBakeOptions,
  ) {
    this.#limit = pLimit(session.settings.browser.pages + 1)
    const { frames } = session.settings.optionsFor(undefined)
    const { keepXmlSpace, digits, cdigits } = options.frames
    this.#frameOptions = {
      ...options,
      frame: undefined,
      viewBox: 'repair',
      padding: 0,
      elements: false,
      color: undefined,
      colors: {},
      frames: { ...frames, keepXmlSpace, digits, cdigits },
    }
  }

  /** Works on a few items at a time. After a failure it starts no more, and throws that of the first item. */
  async each<T, R>(items: T[], work: (item: T, index: number) => Promise<R>): Promise<R[]> {
    let failed = false
    const results = await Promise.allSettled(
      items.map((item, index) =>
        this.#limit(() =>
          failed
            ? undefined
            : work(item, index).catch((error: unknown) => {
                failed = true
                throw error
              }),
        ),
      ),
    )
    return results.map((result) => {
      if (result.status === 'rejected') throw result.reason
      return result.value as R
    })
  }

  async measure(
    document: SvgDocument,
    file: string,
    ids: ResolvedBakeOptions['elements'] = false,
  ): Promise<Boxes> {
    const { visible, full, viewBox, elements } = await this.#run(
      'measure frame',
      file,
      writeSvg(document),
      (job) => measureBoxes(document, job),
      { ...this.#frameOptions, elements: ids },
    )
    return { visible, full, viewBox, elements }
  }

  /** Bakes the files, and puts them on the stage of the first. The first `frameCount` are frames; a last one is the backdrop. */
  async stage(sources: (string | FrameInput)[], frameCount: number): Promise<Staged> {
    const inputs = sources.map((source) => (typeof source === 'string' ? { file: source } : source))
    const { viewBox: policy, padding } = this.options
    const drawings = await this.each(inputs, async (input): Promise<Drawing> => ({
      ...(await this.#prepare(input, 'smallest')),
      input,
      form: 'smallest',
    })).finally(() => Promise.all(this.#pageStarts))
    for (const drawing of drawings) this.outcomes.push(drawing as Drawing & Outcome)
    const frames = drawings.slice(0, frameCount)
    const ink = unionOf(frames.map((frame) => frame.ink))
    const base =
      frames[0]!.viewBox ??
      (ink && padBox(ink, padding)) ??
      frames.find((frame) => frame.viewBox)?.viewBox
    if (!base)
      throw new SvgbakeError({
        code: 'NO_STAGE',
        message: 'No frame has a viewBox, a size or any ink.',
        remedy: 'Give the first frame a viewBox.',
        file: inputs[0]!.file,
      })

    const first = this.#parse(frames[0]!.reference)
    const placeOn =
      (stage: Box, clips: boolean) =>
      ({ viewBox, hasBackground }: Drawing): Placement => {
        const own = viewBox ?? base
        const area = fitOnStage(own, base, this.options.frames)
        const direct =
          !hasBackground && [base, own].every((box) => formatViewBox(box) === formatViewBox(stage))
        return { viewBox: own, area, direct, clips: hasBackground || (clips && viewBox !== null) }
      }
    let stage = base
    if (policy === 'crop' || policy === 'expand') {
      const place = placeOn(base, policy === 'crop')
      const boxes = await this.each(frames, (frame) =>
        this.measure(
          createDocument({
            ...createStageRoot(base, {}),
            children: [placeContent(this.#parse(frame.svg), place(frame))],
          }),
          frame.input.file,
        ),
      )
      const found = unionOf(boxes.map(({ visible, full }) => (policy === 'crop' ? visible : full)))
      if (found) stage = unionOf([padBox(found, padding), policy === 'expand' ? base : null])!
    }
    const kept =
      stage === base
        ? [...(absoluteSizeOf(first) ? ['width', 'height'] : []), 'preserveAspectRatio']
        : []
    const root = createStageRoot(
      stage,
      Object.fromEntries(Object.entries(first.attributes).filter(([name]) => kept.includes(name))),
    )
    const place = placeOn(stage, policy !== 'expand')
    const elementsOf = (index: number): Promise<Boxes['elements']> =>
      this.#measureElements(frames[index]!, root, place(frames[index]!))
    return {
      ...(await this.#merge(drawings, root, place)),
      root,
      stage,
      elementsOf,
      sourceBytes: drawings.reduce((sum, { sourceBytes }) => sum + sourceBytes, 0),
    }
  }

  /** From the frame as it is, since optimising and merging drop ids. */
  async #measureElements(
    { input, reference }: Drawing,
    root: SvgElement,
    placement: Placement,
  ): Promise<Boxes['elements']> {
    if (!this.options.elements || !reference.includes(' id="')) return {}
    const content = placeContent(this.#parse((await this.#prepare(input, 'plain')).svg), {
      ...placement,
      clips: false,
    })
    return (
      await this.measure(
        createDocument({ ...root, children: [content] }),
        input.file,
        this.options.elements,
      )
    ).elements
  }

  /** Merges the drawings, and again with a surer form for each one that no longer looks like its source. */
  async #merge(
    drawings: Drawing[],
    root: SvgElement,
    place: (drawing: Drawing) => Placement,
  ): Promise<MergedFrames & Pick<Staged, 'stillOf'>> {
    const cast = mergePictures(
      drawings.map((drawing) => ({
        content: this.#contentOf(drawing, place(drawing)),
        share: drawing.form !== 'plain',
      })),
    )
    const available = mapIds(createElement('g', {}, [...cast.definitions, ...cast.pictures.flat()]))
    const stillOf = (children: SvgElement[]): SvgDocument =>
      withDefinitions({ ...root, children }, available)
    const changed = await this.each(drawings, async (drawing, index) => {
      if (
        drawing.form === 'image' ||
        (await this.#looksRight(drawing, stillOf(cast.pictures[index]!), root, place(drawing)))
      )
        return false
      await this.#stepDown(drawing)
      return true
    })
    return changed.includes(true) ? this.#merge(drawings, root, place) : { ...cast, stillOf }
  }

  #contentOf({ form, svg, reference }: Drawing, placement: Placement): SvgElement {
    if (form !== 'image') return placeContent(this.#parse(svg), placement)
    // Nothing inside an image can be clicked, so an unseen copy lies on it.
    const targets = svg.includes('class="selectable"')
      ? [createElement('g', { opacity: '0' }, [placeContent(this.#parse(svg), placement)])]
      : []
    return createElement('g', {}, [placeImage(this.#parse(reference), placement), ...targets])
  }

  #looksRight(
    drawing: Drawing,
    still: SvgDocument,
    root: SvgElement,
    placement: Placement,
  ): Promise<boolean> {
    // A change in one frame gives the later ones other ids, which is no reason to draw them again.
    const key = hashOf(
      JSON.stringify(placement),
      drawing.reference,
      withIdsInOrder(writeSvg(still)),
    )
    if (!this.#verdicts.has(key))
      this.#verdicts.set(key, this.#compare(key, drawing, still, root, placement))
    return this.#verdicts.get(key)!
  }

  async #compare(
    key: string,
    { input, reference }: Drawing,
    still: SvgDocument,
    root: SvgElement,
    placement: Placement,
  ): Promise<boolean> {
    const { alike } = await this.#run('check frame', input.file, key, ({ browser }) => {
      const source = this.#parse(reference)
      const { viewBox = '', preserveAspectRatio = 'xMidYMid' } = root.attributes
      // An image always clips, so a drawing that must not is compared in a viewport of its own.
      const placed = (): SvgElement =>
        placement.clips ? placeImage(source, placement) : placeContent(source, placement)
      const prefixes = Object.fromEntries(
        Object.entries(source.attributes).filter(([name]) => name.startsWith('xmlns:')),
      )
      const expected = placement.direct
        ? { ...source, attributes: { ...source.attributes, viewBox, preserveAspectRatio } }
        : createElement('svg', { ...prefixes, ...root.attributes }, [placed()])
      return browser.withPage((page) => comparePictures(page, createDocument(expected), still))
    })
    return alike
  }

  async #stepDown(drawing: Drawing): Promise<void> {
    const { input, svg } = drawing
    if (drawing.form !== 'plain') {
      drawing.form = drawing.form === 'smallest' ? 'checked' : 'plain'
      drawing.svg = (await this.#prepare(input, drawing.form)).svg
      // Optimising was not the cause.
      if (drawing.form === 'checked' && drawing.svg === svg) await this.#stepDown(drawing)
      return
    }
    drawing.form = 'image'
    const warning = {
      code: 'FRAME_AS_IMAGE',
      message:
        'This frame looks different as part of the animation, so it is embedded as an SVG image, which shares nothing.',
      remedy:
        'Move any background image, filter or transform of the root element onto a group, and outline text.',
      file: input.file,
    }
    if (this.options.strict) throw new SvgbakeError(warning)
    this.outcomes.push({
      warnings: [warning],
      notes: [],
      dependencies: [],
      fonts: [],
      cached: true,
      milliseconds: 0,
    })
  }

  async #prepare({ file, svg }: FrameInput, form: Form): Promise<PreparedFrame & Outcome> {
    const options =
      form === 'plain' ? { ...this.#frameOptions, optimize: false } : this.#frameOptions
    const content = svg ?? (await readInputFile(file, options.limits))
    return this.#run(
      `prepare ${form} frame`,
      file,
      content,
      (job) => {
        // Every new frame is drawn in the end, so Chromium starts meanwhile. If it cannot, that drawing tells.
        if (this.#pageStarts.length < this.session.settings.browser.pages)
          this.#pageStarts.push(job.browser.withPage(async () => {}).catch(() => {}))
        return prepareFrame(content, job, form === 'smallest')
      },
      options,
    )
  }

  async #run<T extends object>(
    task: string,
    file: string,
    content: string | Uint8Array,
    work: (job: Job) => Promise<T>,
    options = this.#frameOptions,
  ): Promise<T & Outcome> {
    try {
      return await runJob(this.session.resources, { task, file, content, options }, work)
    } catch (error) {
      throw errorInFile(error, file)
    }
  }

  #parse(svg: string): SvgElement {
    return rootOf(parseSvg(svg, this.options.limits))
  }
}
