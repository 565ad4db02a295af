import type { Row } from '../records.ts'
import { html, setChildren } from './dom.ts'
import { formatBytes, formatCount, formatSaving } from './format.ts'

/** The title, the totals of all rows, and the state of the connection. */
export class Header {
  readonly #totals = html('p', { class: 'totals' })
  readonly #connection = html('span', { class: 'connection', role: 'status' })
  readonly element = html(
    'header',
    {},
    html('h1', {}, 'svg', html('b', {}, 'bake'), html('span', {}, ' inspector')),
    this.#totals,
    this.#connection,
  )

  constructor({ isLive }: { isLive: boolean }) {
    if (!isLive) this.#connection.textContent = 'Report'
  }

  showConnection({ isOpen }: { isOpen: boolean }): void {
    this.#connection.textContent = isOpen ? 'Live' : 'Reconnecting…'
    this.#connection.dataset.open = String(isOpen)
  }

  showTotals(rows: Row[]): void {
    const sourceBytes = rows.reduce((sum, row) => sum + row.sourceBytes, 0)
    const bytes = rows.reduce((sum, row) => sum + row.bytes, 0)
    const baking = rows.filter((row) => row.status === 'baking').length
    const failed = rows.filter((row) => row.status === 'failed').length
    const saving = formatSaving({ sourceBytes, bytes })
    setChildren(this.#totals, [
      html('span', {}, formatCount(rows.length, 'drawing')),
      bytes > 0 && html('span', {}, `${formatBytes(sourceBytes)} → ${formatBytes(bytes)}`),
      bytes > 0 && html('span', { class: bytes < sourceBytes && 'good' }, saving),
      failed > 0 && html('span', { class: 'bad' }, `${failed} failed`),
      baking > 0 && html('span', {}, `${baking} baking…`),
    ])
  }
}
