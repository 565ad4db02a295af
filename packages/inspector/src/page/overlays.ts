import type { Box } from '@svgbake/svg'
import type { Details, Measured, OrProblem } from '../records.ts'
import { html, setChildren } from './dom.ts'
import { problemCard } from './facts.ts'
import { formatBox, formatCount } from './format.ts'
import type { OverlayBox } from './stage.ts'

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
export interface Known {
  details: Details
  boxes?: OrProblem<Measured>
  allBoxes?: OrProblem<Measured>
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
  update({ details, boxes, allBoxes }: Known, frameIndex: number): OverlayBox[] {
    const measured = boxes && 'value' in boxes ? boxes.value : undefined
    const elements =
      allBoxes && 'value' in allBoxes ? Object.entries(allBoxes.value.elements) : undefined
    const [problem] = [boxes, allBoxes].flatMap((outcome) =>
      outcome && 'problem' in outcome ? outcome.problem : [],
    )
    const single: Record<Exclude<OverlayName, 'elements'>, Box | null | undefined> = {
      old: details.oldViewBox,
      new: details.viewBox,
      visible: measured?.visible,
      full: measured?.full,
    }
    const frameBox = measured?.frames?.[frameIndex]
    const pending = problem ? 'unknown' : 'measuring…'

    setChildren(this.#problem, [problem && problemCard(problem, 'error')])
    return KINDS.flatMap((kind): OverlayBox[] => {
      const { value } = this.#lines.get(kind)!
      if (kind === 'elements') {
        value.textContent = elements
          ? formatCount(elements.length, 'id')
          : this.isOn(kind)
            ? pending
            : ''
        const frame = frameBox
          ? [
              {
                kind,
                box: frameBox,
                label: `frame ${details.frame ?? frameIndex + 1}`,
                reach: measured.full,
              },
            ]
          : []
        return this.isOn(kind)
          ? [...frame, ...(elements?.map(([label, box]) => ({ kind, box, label })) ?? [])]
          : []
      }
      const box = single[kind]
      value.textContent = box === undefined ? pending : formatBox(box)
      if (!this.isOn(kind)) return []
      // Without this, nothing would say why the source is cut off.
      if (kind === 'old' && !box)
        return [{ kind, box: details.sources[0]!.area, label: 'no viewBox' }]
      return box ? [{ kind, box }] : []
    })
  }
}
