import type { Box } from '@svgbake/svg'
import type { Details, MeasuredBoxes, OrProblem } from '../records.ts'
import { problemOf, valueOf } from '../records.ts'
import { html, setChildren } from './dom.ts'
import { problemCard } from './facts.ts'
import { formatBox, formatCount } from './format.ts'
import type { OverlayBox } from './comparison.ts'

const LABELS = {
  old: 'Old viewBox',
  new: 'New viewBox',
  visible: 'Visible ink',
  full: 'All ink',
  elements: 'Elements',
}
type OverlayName = keyof typeof LABELS
const KINDS = Object.keys(LABELS) as OverlayName[]

/** What is known of the drawing on show. */
export interface DrawingFacts {
  details: Details
  boxes?: OrProblem<MeasuredBoxes>
  allBoxes?: OrProblem<MeasuredBoxes>
}

/** The switches for the boxes, with their values. */
export class Overlays {
  readonly element = html('section', { class: 'overlays' }, html('h3', {}, 'Boxes'))
  readonly #problem = html('div')
  readonly #lines = new Map(
    KINDS.map((kind) => [
      kind,
      {
        input: html('input', {
          type: 'checkbox',
          name: kind,
          checked: kind === 'old' || kind === 'new',
        }),
        value: html('code'),
      },
    ]),
  )

  constructor(onChange: () => void) {
    for (const [kind, { input, value }] of this.#lines)
      this.element.append(
        html('label', { class: kind }, input, html('span', {}, LABELS[kind]), value),
      )
    this.element.append(this.#problem)
    this.element.addEventListener('change', onChange)
  }

  isOn(kind: OverlayName): boolean {
    return this.#lines.get(kind)!.input.checked
  }

  /** Shows the values, and gives the outlines that are switched on. */
  update(facts: DrawingFacts, frameIndex: number): OverlayBox[] {
    const problem = problemOf(facts.boxes) ?? problemOf(facts.allBoxes)
    setChildren(this.#problem, [problem && problemCard(problem, 'error')])
    const placeholder = problem ? 'unknown' : 'measuring…'
    for (const [kind, { value }] of this.#lines) {
      // Elements are measured only once they are switched on.
      const isAwaited = kind !== 'elements' || this.isOn(kind)
      value.textContent = describe(kind, facts) ?? (isAwaited ? placeholder : '')
    }
    return KINDS.filter((kind) => this.isOn(kind)).flatMap((kind) =>
      kind === 'elements' ? elementOutlines(facts, frameIndex) : boxOutlines(kind, facts),
    )
  }
}

type BoxName = Exclude<OverlayName, 'elements'>

/** `null` if there is no such box, and `undefined` until it is measured. */
function boxOf(kind: BoxName, { details, boxes }: DrawingFacts): Box | null | undefined {
  if (kind === 'old') return details.oldViewBox
  if (kind === 'new') return details.viewBox
  return valueOf(boxes)?.[kind]
}

/** The text beside a switch, or `undefined` until it is measured. */
function describe(kind: OverlayName, facts: DrawingFacts): string | undefined {
  if (kind === 'elements') {
    const elements = valueOf(facts.allBoxes)?.elements
    return elements && formatCount(Object.keys(elements).length, 'id')
  }
  const box = boxOf(kind, facts)
  return box === undefined ? undefined : formatBox(box)
}

function boxOutlines(kind: BoxName, facts: DrawingFacts): OverlayBox[] {
  const box = boxOf(kind, facts)
  if (box) return [{ kind, box }]
  // Without this, nothing would say why the source is cut off.
  if (kind === 'old') return [{ kind, box: facts.details.sources[0]!.area, label: 'no viewBox' }]
  return []
}

/** The box of the frame on show, if it is an animation, and that of each id. */
function elementOutlines(
  { details, boxes, allBoxes }: DrawingFacts,
  frameIndex: number,
): OverlayBox[] {
  const kind = 'elements'
  const elements = Object.entries(valueOf(allBoxes)?.elements ?? {})
  const outlines = elements.map(([label, box]) => ({ kind, box, label }))
  const measured = valueOf(boxes)
  const frameBox = measured?.frames?.[frameIndex]
  if (!frameBox) return outlines
  const label = `frame ${details.frame ?? frameIndex + 1}`
  return [{ kind, box: frameBox, label, reach: measured.full }, ...outlines]
}
