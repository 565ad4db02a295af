import type { SvgDocument, SvgElement } from '@svgbake/svg'
import {
  ANIMATION,
  createElement,
  formatViewBox,
  Isolator,
  parseViewBox,
  POSITIONAL_SELECTOR,
  referencesOf,
  rootOf,
  textOf,
} from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Job } from '../job.ts'
import { suggestion } from '../options/kinds.ts'
import { fitViewBox } from './view-box.ts'

/**
 * Keeps only the element that `id` names, with its ancestors' transforms and styles and the
 * definitions it needs, cropped.
 */
export async function extractElement(document: SvgDocument, job: Job): Promise<SvgDocument> {
  const { id } = job.options
  if (id === undefined) return document
  const root = rootOf(document)
  const isolator = new Isolator(root)
  const { ids, sheets } = isolator
  const target = ids.get(id)
  if (!target) throw unknownId(id, [...ids.keys()])

  const positional = sheets.find((sheet) => POSITIONAL_SELECTOR.test(textOf(sheet)))
  if (positional) {
    job.warn({
      code: 'POSITIONAL_SELECTOR',
      message: `A style rule selects by position among siblings, so "${id}" may look different on its own.`,
      remedy: 'Select by class or id.',
      ...positional.position,
    })
  }

  // An ancestor's own animations move the target too.
  const animatesParent = (child: SvgElement): boolean =>
    ANIMATION.test(child.name) && referencesOf(child).length === 0
  root.children = isolator.isolate(target, animatesParent).children
  if (!isolator.isDrawn(target)) drawDefinition(target, id, root)
  return fitViewBox(document, { ...job, options: { ...job.options, viewBox: 'crop' } })
}

function unknownId(id: string, known: string[]): SvgbakeError {
  const remedy =
    known.length === 0
      ? 'Give the element an id.'
      : (suggestion(id, known) ?? `Its ids include ${known.slice(0, 10).join(', ')}.`)
  return new SvgbakeError({ code: 'UNKNOWN_ID', message: `No element has the id "${id}".`, remedy })
}

/** A sprite sheet's root is often hidden and of no size, and a symbol brings its own viewport. */
function drawDefinition(target: SvgElement, id: string, root: SvgElement): void {
  for (const name of ['style', 'display', 'hidden', 'aria-hidden', 'width', 'height', 'viewBox'])
    delete root.attributes[name]
  const viewport = parseViewBox(target.attributes.viewBox)
  if (viewport) root.attributes.viewBox = formatViewBox({ ...viewport, x: 0, y: 0 })
  root.children.push(
    createElement('use', {
      href: `#${id}`,
      ...(viewport && { width: String(viewport.width), height: String(viewport.height) }),
    }),
  )
}
