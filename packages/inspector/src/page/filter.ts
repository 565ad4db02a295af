import type { Row } from '../records.ts'
import { html, icon } from './dom.ts'
import { keyOf } from './row-keys.ts'

const MAGNIFIER = 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5 14 14'

/** The search field, and the switch for rows with warnings. */
export class RowFilter {
  readonly search = html('input', {
    type: 'search',
    placeholder: 'Search',
    'aria-label': 'Search by path',
    spellcheck: 'false',
  })
  readonly onlyWarnings = html('input', { type: 'checkbox', name: 'warnings' })
  readonly #warningCount = html('span', { class: 'count' })
  readonly #matchCount = html('span', { class: 'matches', role: 'status' })
  readonly elements = [
    html(
      'label',
      { class: 'search' },
      icon(MAGNIFIER),
      this.search,
      html('kbd', { 'aria-hidden': 'true' }, '/'),
    ),
    html(
      'div',
      { class: 'filter' },
      html('label', {}, this.onlyWarnings, 'With warnings', this.#warningCount),
      this.#matchCount,
    ),
  ]

  constructor(onChange: () => void) {
    this.search.addEventListener('input', onChange)
    this.onlyWarnings.addEventListener('change', onChange)
  }

  /** Gives the rows that match, and shows how many they are. */
  apply(rows: Row[]): Row[] {
    const words = searchForm(this.search.value).split(/\s+/).filter(Boolean)
    const withWarnings = rows.filter((row) => row.problems > 0)
    const candidates = this.onlyWarnings.checked ? withWarnings : rows
    const matches = candidates.filter((row) =>
      words.every((word) => searchForm(keyOf(row)).includes(word)),
    )
    const share = `${matches.length.toLocaleString('en-US')} of ${rows.length.toLocaleString('en-US')}`
    this.#matchCount.textContent = matches.length === rows.length ? '' : share
    this.#warningCount.textContent = String(withWarnings.length)
    return matches
  }
}

/** macOS stores accents apart from their letters, and a keyboard types them joined. */
function searchForm(text: string): string {
  return text.normalize().toLowerCase()
}
