import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { walk } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import { findPlaceholder, findTemplateTag } from '../inline/placeholders.ts'
import type { Job } from '../job.ts'

/** Attributes on which the picture does not depend, and where braces may be an editor's data. */
const FREE_ATTRIBUTE = /^(?:data-|aria-|on|content$|class$|id$|(?!xlink:)\w+:)/
/** Attributes that hold only numbers and keywords, so that any placeholder in them is one. */
const GEOMETRY = /^(?:viewBox|d|points|transform|width|height|[cdr]?[xy]|[xy][12]|r)$/
const CONTAINER = /^(?:svg|g|defs|symbol|a|style)$/

/** A template is no drawing until the app has filled it in, so no step can tell what it may change. */
export function refuseTemplate(document: SvgDocument, { options }: Job): SvgDocument {
  if (options.usage === 'auto') return document
  walk(document, (element) => {
    const tag = findTag(element)
    if (tag === undefined) return element.name !== 'metadata' && element.name !== 'foreignObject'
    throw new SvgbakeError({
      code: 'TEMPLATE',
      ...element.position,
      message: `The file is a template: its markup holds ${JSON.stringify(tag.slice(0, 40))}.`,
      remedy: 'Name it in exclude, or add ?bake=false to its import.',
    })
  })
  return document
}

function findTag({ name, attributes, children }: SvgElement): string | undefined {
  const inAttributes = Object.entries(attributes)
    .filter(([attribute]) => !FREE_ATTRIBUTE.test(attribute))
    .map(([attribute, value]) =>
      GEOMETRY.test(attribute) ? findPlaceholder(value) : findTemplateTag(value),
    )
  const loose = CONTAINER.test(name) ? children.filter((child) => child.type === 'text') : []
  return [...inAttributes, ...loose.map(({ value }) => findTemplateTag(value))].find(Boolean)
}
