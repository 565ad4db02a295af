import { isAbsolute, relative, sep } from 'node:path'
import type { BakeOptions, Baker, BakeResult, Input, SpriteResult } from '@svgbake/core'
import { isSpriteFolder, readInputFile } from '@svgbake/core'
import { findFrameSources } from '@svgbake/core/frames/sources'
import { fitOnStage } from '@svgbake/fbf'
import type { Box } from '@svgbake/svg'
import { DEFAULT_VIEWPORT, parseSvg, parseViewBox, rootOf, viewportOf } from '@svgbake/svg'
import { decodeSvg } from '@svgbake/svg/decode'
import type { Limits } from '@svgbake/svg/limits'
import type { Problem } from '@svgbake/svg/problems'
import { errorInFile } from '@svgbake/svg/problems'
import { drawFiles, drawSymbols, viewBoxOfGrid } from './contact-sheet.ts'
import type { Details, MeasuredBoxes, OrProblem, Parts, Row, PlacedSource } from './records.ts'
import { problemOf, valueOf } from './records.ts'

/** Something that was baked, and how to show it. */
export interface InspectedImport extends Pick<Row, 'name' | 'variant' | 'usage'> {
  input: Input | { folder: string }
  options: BakeOptions
  importLine: string | null
}

export function nameOf(root: string, file: string): string {
  return (isAbsolute(file) ? relative(root, file) : file).replaceAll(sep, '/')
}

/**
 * One bake's result, with the parts that the page shows of it. Each is worked out when it is asked
 * for.
 */
export class Inspection {
  constructor(
    readonly baker: Baker,
    readonly subject: InspectedImport,
    readonly outcome: OrProblem<BakeResult>,
  ) {}

  static async bake(baker: Baker, subject: InspectedImport): Promise<Inspection> {
    return new Inspection(baker, subject, await orProblem(bakeInput(baker, subject)))
  }

  get #sprite(): SpriteResult | undefined {
    return this.result && 'symbols' in this.result ? (this.result as SpriteResult) : undefined
  }

  get result(): BakeResult | undefined {
    return 'value' in this.outcome ? this.outcome.value : undefined
  }

  get problems(): Problem[] {
    return 'value' in this.outcome ? this.outcome.value.warnings : [this.outcome.problem]
  }

  row(id: string, version: number): Row {
    const { result, problems } = this
    const { name, variant, usage } = this.subject
    return {
      id,
      version,
      name,
      variant,
      usage,
      status: result ? 'baked' : 'failed',
      sourceBytes: result?.sourceBytes ?? 0,
      bytes: Buffer.byteLength(result?.svg ?? ''),
      problems: problems.length,
    }
  }

  baked(): Parts['baked'] {
    return this.#sprite ? drawSymbols(this.#sprite) : (this.result?.svg ?? null)
  }

  async details(): Promise<Details> {
    const { result } = this
    // Nothing is read of a file that did not bake: it may not be a drawing at all.
    const read = result && (await orProblem(this.#readSources(result)))
    const { sources = [], oldViewBox = null } = valueOf(read) ?? {}
    const readProblem = problemOf(read)
    const problems = readProblem ? [...this.problems, readProblem] : this.problems
    const fonts = new Map(
      result?.fonts.map(({ family, face }) => [`${family} ${face}`, { family, face }]),
    )
    return {
      sources,
      oldViewBox,
      viewBox: this.#sprite
        ? viewBoxOfGrid(Object.keys(this.#sprite.symbols).length)
        : (result?.viewBox ?? null),
      frame: this.subject.options.frame,
      milliseconds: result?.milliseconds ?? 0,
      cached: result?.cached ?? false,
      fonts: [...fonts.values()],
      problems: await Promise.all(problems.map((problem) => this.#withRelativePaths(problem))),
      textForm: result?.textForm,
      notes: await Promise.all(result?.notes.map((note) => this.#withRelativePaths(note)) ?? []),
      importLine: this.subject.importLine,
    }
  }

  /** Without `withElements` it is quick: each element is a measurement of its own. */
  async boxes({ withElements }: { withElements: boolean }): Promise<OrProblem<MeasuredBoxes>> {
    const { options } = this.subject
    const layer = withElements ? options : { ...options, elements: false }
    const outcome = 'problem' in this.outcome ? this.outcome : await orProblem(this.#measure(layer))
    if ('problem' in outcome) return { problem: await this.#withRelativePaths(outcome.problem) }
    const { visible, full, elements, frames } = outcome.value
    return { value: { visible, full, elements, frames } }
  }

  #measure(options: BakeOptions): Promise<MeasuredBoxes> {
    const { baker } = this
    const { input } = this.subject
    if (this.#sprite) return baker.measure({ svg: drawSymbols(this.#sprite) }, { elements: false })
    if ('folder' in input) return baker.measureFrames(input.folder, options)
    return baker.measureBaked(input, options)
  }

  /** Makes paths relative to the root, since a report is read on other machines too. */
  async #withRelativePaths(problem: Problem): Promise<Problem> {
    const { root } = await this.baker.settings()
    return {
      ...problem,
      message: problem.message.replaceAll(root + sep, ''),
      remedy: problem.remedy.replaceAll(root + sep, ''),
      file: problem.file && nameOf(root, problem.file),
    }
  }

  async #readSources(result: BakeResult): Promise<Pick<Details, 'sources' | 'oldViewBox'>> {
    const { input, options: layer } = this.subject
    const settings = await this.baker.settings()
    if (!('folder' in input)) {
      const { limits } = settings.optionsFor(input.file, layer)
      const { svg, viewport, declared } = await readSource(input, limits)
      const viewBox = viewport ?? DEFAULT_VIEWPORT
      return { sources: [{ svg, viewBox, area: viewBox }], oldViewBox: declared }
    }

    if (this.#sprite) {
      const { limits } = settings.optionsFor(input.folder, layer)
      const files: string[] = []
      for (const { file } of Object.values(this.#sprite.symbols))
        files.push((await readSource({ file }, limits)).svg)
      const viewBox = viewBoxOfGrid(files.length)
      return { sources: [{ svg: drawFiles(files), viewBox, area: viewBox }], oldViewBox: null }
    }

    const { files, options } = await findFrameSources(settings, input.folder, layer)
    const frames = []
    for (const file of files) frames.push(await readSource({ file }, options.limits))
    const stage = frames[0]?.viewport ?? result.viewBox ?? DEFAULT_VIEWPORT
    const sources = frames.map(({ svg, viewport }): PlacedSource => ({
      svg,
      viewBox: viewport ?? stage,
      area: fitOnStage(viewport ?? stage, stage, options.frames),
    }))
    return {
      sources: options.frame ? sources.slice(options.frame - 1, options.frame) : sources,
      oldViewBox: frames[0]?.declared ?? null,
    }
  }
}

function bakeInput(baker: Baker, { input, options }: InspectedImport): Promise<BakeResult> {
  if (!('folder' in input)) return baker.bake(input, options)
  return isSpriteFolder(input.folder)
    ? baker.sprite(input.folder, options)
    : baker.assemble(input.folder, options)
}

async function readSource(
  input: Input,
  limits: Limits,
): Promise<{ svg: string; viewport: Box | null; declared: Box | null }> {
  const svg = decodeSvg(input.svg ?? (await readInputFile(input.file!, limits)), limits)
  const root = rootOf(parseSvg(svg, limits))
  return { svg, viewport: viewportOf(root), declared: parseViewBox(root.attributes.viewBox) }
}

function orProblem<T>(work: Promise<T>): Promise<OrProblem<T>> {
  return work.then(
    (value) => ({ value }),
    (error: unknown) => ({ problem: errorInFile(error, undefined).problem }),
  )
}
