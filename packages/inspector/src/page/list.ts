import pLimit from 'p-limit'
import type { Row } from '../records.ts'
import type { Child } from './dom.ts'
import { html } from './dom.ts'
import type { DataSource } from './data-source.ts'
import { formatBytes, formatChange, formatCount, splitName } from './format.ts'
import { thumbnailOf } from './pictures.ts'

/** In pixels. */
const ROW_HEIGHT = 56
/** Rows drawn beyond each end of what is in view. */
const SPARE_ROWS = 4
/** Few, so that a connection is always free for the selected drawing. */
const THUMBNAILS_AT_ONCE = 2
/** A larger drawing would make scrolling stutter. */
const MAX_THUMBNAIL_BYTES = 2e6

interface DrawnRow {
  row: Row
  element: HTMLElement
  thumbnail: HTMLElement
  loading: AbortController
}

/** A list box that has elements only for the rows in view. */
export class List {
  readonly #content = html('div', { role: 'presentation' })
  readonly element = html(
    'div',
    {
      class: 'list',
      role: 'listbox',
      tabindex: 0,
      'aria-label': 'Drawings',
      style: `--row:${ROW_HEIGHT}px`,
    },
    this.#content,
  )
  readonly #limit = pLimit(THUMBNAILS_AT_ONCE)
  #drawn = new Map<string, DrawnRow>()
  #rows: Row[] = []
  #index = -1

  constructor(
    readonly dataSource: DataSource,
    readonly onSelect: (row: Row) => void,
  ) {
    this.element.addEventListener('scroll', () => this.#draw())
    new ResizeObserver(() => this.#draw()).observe(this.element)
    this.element.addEventListener('keydown', (event) => {
      const page = Math.floor(this.element.clientHeight / ROW_HEIGHT)
      const step = {
        ArrowDown: 1,
        ArrowUp: -1,
        PageDown: page,
        PageUp: -page,
        End: Infinity,
        Home: -Infinity,
      }[event.key]
      if (step === undefined) return
      event.preventDefault()
      this.move(step)
    })
  }

  update(rows: Row[], selected: Row | undefined): void {
    const hasMoved = selected?.id !== this.#rows[this.#index]?.id || rows.length < this.#rows.length
    this.#rows = rows
    this.#index = selected ? rows.indexOf(selected) : -1
    this.#content.style.height = `${rows.length * ROW_HEIGHT}px`
    if (hasMoved) this.#scrollToSelected()
    this.#draw()
  }

  /** Scrolls no further than it takes. */
  #scrollToSelected(): void {
    const { scrollTop, clientHeight } = this.element
    const top = this.#index * ROW_HEIGHT
    const bottom = top + ROW_HEIGHT
    this.element.scrollTop = Math.min(top, Math.max(scrollTop, bottom - clientHeight))
  }

  move(step: number): void {
    const row = this.#rows[Math.max(0, Math.min(this.#rows.length - 1, this.#index + step))]
    if (row) this.onSelect(row)
  }

  #draw(): void {
    const { scrollTop, clientHeight } = this.element
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS)
    const rows = this.#rows.slice(
      first,
      Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS,
    )
    const earlier = this.#drawn
    this.#drawn = new Map(
      rows.map((row) => {
        const known = earlier.get(row.id)
        return [row.id, known?.row === row ? known : this.#create(row, known)]
      }),
    )
    for (const [id, drawn] of earlier) {
      if (this.#drawn.get(id) === drawn) continue
      drawn.loading.abort()
      drawn.element.remove()
    }

    this.element.removeAttribute('aria-activedescendant')
    for (const [offset, { element }] of [...this.#drawn.values()].entries()) {
      const index = first + offset
      Object.assign(element, {
        ariaSelected: String(index === this.#index),
        ariaPosInSet: index + 1,
        ariaSetSize: this.#rows.length,
      })
      element.style.top = `${index * ROW_HEIGHT}px`
      if (index === this.#index) this.element.setAttribute('aria-activedescendant', element.id)
      const occupant = this.#content.children[offset] ?? null
      if (occupant !== element) this.#content.insertBefore(element, occupant)
    }
  }

  #create(row: Row, earlier: DrawnRow | undefined): DrawnRow {
    const [folder, file] = splitName(row.name)
    const hasFailed = row.status === 'failed'
    const thumbnail =
      earlier && !hasFailed ? earlier.thumbnail : html('span', { class: 'thumbnail' })
    const element = html(
      'div',
      { class: `row ${row.status}`, role: 'option', id: `row-${row.id}`, title: row.name },
      thumbnail,
      html('span', { class: 'name' }, file),
      html('span', { class: 'place' }, placeOf(row, folder)),
      html('span', { class: 'size' }, sizeLabelOf(row)),
      badgeOf(row),
    )
    element.addEventListener('click', () => this.onSelect(row))

    const loading = new AbortController()
    if (row.status === 'baked' && row.bytes <= MAX_THUMBNAIL_BYTES) {
      // A row does without its thumbnail; selecting it says what is wrong.
      this.#limit(async () => {
        loading.signal.throwIfAborted()
        const svg = await this.dataSource.load(row.id, 'baked', loading.signal)
        if (svg) thumbnail.replaceChildren(html('img', { src: thumbnailOf(svg), alt: '' }))
      }).catch(() => {})
    }
    return { row, element, thumbnail, loading }
  }
}

function sizeLabelOf({ status, bytes }: Row): string {
  if (status === 'failed') return ''
  return bytes > 0 ? formatBytes(bytes) : 'baking…'
}

/** The row's problems, or else its change in size. */
function badgeOf(row: Row): Child {
  if (row.problems > 0) {
    const label = row.status === 'failed' ? 'failed' : formatCount(row.problems, 'warning')
    return html('span', { class: 'badge' }, label)
  }
  if (row.bytes === 0) return null
  const isSmaller = row.bytes < row.sourceBytes
  return html('span', { class: isSmaller ? 'change good' : 'change' }, formatChange(row))
}

/** What tells a row from others of the same name. Most are images, so that goes without saying. */
function placeOf({ variant, usage }: Row, folder: string): string {
  const place = variant || folder.slice(0, -1)
  return [usage !== 'image' && usage, place].filter(Boolean).join(' · ')
}
