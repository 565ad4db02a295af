import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, selectorsOf, textOf } from '@svgbake/svg'
import { isEditorClass, isEditorTextId } from '../inline/machine-names.ts'
import { findPlaceholder } from '../inline/placeholders.ts'
import type { Job } from '../job.ts'
import { mayBeInlined } from '../options/usage.ts'

/** Illustrator, XD and Figma keep a layer's name and the like in the others. */
const PAGE_DATA = /^data-(?!name$|figma-)/

/** The texts of an inlined drawing that the page may style or rewrite. They stay live, with a note. */
export async function findPageTexts(document: SvgDocument, job: Job): Promise<Set<SvgElement>> {
  const pageTexts = new Set<SvgElement>()
  if (!mayBeInlined(job.options) || job.options.pageText === 'convert') return pageTexts
  const texts = findElements(document, ({ name }) => name === 'text')
  if (texts.length === 0) return pageTexts

  const { createPageFontTest } = await import('../inline/page-fonts.ts')
  const hasPageFont = createPageFontTest(document)
  const selected = findSelectedNames(document)
  for (const text of texts) {
    const words = textOf(text).trim().replace(/\s+/g, ' ')
    const parts = [text, ...findElements(text, ({ name }) => name !== 'title' && name !== 'desc')]
    const placeholder = findPlaceholder(words)
    const handle = parts.map((part) => findHandle(part, selected)).find(Boolean)
    const takesFont = parts.filter(hasOwnWords).some(hasPageFont)
    const reason = [
      takesFont && 'it takes its font from the page',
      placeholder && `it holds the placeholder ${placeholder}`,
      handle && `the page may address it as ${handle}`,
    ].find(Boolean)
    if (!reason) continue
    pageTexts.add(text)
    if (words === '') continue
    job.note({
      code: takesFont ? 'FONT_FROM_PAGE' : 'TEXT_LEFT_TO_PAGE',
      ...text.position,
      message: `The text ${JSON.stringify(words.slice(0, 40))} stays live: ${reason}.`,
      remedy:
        'To outline it all the same, ask for that: ?text=outline in an import, or --text outline.',
    })
  }
  return pageTexts
}

function hasOwnWords({ children }: SvgElement): boolean {
  return children.some((child) => child.type === 'text' && child.value.trim() !== '')
}

/** The `#ids` and `.classes` that the drawing's own style sheets select. */
function findSelectedNames(document: SvgDocument): Set<string> {
  const selectors = findElements(document, ({ name }) => name === 'style').flatMap((sheet) =>
    selectorsOf(textOf(sheet)),
  )
  return new Set(selectors.flatMap((selector) => selector.match(/[#.][^\s#.:,>+~()[\]]+/g) ?? []))
}

/**
 * An id, class or data attribute that is there for the page, since neither an editor nor the
 * drawing's styles explain it.
 */
function findHandle(element: SvgElement, selected: Set<string>): string | undefined {
  const { id, class: classes = '' } = element.attributes
  const names = classes
    .split(/\s+/)
    .filter((name) => name !== '' && !isEditorClass(name))
    .map((name) => `.${name}`)
  if (id && !isEditorTextId(id) && !isNamedByWords(id, textOf(element))) names.unshift(`#${id}`)
  const data = Object.keys(element.attributes).filter((name) => PAGE_DATA.test(name))
  return [...names, ...data.map((name) => `[${name}]`)].find((name) => !selected.has(name))
}

/** Figma, Sketch and Illustrator name a text after its words. A lower-case word is a programmer's name. */
function isNamedByWords(id: string, words: string): boolean {
  const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '')
  const name = id.replace(/_x[\dA-F]{2}_/g, '').replace(/[_-]\d+_?$/, '')
  const isSpelt = [id, name].some((each) => lettersOf(each) === lettersOf(words))
  return isSpelt && !/^[a-z]+$/.test(id)
}
