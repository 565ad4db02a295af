import type { Browser } from '@svgbake/browser'
import { inlineStyles } from '@svgbake/fbf'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import {
  clone,
  createText,
  findElements,
  rootOf,
  statementsOf,
  textOf,
  textOfTokens,
} from '@svgbake/svg'
import { hasChangingStyle, isChanging } from '../changing-styles.ts'
import { isEditorClass } from '../inline/machine-names.ts'

/**
 * Turns style rules into attributes, because Firefox and WebKit apply no style sheet to a symbol of another file. What
 * an element inherits stays open. Sheets that also animate, or ask about the reader, stay beside the attributes.
 */
export async function moveStylesToAttributes(
  document: SvgDocument,
  browser: Browser,
): Promise<void> {
  const elements = findElements(document)
  const sheets = elements.filter(({ name }) => name === 'style')
  const hasBackground = /background/i.test(rootOf(document).attributes.style ?? '')
  if (sheets.length === 0 && !hasBackground) return
  if (elements.some(hasChangingStyle)) return copyFixedStyles(document, browser)
  await inlineStyles(document, browser)
  elements.forEach(dropEditorClasses)
}

/** Any rule wins over an attribute, so the attributes count only where the sheets are not applied. */
async function copyFixedStyles(document: SvgDocument, browser: Browser): Promise<void> {
  const copy = clone(document)
  const copies = findElements(copy)
  for (const sheet of copies.filter(({ name }) => name === 'style')) {
    const isConditional = 'media' in sheet.attributes
    sheet.children = isConditional ? [] : [createText(fixedRulesOf(textOf(sheet)))]
  }
  await inlineStyles(copy, browser)
  findElements(document).forEach(({ attributes }, index) => {
    for (const [name, value] of Object.entries(copies[index]!.attributes))
      if (name !== 'style') attributes[name] = value
  })
}

function fixedRulesOf(css: string): string {
  return statementsOf(css)
    .filter((each) => !each.opensBlock && ![...each.parents, each].some(isChanging))
    .map(({ parents, tokens }) => {
      const opening = parents.map((parent) => `${textOfTokens(parent.tokens)}{`).join('')
      return `${opening}${textOfTokens(tokens)};${'}'.repeat(parents.length)}`
    })
    .join('')
}

/** A rule for `.st0` in another drawing of the page would reach them. */
function dropEditorClasses({ attributes }: SvgElement): void {
  const kept = attributes.class?.split(/\s+/).filter((name) => name && !isEditorClass(name))
  if (kept?.length) attributes.class = kept.join(' ')
  else delete attributes.class
}
