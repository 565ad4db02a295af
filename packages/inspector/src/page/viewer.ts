import { messageOf } from '@svgbake/svg/problems'
import type { Details, Row } from '../records.ts'
import type { Child } from './dom.ts'
import { html, setChildren } from './dom.ts'
import {
  fontSection,
  importSection,
  noteSection,
  problemCard,
  sizeSection,
  usageSection,
  warningSection,
} from './facts.ts'
import type { DataSource } from './data-source.ts'
import { splitName } from './format.ts'
import type { DrawingFacts } from './overlays.ts'
import { Overlays } from './overlays.ts'
import type { Frames } from './pictures.ts'
import { framesOf } from './pictures.ts'
import { Scrubber } from './scrubber.ts'
import { ComparisonView } from './comparison.ts'

/**
 * In milliseconds. Measuring needs Chromium, so a drawing that is only passed on the way is not
 * measured.
 */
const MEASURE_DELAY = 150

interface ShownDrawing extends DrawingFacts {
  id: string
  frames: Frames
  signal: AbortSignal
  asked: Set<'boxes' | 'allBoxes'>
}

/** All that the page shows of the selected row. */
export class Viewer {
  readonly #title = html('h2')
  readonly #comparison = new ComparisonView()
  readonly #overlays = new Overlays(() => {
    this.#measure()
    void this.#draw()
  })

  readonly #above = html('div')
  readonly #below = html('div')
  readonly #facts = html(
    'aside',
    { class: 'facts', 'aria-label': 'Facts' },
    this.#above,
    this.#overlays.element,
    this.#below,
  )
  readonly scrubber = new Scrubber(() => this.#draw())
  readonly element = html(
    'main',
    {},
    html(
      'div',
      { class: 'viewer' },
      html('div', { class: 'toolbar' }, this.#title, this.#comparison.controls),
      this.#comparison.element,
      this.scrubber.element,
    ),
    this.#facts,
  )

  #row: Row | undefined
  #shown: ShownDrawing | undefined
  #loading = new AbortController()

  constructor(readonly dataSource: DataSource) {}

  showNothing(...notice: Child[]): void {
    this.#loading.abort()
    this.#row = undefined
    this.#title.replaceChildren()
    this.#showNotice(notice)
  }

  async show(row: Row): Promise<void> {
    if (row.id === this.#row?.id && row.version === this.#row.version) return
    const isSame = row.id === this.#row?.id
    this.#row = row
    this.#loading.abort()
    this.#loading = new AbortController()
    const { signal } = this.#loading
    this.#showTitle(row)
    this.element.ariaBusy = 'true'
    if (row.status === 'baking' && !isSame) this.#showNotice([html('p', {}, 'Baking…')])
    try {
      // Asking also moves a row that is not baked yet to the front of the queue.
      const [details, baked] = await Promise.all([
        this.dataSource.load(row.id, 'details', signal),
        this.dataSource.load(row.id, 'baked', signal),
      ])
      if (signal.aborted || row.version === 0) return
      if (baked === null || details.sources.length === 0) {
        return this.#showNotice([
          html('h3', {}, baked === null ? 'This was not baked' : 'The source cannot be read'),
          ...details.problems.map((problem) => problemCard(problem, 'error')),
        ])
      }
      const frames = framesOf(baked, details)
      this.#shown = { id: row.id, details, frames, signal, asked: new Set() }
      this.#showFacts(row, details)
      this.scrubber.load(frames, { keepsPlace: isSame })
      void this.#draw()
      const delay = this.dataSource.isLive ? MEASURE_DELAY : 0
      setTimeout(() => {
        if (!signal.aborted) this.#measure()
      }, delay)
    } catch (error) {
      if (signal.aborted) return
      this.#row = undefined
      this.#showNotice([html('h3', {}, 'This cannot be shown'), html('p', {}, messageOf(error))])
    }
  }

  #showTitle({ name, variant }: Row): void {
    const [folder, file] = splitName(name)
    setChildren(this.#title, [html('span', {}, folder), file, variant && html('code', {}, variant)])
    this.#title.title = name
  }

  #showFacts(row: Row, details: Details): void {
    setChildren(this.#above, [
      sizeSection(row, details),
      warningSection(details),
      noteSection(details),
    ])
    setChildren(this.#below, [usageSection(row), fontSection(details), importSection(details)])
    this.element.classList.remove('bare')
  }

  #showNotice(notice: Child[]): void {
    this.#shown = undefined
    this.element.ariaBusy = String(this.#row?.status === 'baking')
    this.element.classList.add('bare')
    this.scrubber.load(undefined)
    this.#comparison.showNotice(...notice)
  }

  #measure(): void {
    this.#loadBoxes('boxes')
    // A report has the elements' boxes already. The server would have to measure each.
    if (!this.dataSource.isLive || this.#overlays.isOn('elements')) this.#loadBoxes('allBoxes')
  }

  #loadBoxes(part: 'boxes' | 'allBoxes'): void {
    const shown = this.#shown
    if (!shown || shown.asked.has(part)) return
    shown.asked.add(part)
    this.dataSource.load(shown.id, part, shown.signal).then(
      (outcome) => {
        shown[part] = outcome
        return this.#draw()
      },
      () => shown.asked.delete(part),
    )
  }

  async #draw(): Promise<void> {
    if (!this.#shown) return
    const { frames, boxes, signal } = this.#shown
    const { index } = this.scrubber
    await this.#comparison.show(
      () => frames.pairOf(frames.numbers[index]!),
      this.#overlays.update(this.#shown, index),
    )
    if (boxes && !signal.aborted) this.element.ariaBusy = 'false'
  }
}
