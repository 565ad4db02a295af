import { messageOf } from '@svgbake/svg/problems'
import type { Row } from '../records.ts'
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
import type { Feed } from './feed.ts'
import { splitName } from './format.ts'
import type { Known } from './overlays.ts'
import { Overlays } from './overlays.ts'
import type { Reel } from './pictures.ts'
import { reelOf } from './pictures.ts'
import { Scrubber } from './scrubber.ts'
import { Stage } from './stage.ts'

/** In milliseconds. Measuring needs Chromium, so a drawing that is only passed on the way is not measured. */
const MEASURE_DELAY = 150

interface Shown extends Known {
  id: string
  reel: Reel
  signal: AbortSignal
  asked: Set<'boxes' | 'allBoxes'>
}

/** All that the page shows of the selected row. */
export class Viewer {
  readonly #title = html('h2')
  readonly #stage = new Stage()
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
      html('div', { class: 'toolbar' }, this.#title, this.#stage.controls),
      this.#stage.element,
      this.scrubber.element,
    ),
    this.#facts,
  )

  #row: Row | undefined
  #shown: Shown | undefined
  #loading = new AbortController()

  constructor(readonly feed: Feed) {}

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
    const { signal } = (this.#loading = new AbortController())
    const [folder, file] = splitName(row.name)
    setChildren(this.#title, [
      html('span', {}, folder),
      file,
      row.variant && html('code', {}, row.variant),
    ])
    this.#title.title = row.name
    this.element.ariaBusy = 'true'
    if (row.status === 'baking' && !isSame) this.#showNotice([html('p', {}, 'Baking…')])
    try {
      // Asking also moves a row that is not baked yet to the front of the queue.
      const [details, baked] = await Promise.all([
        this.feed.load(row.id, 'details', signal),
        this.feed.load(row.id, 'baked', signal),
      ])
      if (signal.aborted || row.version === 0) return
      if (baked === null || details.sources.length === 0) {
        return this.#showNotice([
          html('h3', {}, baked === null ? 'This was not baked' : 'The source cannot be read'),
          ...details.problems.map((problem) => problemCard(problem, 'error')),
        ])
      }
      this.#shown = { id: row.id, details, reel: reelOf(baked, details), signal, asked: new Set() }
      setChildren(this.#above, [
        sizeSection(row, details),
        warningSection(details),
        noteSection(details),
      ])
      setChildren(this.#below, [usageSection(row), fontSection(details), importSection(details)])
      this.element.classList.remove('bare')
      this.scrubber.load(this.#shown.reel, isSame)
      void this.#draw()
      setTimeout(() => signal.aborted || this.#measure(), this.feed.isLive ? MEASURE_DELAY : 0)
    } catch (error) {
      if (signal.aborted) return
      this.#row = undefined
      this.#showNotice([html('h3', {}, 'This cannot be shown'), html('p', {}, messageOf(error))])
    }
  }

  #showNotice(notice: Child[]): void {
    this.#shown = undefined
    this.element.ariaBusy = String(this.#row?.status === 'baking')
    this.element.classList.add('bare')
    this.scrubber.load(undefined, false)
    this.#stage.showNotice(...notice)
  }

  #measure(): void {
    const shown = this.#shown
    for (const part of ['boxes', 'allBoxes'] as const) {
      if (
        !shown ||
        shown.asked.has(part) ||
        (part === 'allBoxes' && this.feed.isLive && !this.#overlays.isOn('elements'))
      )
        continue
      shown.asked.add(part)
      this.feed.load(shown.id, part, shown.signal).then(
        (outcome) => {
          shown[part] = outcome
          return this.#draw()
        },
        () => shown.asked.delete(part),
      )
    }
  }

  async #draw(): Promise<void> {
    if (!this.#shown) return
    const [{ reel, boxes, signal }, { index }] = [this.#shown, this.scrubber]
    await this.#stage.show(
      () => reel.pairOf(reel.numbers[index]!),
      this.#overlays.update(this.#shown, index),
    )
    if (boxes && !signal.aborted) this.element.ariaBusy = 'false'
  }
}
