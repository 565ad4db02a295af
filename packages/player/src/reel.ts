import type { PlaybackMode } from '@svgbake/fbf/options'
import { frameId, stepsOf } from '@svgbake/fbf/playback'
import { XLINK_NAMESPACE } from '@svgbake/svg'
import { create, fail, findAll, setAttributes } from './dom.ts'
import { createSuffix, sharesIds, suffixIds } from './ids.ts'
import { boxOf, fitToStage, formatBox, parseSafely } from './markup.ts'
import type { LayerName } from './types.ts'

const LAYER_IDS = {
  background: 'STAGE_BACKGROUND',
  foreground: 'STAGE_FOREGROUND',
  overlay: 'OVERLAY_LAYER',
}

/** The FBF.SVG structure in a page: its frames, their order, and its layers. */
export interface Reel {
  proskenion: SVGUseElement
  /** The file's own `animate`. */
  clock: SVGAnimateElement
  /** The frame numbers of one run. */
  steps: number[]
  first: number
  last: number
  /** Points the proskenion at a frame, and gives that frame. */
  show: (frame: number) => Element
  /** Adds a frame, and drops those before the newest `keep`. */
  append: (markup: string, keep: number, loop: boolean) => void
  /** Writes the steps and their rate to an `animate`. */
  describe: (animate: Element, fps: number) => void
  layer: (name: LayerName) => SVGGElement
}

const numberOf = (id: string): number => Number(/FRAME(\d+)/.exec(id)?.[1])

export function openReel(svg: SVGSVGElement): Reel {
  if (svg.childElementCount === 0) buildStage(svg)
  // By their beginnings, since an earlier player may have given the ids a suffix.
  const part = <T extends Element>(id: string): T | null => svg.querySelector<T>(`[id^=${id}]`)
  const proskenion = part<SVGUseElement>('PROSKENION')
  const clock =
    proskenion?.querySelector('animate') ??
    fail(
      'NOT_FBF',
      'This is not an FBF.SVG animation.',
      'Give the svg element of one, or an empty svg element.',
    )
  const frames = new Map<number, Element>(
    findAll(svg, 'defs>[id^=FRAME]')
      .filter(({ id }) => numberOf(id) >= 0)
      .map((frame) => [numberOf(frame.id), frame]),
  )
  const numbers = [...frames.keys()].sort((a, b) => a - b)
  const steps = (clock.getAttribute('values') ?? '')
    .split(';')
    .map(numberOf)
    .filter((number) => frames.has(number))
  const lastInFile = numbers.at(-1) ?? 0
  const defs = frames.get(lastInFile)?.parentElement ?? svg.querySelector('defs')!
  const shape = [
    steps.length > frames.size && frames.size > 1 ? 'pingpong_' : '',
    steps[0]! > steps[1]! ? '_reversed' : '',
  ]
  let suffix = proskenion!.id.slice('PROSKENION'.length)
  let shown = 0

  function separate(): void {
    const added = createSuffix()
    suffixIds(svg, added)
    suffix += added
  }

  function drop(number: number): void {
    const frame = frames.get(number)
    frames.delete(number)
    frame?.remove()
    // A frame of the file may hold what later ones refer to.
    if (number <= lastInFile && frame?.querySelector('[id]'))
      part('SHARED_DEFINITIONS')?.append(...frame.children)
  }

  if (sharesIds(svg)) separate()
  const reel: Reel = {
    proskenion: proskenion!,
    clock,
    steps: steps.length > 0 ? steps : numbers,
    first: numbers[0] ?? 1,
    last: lastInFile,
    show(number) {
      const frame = frames.get(number)!
      // Another animation may have come into the page since.
      if (
        svg.isConnected &&
        (svg.getRootNode() as Document).getElementById(frame.id) !== frame &&
        sharesIds(svg)
      )
        separate()
      proskenion!.removeAttribute('href')
      proskenion!.setAttributeNS(XLINK_NAMESPACE, 'xlink:href', `#${frame.id}`)
      if (shown < reel.first && shown !== number) drop(shown)
      shown = number
      return frame
    },
    append(markup, keep, loop) {
      const drawing = parseSafely(markup)
      const stage =
        (reel.last > 0 || svg.hasAttribute('viewBox') ? boxOf(svg) : boxOf(drawing)) ??
        fail('NO_STAGE', 'The stage has no size.', 'Give it or the first frame a viewBox.')
      if (reel.last === 0) svg.setAttribute('viewBox', formatBox(stage))
      fitToStage(drawing, stage)
      const frame = create('g', frameId(++reel.last) + suffix, drawing)
      suffixIds(frame, createSuffix())
      defs.append(frame)
      frames.set(reel.last, frame)
      // The frame on show stays until the next replaces it.
      for (; reel.first <= reel.last - keep; reel.first++)
        if (reel.first !== shown) drop(reel.first)
      const kept = [...frames.keys()].filter((number) => number >= reel.first).sort((a, b) => a - b)
      reel.steps =
        kept.length > 1
          ? stepsOf(kept.length, shape.join(loop ? 'loop' : 'once') as PlaybackMode).map(
              (step) => kept[step - 1]!,
            )
          : kept
    },
    describe(animate, fps) {
      if (reel.last > 0)
        setAttributes(animate, {
          values: reel.steps.map((number) => `#${frames.get(number)!.id}`).join(';'),
          dur: `${Number((reel.steps.length / fps).toFixed(6))}s`,
        })
    },
    layer: (name) =>
      part<SVGGElement>(LAYER_IDS[name]) ??
      fail(
        'NO_LAYER',
        `There is no layer "${name}".`,
        'Use background, foreground or overlay, in a file that has it.',
      ),
  }
  return reel
}

/** The format's structure with no frames, for a stream. */
function buildStage(svg: SVGSVGElement): void {
  const clock = create('animate')
  setAttributes(clock, { attributeName: 'xlink:href', begin: '0s', repeatCount: 1, fill: 'freeze' })
  const stage = create(
    'g',
    'ANIMATION_STAGE',
    create('g', 'ANIMATED_GROUP', create('use', 'PROSKENION', clock)),
  )
  const [background, foreground, overlay] = Object.values(LAYER_IDS).map((id) => create('g', id))
  svg.setAttributeNS('http://www.w3.org/2000/xmlns/', 'xmlns:xlink', XLINK_NAMESPACE)
  svg.append(
    create('desc'),
    create('g', 'ANIMATION_BACKDROP', background!, stage, foreground!),
    overlay!,
    create('defs', '', create('g', 'SHARED_DEFINITIONS')),
  )
}
