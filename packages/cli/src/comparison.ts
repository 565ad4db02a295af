import { statSync } from 'node:fs'
import { comparePictures, DEFAULT_COMPARISON, drawDifferencePng } from '@svgbake/browser/pictures'
import { writeAtomically } from '@svgbake/core'
import { describeFbf, extractFbfFrame } from '@svgbake/fbf/read'
import type { SvgDocument } from '@svgbake/svg'
import { findElements, mapIds, parseSvg } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { CommonFlags } from './flags.ts'
import type { InputFile } from './inputs.ts'
import { findInputs, forEachInput } from './inputs.ts'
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

export async function compareInputs(
  a: string,
  b: string,
  flags: ComparisonFlags,
  { browser, prepare }: Renderer,
): Promise<ComparisonResult[]> {
  const area = DEFAULT_COMPARISON.width * DEFAULT_COMPARISON.height
  const comparison = {
    ...DEFAULT_COMPARISON,
    ...(flags.threshold !== undefined && { allowedPixels: (area * flags.threshold) / 100 }),
  }
  let worst: { pixels: number; pair: [SvgDocument, SvgDocument] } | undefined

  async function compareStills(
    name: string,
    first: string,
    second: string,
  ): Promise<ComparisonResult> {
    const pair: [SvgDocument, SvgDocument] = [parseSvg(first), parseSvg(second)]
    const { alike, pixels } = await browser.withPage((page) =>
      comparePictures(page, ...pair, comparison),
    )
    if (!worst || pixels > worst.pixels) worst = { pixels, pair }
    return { name, alike, percent: (100 * pixels) / area }
  }

  async function compareFiles(first: InputFile, second: InputFile): Promise<ComparisonResult[]> {
    const [{ svg: one }, { svg: other }] = await Promise.all([prepare(first), prepare(second)])
    const [pickedA, pickedB] = [flags.fbfFrameA ?? flags.frames, flags.fbfFrameB ?? flags.frames]
    const [framesA, framesB] = [
      pickedA ?? framesOf(one, pickedB),
      pickedB ?? framesOf(other, pickedA),
    ]
    const findings: ComparisonResult[] = []
    if (framesA.length !== framesB.length)
      findings.push({
        name: first.name,
        alike: false,
        reason: `${framesA.length} frames against ${framesB.length}`,
      })
    else if (!pickedA && !pickedB && timingOf(one) !== timingOf(other))
      findings.push({
        name: first.name,
        alike: false,
        reason: 'the timing or the order of the frames differs',
      })
    for (const [index, frame] of framesA.slice(0, framesB.length).entries()) {
      const number = frame ?? framesB[index]
      findings.push(
        await compareStills(
          number ? `${first.name} frame ${number}` : first.name,
          stillOf(one, frame),
          stillOf(other, framesB[index]),
        ),
      )
    }
    return findings
  }

  const [isFolderA, isFolderB] = [a, b].map(
    (path) => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false,
  )
  const [firsts, seconds] = [await findInputs([a]), await findInputs([b])]
  if (firsts.length === 0 || seconds.length === 0) return []
  if (isFolderA !== isFolderB || (!isFolderA && firsts.length + seconds.length > 2)) {
    throw new SvgbakeError({
      code: 'BAD_INPUT',
      message: 'The inputs do not make pairs.',
      remedy: 'Give two files or two folders.',
    })
  }
  const unpaired = new Map(seconds.map((input) => [isFolderA ? input.name : '', input]))
  const findings = (
    await forEachInput(firsts, async (first): Promise<ComparisonResult[]> => {
      const key = isFolderA ? first.name : ''
      const second = unpaired.get(key)
      unpaired.delete(key)
      return second
        ? compareFiles(first, second)
        : [{ name: first.name, alike: false, reason: `only in ${a}` }]
    })
  ).flatMap(([, found]) => found)

  const pair = worst?.pair
  if (flags.diff && pair)
    await writeAtomically(
      flags.diff,
      await browser.withPage((page) => drawDifferencePng(page, ...pair, comparison)),
    )
  return [
    ...findings,
    ...[...unpaired.values()].map(({ name }) => ({ name, alike: false, reason: `only in ${b}` })),
  ]
}

/** An animation's frames, or those picked for the other file. A still has no number, and meets each of the other's. */
function framesOf(svg: string, pickedForOther: number[] | undefined): (number | undefined)[] {
  const { isFbf, frames } = describeFbf(svg)
  return isFbf
    ? (pickedForOther ?? frames.map((_, index) => index + 1))
    : (pickedForOther ?? [undefined]).map(() => undefined)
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
