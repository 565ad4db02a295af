import { statSync } from 'node:fs'
import type { Comparison } from '@svgbake/browser/pictures'
import { comparePictures, DEFAULT_COMPARISON, drawDifferencePng } from '@svgbake/browser/pictures'
import { writeAtomically } from '@svgbake/core'
import { describeFbf, extractFbfFrame } from '@svgbake/fbf/read'
import type { SvgDocument } from '@svgbake/svg'
import { findElements, mapIds, parseSvg } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { CommonFlags } from './flags.ts'
import type { InputFile } from './inputs.ts'
import { findInputs, forEachInput } from './inputs.ts'
import { checkOutput } from './outputs.ts'
import type { Renderer } from './renderer.ts'

export interface ComparisonFlags extends CommonFlags {
  threshold?: number
  diff?: string
  frames?: number[]
  fbfFrameA?: number[]
  fbfFrameB?: number[]
}

export interface ComparisonResult {
  name: string
  alike: boolean
  /** The share of pixels that differ. */
  percent?: number
  /** What differs, where it is not pixels. */
  reason?: string
}

type DocumentPair = [SvgDocument, SvgDocument]

/** What the comparisons of one command share. */
interface Run {
  flags: ComparisonFlags
  renderer: Renderer
  comparison: Comparison
  /** The pair that differs most so far. */
  worst?: { pixels: number; pair: DocumentPair }
}

const AREA = DEFAULT_COMPARISON.width * DEFAULT_COMPARISON.height

export async function compareInputs(
  a: string,
  b: string,
  flags: ComparisonFlags,
  renderer: Renderer,
): Promise<ComparisonResult[]> {
  const firsts = await findInputs([a])
  const seconds = await findInputs([b])
  if (firsts.length === 0 || seconds.length === 0) return []
  const areFolders = isFolder(a) && isFolder(b)
  const areFiles = !isFolder(a) && !isFolder(b) && firsts.length + seconds.length === 2
  if (!areFolders && !areFiles) {
    throw new SvgbakeError({
      code: 'BAD_INPUT',
      message: 'The inputs do not make pairs.',
      remedy: 'Give two files or two folders.',
    })
  }

  const run: Run = { flags, renderer, comparison: comparisonFor(flags) }
  const secondsByName = new Map(seconds.map((input) => [input.name, input]))
  const compared = await forEachInput(firsts, async (first) => {
    const second = areFiles ? seconds[0] : secondsByName.get(first.name)
    return second ? compareFiles(first, second, run) : [different(first.name, `only in ${a}`)]
  })
  if (flags.diff) await drawWorst(checkOutput(flags.diff, [...firsts, ...seconds]), run)

  const firstNames = new Set(firsts.map(({ name }) => name))
  const onlyInSecond = areFiles ? [] : seconds.filter(({ name }) => !firstNames.has(name))
  return [
    ...compared.flatMap(([, results]) => results),
    ...onlyInSecond.map(({ name }) => different(name, `only in ${b}`)),
  ]
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}

function comparisonFor({ threshold }: ComparisonFlags): Comparison {
  if (threshold === undefined) return DEFAULT_COMPARISON
  return { ...DEFAULT_COMPARISON, allowedPixels: (AREA * threshold) / 100 }
}

function different(name: string, reason: string): ComparisonResult {
  return { name, alike: false, reason }
}

async function compareFiles(
  first: InputFile,
  second: InputFile,
  run: Run,
): Promise<ComparisonResult[]> {
  const { flags, renderer } = run
  const [a, b] = await Promise.all([renderer.prepare(first), renderer.prepare(second)])
  const pickedA = flags.fbfFrameA ?? flags.frames
  const pickedB = flags.fbfFrameB ?? flags.frames
  const framesA = pickedA ?? framesOf(a.svg, pickedB)
  const framesB = pickedB ?? framesOf(b.svg, pickedA)

  const results: ComparisonResult[] = []
  if (framesA.length !== framesB.length)
    results.push(different(first.name, `${framesA.length} frames against ${framesB.length}`))
  else if (!pickedA && !pickedB && timingOf(a.svg) !== timingOf(b.svg))
    results.push(different(first.name, 'the timing or the order of the frames differs'))

  for (let index = 0; index < Math.min(framesA.length, framesB.length); index++) {
    const number = framesA[index] ?? framesB[index]
    const name = number ? `${first.name} frame ${number}` : first.name
    const stillA = parseSvg(stillOf(a.svg, framesA[index]))
    const stillB = parseSvg(stillOf(b.svg, framesB[index]))
    results.push(await compareStills(name, [stillA, stillB], run))
  }
  return results
}

async function compareStills(
  name: string,
  pair: DocumentPair,
  run: Run,
): Promise<ComparisonResult> {
  const { alike, pixels } = await run.renderer.browser.withPage((page) =>
    comparePictures(page, ...pair, run.comparison),
  )
  if (!run.worst || pixels > run.worst.pixels) run.worst = { pixels, pair }
  return { name, alike, percent: (100 * pixels) / AREA }
}

async function drawWorst(file: string, { worst, renderer, comparison }: Run): Promise<void> {
  if (!worst) return
  const png = await renderer.browser.withPage((page) =>
    drawDifferencePng(page, ...worst.pair, comparison),
  )
  await writeAtomically(file, png)
}

/** An animation's frames, or those picked for the other file. A still has no number, and meets each of the other's. */
function framesOf(svg: string, pickedForOther: number[] | undefined): (number | undefined)[] {
  const { isFbf, frames } = describeFbf(svg)
  if (isFbf) return pickedForOther ?? frames.map((_, index) => index + 1)
  return Array.from({ length: pickedForOther?.length ?? 1 }, () => undefined)
}

function stillOf(svg: string, frame: number | undefined): string {
  return frame ? extractFbfFrame(svg, frame).svg : svg
}

/** The order, length, start and repetition of an animation, in a form that ignores how they are spelt. */
function timingOf(svg: string): string | undefined {
  const stage = mapIds(parseSvg(svg)).get('PROSKENION')
  const [animate] = stage ? findElements(stage, (element) => element.name === 'animate') : []
  if (!animate) return undefined
  const { values = '', dur = '', repeatCount = '1', begin } = animate.attributes
  return JSON.stringify([
    values.match(/\d+/g)?.map(Number),
    Number.parseFloat(dur).toFixed(2),
    repeatCount,
    begin === 'click',
  ])
}
