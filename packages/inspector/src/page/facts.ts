import type { Problem } from '@svgbake/svg/problems'
import type { Details, Row } from '../records.ts'
import type { Child } from './dom.ts'
import { html } from './dom.ts'
import { formatBytes, formatChange, formatSaving, formatTime } from './format.ts'

/** In milliseconds. */
const COPIED_FOR = 1500

export function problemCard(
  { code, message, remedy, file, line, column }: Problem,
  severity: 'note' | 'warning' | 'error',
): HTMLElement {
  const place = [file, line, column].filter((part) => part !== undefined).join(':')
  return html(
    'div',
    { class: `problem ${severity}` },
    html('strong', {}, code),
    place && html('code', {}, place),
    html('p', {}, message),
    html('p', { class: 'remedy' }, remedy),
  )
}

export function sizeSection(row: Row, { milliseconds, cached }: Details): HTMLElement {
  const figure = (name: string, value: string, note: string): HTMLElement =>
    html('div', { class: name }, html('strong', {}, value), html('span', {}, note))
  const longer = Math.max(row.sourceBytes, row.bytes)
  const bar = (name: string, bytes: number): HTMLElement[] => [
    html('span', {}, name),
    html('i', { class: name.toLowerCase(), style: `width:${(100 * bytes) / longer}%` }),
    html('code', { title: `${bytes.toLocaleString('en-US')} bytes` }, formatBytes(bytes)),
  ]
  return html(
    'section',
    { 'aria-label': 'Size and time' },
    html(
      'div',
      { class: 'figures' },
      figure(
        row.bytes < row.sourceBytes ? 'saving good' : 'saving',
        formatChange(row),
        formatSaving(row),
      ),
      figure('time', formatTime(milliseconds), cached ? 'to bake, now cached' : 'to bake'),
    ),
    html('div', { class: 'bars' }, ...bar('Before', row.sourceBytes), ...bar('After', row.bytes)),
  )
}

function section(name: string, heading: string, ...children: Child[]): HTMLElement {
  return html('section', { class: name }, html('h3', {}, heading), ...children)
}

export function warningSection({ problems }: Details): Child {
  if (problems.length === 0) return null
  const cards = problems.map((problem) => problemCard(problem, 'warning'))
  return section('warnings', 'Warnings', ...cards)
}

export function noteSection({ notes }: Details): Child {
  if (notes.length === 0) return null
  return section('notes', 'Notes', ...notes.map((note) => problemCard(note, 'note')))
}

const USAGES: Record<string, string | undefined> = {
  image: 'As an image: the page may give it any size.',
  inline: 'Inline: every element stays for the page to address.',
  both: 'As an image or inline: it is safe for both.',
}

export function usageSection({ usage = '' }: Row): Child {
  const meaning = USAGES[usage]
  return meaning && section('usage', 'Usage', html('p', {}, meaning))
}

const TEXT_FORMS = {
  outline: 'The text is outlined.',
  embed: 'The text is live, with its fonts embedded.',
  mixed: 'Some text is outlined, and some has its fonts embedded.',
}

export function fontSection({ fonts, textForm }: Details): Child {
  if (fonts.length === 0 && !textForm) return null
  const entries = fonts.flatMap(({ family, face }) => [
    html('dt', {}, family || 'default'),
    html('dd', {}, face || 'no font found'),
  ])
  return section(
    'fonts',
    'Fonts',
    textForm && html('p', {}, TEXT_FORMS[textForm]),
    html('dl', {}, ...entries),
  )
}

export function importSection({ importLine }: Details): Child {
  if (!importLine) return null
  const code = html('code', {}, importLine)
  const button = html('button', { type: 'button', 'aria-live': 'polite' }, 'Copy')
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code.textContent)
      button.textContent = 'Copied'
    } catch {
      // There is no clipboard on a plain http address of the network.
      getSelection()?.selectAllChildren(code)
      button.textContent = document.execCommand('copy') ? 'Copied' : 'Selected'
    }
    setTimeout(() => button.replaceChildren('Copy'), COPIED_FOR)
  }
  button.addEventListener('click', () => void copy())
  return section('import', 'Import', button, code)
}
