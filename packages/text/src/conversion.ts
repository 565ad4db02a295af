import type { SvgDocument, SvgElement } from '@svgbake/svg'
import {
  ANIMATION,
  clone,
  createElement,
  findElements,
  hasElement,
  isElement,
  rootOf,
} from '@svgbake/svg'
import { shareGlyphs } from './glyph-sharing.ts'
import type { Outlines } from './markup.ts'
import { adaptSelectors, ROLE } from './selectors.ts'
import type { ShownText } from './views.ts'
import { hideCollapsed } from './visibility.ts'

/** A text with the outlines that may replace it. */
export interface Conversion extends Outlines, ShownText {
  onGrid?: (phase: number) => Conversion
}

const ANY_UNITS = /^(?:aria-label|role|fill|fill-opacity|opacity|font-size|d|href)$/

interface Application {
  /** Given if the document is a copy: the copy of each element. */
  twins?: Map<SvgElement, SvgElement>
  /** Whether even a glyph that occurs once gets a definition. */
  sharesGlyphs?: boolean
}

/** Puts outlines in the place of their texts. */
export function applyConversions(
  document: SvgDocument,
  conversions: Conversion[],
  { twins, sharesGlyphs = false }: Application,
): void {
  if (conversions.length === 0) return
  const needsRoles = adaptSelectors(document)
  const runs = new Map(conversions.flatMap((conversion) => [...conversion.runs]))
  const shared = shareGlyphs([...runs.values()], { always: sharesGlyphs })

  function copyWithGlyphs(element: SvgElement): SvgElement {
    const run = runs.get(element)
    if (run) return shared.draw(element, run)
    const children = element.children.map((node) =>
      isElement(node) ? copyWithGlyphs(node) : { ...node },
    )
    return { ...element, attributes: { ...element.attributes }, children }
  }

  const made = conversions.map(({ text, element }) =>
    Object.assign(twins?.get(text.element) ?? text.element, copyWithGlyphs(element)),
  )
  if (mayMerge(document)) made.forEach(mergeWithOnlyChild)
  const definitions = new Map<string | undefined, SvgElement>()
  for (const definition of conversions.flatMap((conversion) => conversion.definitions))
    definitions.set(definition.attributes.id, clone(definition))
  for (const definition of shared.definitions) definitions.set(definition.attributes.id, definition)
  if (definitions.size > 0) {
    const defs = createElement('defs', { [ROLE]: '' }, [...definitions.values()])
    rootOf(document).children.push(defs)
    made.push(defs)
  }
  if (!needsRoles) for (const element of made) removeRoles(element)
  hideCollapsed(document)
}

/** Whether no rule and no animation can give a group a property that depends on its units. */
function mayMerge(document: SvgDocument): boolean {
  return !hasElement(document, ({ name }) => name === 'style' || ANIMATION.test(name))
}

/** Makes one element of a text's group and its run of glyphs, where nothing on the group depends on their units. */
function mergeWithOnlyChild(group: SvgElement): void {
  const [run, other] = group.children
  if (run?.type !== 'element' || other || run.attributes[ROLE] !== '') return
  const { transform, ...rest } = run.attributes
  const names = [...Object.keys(group.attributes), ...Object.keys(rest)]
  if (!transform || !names.every((name) => ANY_UNITS.test(name) || name === ROLE)) return
  group.name = run.name
  group.attributes = { ...group.attributes, transform, ...rest }
  group.children = run.children
}

function removeRoles(top: SvgElement): void {
  for (const element of [top, ...findElements(top)]) delete element.attributes[ROLE]
}
