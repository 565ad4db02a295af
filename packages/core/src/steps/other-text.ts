import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, hrefOf, textOf } from '@svgbake/svg'
import type { Job } from '../job.ts'

/** The elements of this name that hold more than white space. */
export function findWithWords(document: SvgDocument, name: string): SvgElement[] {
  return findElements(document, (element) => element.name === name && textOf(element).trim() !== '')
}

export function warnOfFlowedText(document: SvgDocument, job: Job): void {
  const [flowed] = findWithWords(document, 'flowRoot')
  if (!flowed) return
  job.warn({
    code: 'TEXT_NOT_DRAWN',
    ...flowed.position,
    message: "No browser draws Inkscape's flowed text (<flowRoot>), so its words do not show.",
    remedy: 'In Inkscape, select it and choose Text > Convert to Text.',
  })
}

export function warnOfHtmlLabel({ position }: SvgElement, job: Job): void {
  job.warn({
    code: 'TEXT_IN_HTML',
    ...position,
    message: "HTML labels in <foreignObject> stay live, so they depend on the reader's fonts.",
    remedy:
      "Set text to 'embed' to ship their fonts, export the drawing with SVG labels (in Mermaid, htmlLabels: false), or set text to 'keep'.",
  })
}

const SCRIPT_TYPE = /^\s*$|module|(?:java|ecma)script/i
/** A handler that only follows a link or raises an alert leaves the text alone. */
const REACHES_TEXT = /text|inner|child|data|font|style|class|attribute/i

export function runsScript(element: SvgElement): boolean {
  const { name, attributes } = element
  if (/(?:^|:)script$/.test(name)) {
    const code = hrefOf(element) ?? attributes.src ?? textOf(element)
    return SCRIPT_TYPE.test(attributes.type ?? '') && code.trim() !== ''
  }
  return Object.entries(attributes).some(
    ([key, code]) => key.startsWith('on') && REACHES_TEXT.test(code),
  )
}

/** Whether the file has a script of its own, which may read or rewrite any text. That gets a note. */
export function leavesTextToScript(document: SvgDocument, job: Job): boolean {
  if (job.options.pageText === 'convert') return false
  const [script] = findElements(document, runsScript)
  if (!script) return false
  job.note({
    code: 'TEXT_LEFT_TO_SCRIPT',
    ...script.position,
    message: 'The file has a script, which may change its text, so the text stays live.',
    remedy: 'To outline it all the same, remove the script, or add ?text=outline to the import.',
  })
  return true
}
