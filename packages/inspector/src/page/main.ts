import type { Row } from '../records.ts'
import { openDataSource } from './data-source.ts'
import { html } from './dom.ts'
import { RowFilter } from './filter.ts'
import { Header } from './header.ts'
import { List } from './list.ts'
import { hashOf } from './row-keys.ts'
import style from './style.css' with { type: 'bytes' }
import { Viewer } from './viewer.ts'

const naturalOrder = new Intl.Collator('en', { numeric: true })

const KEY_HINTS = { '↑↓': 'select', v: 'view', g: 'ground', p: 'play' }

export function start(): void {
  document.head.append(html('style', {}, new TextDecoder().decode(style)))
  new InspectorPage().mount()
}

/** Joins the page's parts: the header, the filter, the list, and the viewer of the selected row. */
class InspectorPage {
  readonly #dataSource = openDataSource()
  readonly #header = new Header(this.#dataSource)
  readonly #filter = new RowFilter(() => this.#update())
  readonly #list = new List(this.#dataSource, (row) => this.#select(row))
  readonly #viewer = new Viewer(this.#dataSource)
  readonly #rowsById = new Map<string, Row>()
  /** Sorted, and without those of deleted files. */
  #rows: Row[] = []
  /** The user's choice. Its row may be filtered out, or not there yet. */
  #wantedHash = location.hash

  mount(): void {
    const hints = Object.entries(KEY_HINTS).map(([key, action]) =>
      html('span', {}, html('kbd', {}, key), action),
    )
    const sidebar = html(
      'nav',
      { 'aria-label': 'Drawings' },
      ...this.#filter.elements,
      this.#list.element,
      html('footer', {}, ...hints),
    )
    document.body.append(this.#header.element, sidebar, this.#viewer.element)

    addEventListener('keydown', (event) => this.#onKey(event))
    addEventListener('hashchange', () => {
      this.#wantedHash = location.hash
      this.#update()
    })
    this.#dataSource.follow({
      onAllRows: (rows) => {
        this.#rowsById.clear()
        this.#receive(rows)
      },
      onChangedRows: (rows) => this.#receive(rows),
      onConnection: (state) => this.#header.showConnection(state),
    })
  }

  #receive(changed: Row[]): void {
    for (const row of changed) this.#rowsById.set(row.id, row)
    this.#rows = [...this.#rowsById.values()]
      .filter((row) => row.status !== 'removed')
      .sort(byNameAndVariant)
    this.#header.showTotals(this.#rows)
    this.#update()
  }

  #select(row: Row): void {
    this.#wantedHash = hashOf(row)
    history.replaceState(null, '', this.#wantedHash)
    this.#update()
  }

  #update(): void {
    const matches = this.#filter.apply(this.#rows)
    const selected = matches.find((row) => hashOf(row) === this.#wantedHash) ?? matches[0]
    this.#list.update(matches, selected)
    if (!selected) return this.#explainEmptyList()
    // Rows that arrive later must not take the place of the one on show.
    this.#wantedHash ||= hashOf(selected)
    void this.#viewer.show(selected)
  }

  #explainEmptyList(): void {
    if (this.#rows.length > 0) {
      const advice = html('p', {}, 'Change the search or the filter.')
      this.#viewer.showNothing(html('h3', {}, 'Nothing matches'), advice)
    } else {
      const advice =
        this.#dataSource.isLive &&
        html('p', {}, 'Open your app in another tab. Each drawing that it imports appears here.')
      this.#viewer.showNothing(html('h3', {}, 'Nothing is baked yet'), advice)
    }
  }

  #onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return
    const keys = event.target === this.#filter.search ? this.#keysInSearch : this.#keysElsewhere
    const action = keys[event.key]
    if (!action) return
    event.preventDefault()
    action()
  }

  readonly #keysInSearch: Record<string, () => void> = {
    ArrowDown: () => this.#list.move(1),
    ArrowUp: () => this.#list.move(-1),
    Enter: () => this.#list.element.focus(),
  }

  readonly #keysElsewhere: Record<string, () => void> = {
    '/': () => this.#filter.search.focus(),
    j: () => this.#list.move(1),
    k: () => this.#list.move(-1),
    p: () => this.#viewer.scrubber.toggle(),
    w: () => this.#filter.onlyWarnings.click(),
    v: () => chooseNextRadio('View'),
    g: () => chooseNextRadio('Ground'),
  }
}

function byNameAndVariant(a: Row, b: Row): number {
  return naturalOrder.compare(a.name, b.name) || naturalOrder.compare(a.variant, b.variant)
}

function chooseNextRadio(group: string): void {
  const inputs = [...document.querySelectorAll<HTMLInputElement>(`input[name=${group}]`)]
  inputs[(inputs.findIndex((input) => input.checked) + 1) % inputs.length]?.click()
}
