import type { Row } from '../records.ts'
import { html, icon, setChildren } from './dom.ts'
import { openFeed } from './feed.ts'
import { formatBytes, formatCount, formatSaving } from './format.ts'
import { List } from './list.ts'
import style from './style.css' with { type: 'bytes' }
import { Viewer } from './viewer.ts'

const natural = new Intl.Collator('en', { numeric: true })

/** A row's name in the page's address, which outlasts a reload and a new report. */
const keyOf = ({ name, variant }: Row): string => (variant ? `${name}?${variant}` : name)
const hashOf = (row: Row): string => `#${encodeURIComponent(keyOf(row)).replaceAll('%2F', '/')}`

export function start(): void {
  const feed = openFeed()
  const known = new Map<string, Row>()
  let rows: Row[] = []
  /** The user's choice, as a hash. It may be filtered out, or not there yet. */
  let wanted = location.hash

  const viewer = new Viewer(feed)
  const list = new List(feed, (row) => {
    wanted = hashOf(row)
    history.replaceState(null, '', wanted)
    update()
  })
  const search = html('input', {
    type: 'search',
    placeholder: 'Search',
    'aria-label': 'Search by path',
    spellcheck: 'false',
  })
  const onlyWarnings = html('input', { type: 'checkbox', name: 'warnings' })
  const warningCount = html('span', { class: 'count' })
  const matchCount = html('span', { class: 'matches', role: 'status' })
  const totals = html('p', { class: 'totals' })
  const connection = html('span', { class: 'connection', role: 'status' }, !feed.isLive && 'Report')

  function update(): void {
    const words = fold(search.value).split(/\s+/).filter(Boolean)
    const matches = rows.filter(
      (row) =>
        (!onlyWarnings.checked || row.problems > 0) &&
        words.every((word) => fold(keyOf(row)).includes(word)),
    )
    const selected = matches.find((row) => hashOf(row) === wanted) ?? matches[0]
    // Rows that arrive later must not take the place of the one on show.
    if (selected) wanted ||= hashOf(selected)
    matchCount.textContent =
      matches.length === rows.length
        ? ''
        : `${matches.length.toLocaleString('en-US')} of ${rows.length.toLocaleString('en-US')}`
    list.update(matches, selected)
    if (selected) void viewer.show(selected)
    else if (rows.length > 0)
      viewer.showNothing(
        html('h3', {}, 'Nothing matches'),
        html('p', {}, 'Change the search or the filter.'),
      )
    else
      viewer.showNothing(
        html('h3', {}, 'Nothing is baked yet'),
        feed.isLive &&
          html('p', {}, 'Open your app in another tab. Each drawing that it imports appears here.'),
      )
  }

  function receive(changed: Row[], isAll: boolean): void {
    if (isAll) known.clear()
    for (const row of changed) known.set(row.id, row)
    rows = [...known.values()]
      .filter((row) => row.status !== 'removed')
      .sort((a, b) => natural.compare(a.name, b.name) || natural.compare(a.variant, b.variant))
    const sum = (count: (row: Row) => number | boolean): number =>
      rows.reduce((total, row) => total + Number(count(row)), 0)
    const sizes = { sourceBytes: sum((row) => row.sourceBytes), bytes: sum((row) => row.bytes) }
    const [baking, failed] = [
      sum((row) => row.status === 'baking'),
      sum((row) => row.status === 'failed'),
    ]
    setChildren(totals, [
      html('span', {}, formatCount(rows.length, 'drawing')),
      sizes.bytes > 0 &&
        html('span', {}, `${formatBytes(sizes.sourceBytes)} → ${formatBytes(sizes.bytes)}`),
      sizes.bytes > 0 &&
        html('span', { class: sizes.bytes < sizes.sourceBytes && 'good' }, formatSaving(sizes)),
      failed > 0 && html('span', { class: 'bad' }, `${failed} failed`),
      baking > 0 && html('span', {}, `${baking} baking…`),
    ])
    warningCount.textContent = String(sum((row) => row.problems > 0))
    update()
  }

  search.addEventListener('input', update)
  onlyWarnings.addEventListener('change', update)
  addEventListener('hashchange', () => {
    wanted = location.hash
    update()
  })
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return
    const keys: Record<string, () => void> =
      event.target === search
        ? {
            ArrowDown: () => list.move(1),
            ArrowUp: () => list.move(-1),
            Enter: () => list.element.focus(),
          }
        : {
            '/': () => search.focus(),
            j: () => list.move(1),
            k: () => list.move(-1),
            p: () => viewer.scrubber.toggle(),
            w: () => onlyWarnings.click(),
            v: () => chooseNext('View'),
            g: () => chooseNext('Ground'),
          }
    const action = keys[event.key]
    if (!action) return
    event.preventDefault()
    action()
  })

  const hints = Object.entries({ '↑↓': 'select', v: 'view', g: 'ground', p: 'play' }).map(
    ([key, action]) => html('span', {}, html('kbd', {}, key), action),
  )
  document.head.append(html('style', {}, new TextDecoder().decode(style)))
  document.body.append(
    html(
      'header',
      {},
      html('h1', {}, 'svg', html('b', {}, 'bake'), html('span', {}, ' inspector')),
      totals,
      connection,
    ),
    html(
      'nav',
      { 'aria-label': 'Drawings' },
      html(
        'label',
        { class: 'search' },
        icon('M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5 14 14'),
        search,
        html('kbd', { 'aria-hidden': 'true' }, '/'),
      ),
      html(
        'div',
        { class: 'filter' },
        html('label', {}, onlyWarnings, 'With warnings', warningCount),
        matchCount,
      ),
      list.element,
      html('footer', {}, ...hints),
    ),
    viewer.element,
  )

  feed.follow(receive, (isOpen) => {
    connection.textContent = isOpen ? 'Live' : 'Reconnecting…'
    connection.dataset.open = String(isOpen)
  })
}

/** macOS stores accents apart from their letters, and a keyboard types them joined. */
function fold(text: string): string {
  return text.normalize().toLowerCase()
}

function chooseNext(group: string): void {
  const inputs = [...document.querySelectorAll<HTMLInputElement>(`input[name=${group}]`)]
  inputs[(inputs.findIndex((input) => input.checked) + 1) % inputs.length]?.click()
}
