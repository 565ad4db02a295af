import { frameId, orderOfSteps } from '@svgbake/fbf/playback'
import { XLINK_NAMESPACE } from '@svgbake/svg'
import { create, fail, findAll, setAttributes } from './dom.ts'
import { createSuffix, sharesIds, suffixIds } from './ids.ts'
import { boxOf, fitToStage, formatBox, parseSafely } from './markup.ts'
import { buildStructure, findPart } from './structure.ts'

const numberOf = (id: string): number => Number(/FRAME(\d+)/.exec(id)?.[1])

/** An FBF.SVG in a page: its frames, their order, and the one on show. */
export class InlineAnimation {
  readonly proskenion: SVGUseElement
  /** The file's own `animate`. */
  readonly clock: SVGAnimateElement
  /** The frame numbers of one run. */
  steps: number[]
  first: number
  last: number

  readonly #svg: SVGSVGElement
  readonly #frames = new Map<number, Element>()
  readonly #defs: Element
  readonly #lastInFile: number
  readonly #pingpong: boolean
  readonly #reversed: boolean
  #suffix: string
  #shown = 0

  constructor(svg: SVGSVGElement) {
    if (svg.childElementCount === 0) buildStructure(svg)
    this.#svg = svg
    this.proskenion = findPart<SVGUseElement>(svg, 'PROSKENION')!
    this.clock =
      this.proskenion?.querySelector('animate') ??
      fail(
        'NOT_FBF',
        'This is not an FBF.SVG animation.',
        'Give the svg element of one, or an empty svg element.',
      )
    const frames = this.#frames
    for (const frame of findAll(svg, 'defs>[id^=FRAME]'))
      if (numberOf(frame.id) >= 0) frames.set(numberOf(frame.id), frame)
    const numbers = this.#numbers()
    const steps = (this.clock.getAttribute('values') ?? '')
      .split(';')
      .map(numberOf)
      .filter((number) => frames.has(number))
    this.steps = steps.length > 0 ? steps : numbers
    this.first = numbers[0] ?? 1
    this.last = this.#lastInFile = numbers.at(-1) ?? 0
    this.#defs = frames.get(this.last)?.parentElement ?? svg.querySelector('defs')!
    this.#pingpong = steps.length > frames.size && frames.size > 1
    this.#reversed = steps[0]! > steps[1]!
    this.#suffix = this.proskenion.id.slice('PROSKENION'.length)
    this.#makeIdsUnique()
  }

  /** Points the proskenion at a frame, and gives that frame. */
  show(number: number): Element {
    const { proskenion } = this
    const frame = this.#frames.get(number)!
    // Another animation may have come into the page since.
    if (frame.isConnected && (frame.getRootNode() as Document).getElementById(frame.id) !== frame)
      this.#makeIdsUnique()
    proskenion.removeAttribute('href')
    proskenion.setAttributeNS(XLINK_NAMESPACE, 'xlink:href', `#${frame.id}`)
    this.#changeStyle()
    if (this.#shown < this.first && this.#shown !== number) this.#drop(this.#shown)
    this.#shown = number
    return frame
  }

  /** Adds a frame, and drops those before the newest `keep`. */
  append(markup: string, { keep, loop }: { keep: number; loop: boolean }): void {
    const drawing = parseSafely(markup)
    fitToStage(drawing, this.#stageFor(drawing))
    const frame = create('g', frameId(++this.last) + this.#suffix, drawing)
    suffixIds(frame, createSuffix())
    this.#defs.append(frame)
    this.#frames.set(this.last, frame)
    // The frame on show stays until the next replaces it.
    for (; this.first <= this.last - keep; this.first++)
      if (this.first !== this.#shown) this.#drop(this.first)
    const kept = this.#numbers().filter((number) => number >= this.first)
    this.steps = orderOfSteps(kept, { pingpong: this.#pingpong, reversed: this.#reversed, loop })
  }

  /** Writes the steps and their rate to an `animate`. */
  writeTiming(animate: Element, fps: number): void {
    if (this.last === 0) return
    setAttributes(animate, {
      values: this.steps.map((number) => `#${this.#frames.get(number)!.id}`).join(';'),
      dur: `${Number((this.steps.length / fps).toFixed(6))}s`,
    })
  }

  /** Shows the first step, ready for the file's own clock, which changes no style. */
  rewind(): void {
    this.show(this.steps[0]!)
    // Each update of the styles settles one level of nested `use` elements.
    for (let level = 0; level < 8; level++) {
      this.#changeStyle()
      this.proskenion.getBoundingClientRect()
    }
  }

  /** In a file with `use` in its frames, WebKit may ignore the proskenion's address until some style changes. */
  #changeStyle(): void {
    this.proskenion.style.setProperty('--svgbake', String(Math.random()))
  }

  #numbers(): number[] {
    return [...this.#frames.keys()].sort((a, b) => a - b)
  }

  /** An empty stage without a viewBox takes that of its first frame. */
  #stageFor(drawing: SVGSVGElement): DOMRect {
    const svg = this.#svg
    const hasStage = this.last > 0 || svg.hasAttribute('viewBox')
    const stage =
      boxOf(hasStage ? svg : drawing) ??
      fail('NO_STAGE', 'The stage has no size.', 'Give it or the first frame a viewBox.')
    if (this.last === 0) svg.setAttribute('viewBox', formatBox(stage))
    return stage
  }

  #makeIdsUnique(): void {
    if (!sharesIds(this.#svg)) return
    const suffix = createSuffix()
    suffixIds(this.#svg, suffix)
    this.#suffix += suffix
  }

  #drop(number: number): void {
    const frame = this.#frames.get(number)
    this.#frames.delete(number)
    frame?.remove()
    // A frame of the file may hold what later ones refer to.
    if (number <= this.#lastInFile && frame?.querySelector('[id]'))
      findPart(this.#svg, 'SHARED_DEFINITIONS')?.append(...frame.children)
  }
}
