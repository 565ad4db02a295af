import type { SvgElement } from '@svgbake/svg'
import { hrefOf } from '@svgbake/svg'
import type { Surroundings } from './context.ts'
import { isGeometry, PROPERTIES } from './properties.ts'
import { shortenProperty } from './spelling.ts'
import type { MarkupSurvey } from './survey.ts'
import { GRAPHIC } from './survey.ts'
import { namesLike } from './remember.ts'

/** Where a value stands. */
export interface Place {
  element: SvgElement
  context: Surroundings
  survey: MarkupSurvey
  root: SvgElement
}

/** No browser reads these. */
const UNREAD = namesLike(
  /^(?:-inkscape-.*|enable-background|solid-(?:color|opacity)|block-progression|color-rendering)$/,
)
const FOR_TEXT = namesLike(
  /^(?:font-(?:style|variant.*|stretch|feature-settings|variation-settings)|text-(?:anchor|align|indent|decoration.*|transform|orientation|rendering)|(?:letter|word)-spacing|white-space)$/,
)
const SETS_FONT_UNITS = namesLike(
  /^(?:font(?:-(?:size|family|weight))?|line-height|writing-mode|direction|baseline-shift|dominant-baseline|shape-padding|inline-size)$/,
)
const OWN_INITIALS = new Map(
  Object.entries({
    'flood-opacity': '1',
    'mix-blend-mode': 'normal',
    isolation: 'auto',
    'vector-effect': 'none',
    filter: 'none',
    'clip-path': 'none',
  }),
)
const INHERITED_INITIALS = new Map(
  Object.entries({
    'paint-order': 'normal',
    visibility: 'visible',
    'shape-rendering': 'auto',
    'image-rendering': 'auto',
    'color-interpolation': 'sRGB',
    'color-interpolation-filters': 'linearRGB',
  }),
)

/** Whether a property, as an attribute or a declaration, changes nothing here. */
export function isIdle(name: string, value: string, place: Place): boolean {
  if (isGeometry(name)) return false
  const { element, context, survey } = place
  const property = PROPERTIES.get(name)
  const initial = property?.initial ?? OWN_INITIALS.get(name) ?? INHERITED_INITIALS.get(name)
  if (property?.part ?? INHERITED_INITIALS.has(name)) {
    if (!context.known) return false
    const inherited = context.inherited.get(name)
    if (inherited === undefined) return value === initial
    return (
      shortenProperty(name, inherited) === value &&
      (value === initial || isRepeated(name, value, place))
    )
  }
  if (!survey.dynamic && value === initial) return true
  if (UNREAD.test(name)) return true
  if (!GRAPHIC.test(element.name) && element.name !== 'svg') return false
  if (!survey.hasText && FOR_TEXT.test(name)) return true
  if (element.name === 'svg' || survey.dynamic) return false
  if (name.startsWith('marker')) return value === 'none' && !survey.hasMarkers
  if (name === 'display') return value === 'inline' || value === 'block'
  if (name === 'color') return !survey.usesColor
  if (name === 'overflow' || name.startsWith('stop-'))
    return element.name !== 'image' || value === 'visible'
  return !survey.usesFontUnits && SETS_FONT_UNITS.test(name)
}

/**
 * Whether it may take the equal value of an ancestor. Not the root's, or that of a group with a
 * name: a page sets its own there.
 */
function isRepeated(name: string, value: string, { context, root }: Place): boolean {
  const isOfRoot = name in root.attributes || (root.attributes.style?.includes(name) ?? false)
  return !context.restylable && !isOfRoot && (PROPERTIES.get(name)?.isValid(value) ?? false)
}

const ZERO_BY_DEFAULT = new Map(
  Object.entries({
    svg: /^[xy]$/,
    rect: /^[xy]$/,
    use: /^[xy]$/,
    image: /^[xy]$/,
    circle: /^c[xy]$/,
    ellipse: /^c[xy]$/,
    line: /^[xy][12]$/,
    stop: /^offset$/,
  }),
)

/**
 * Whether an attribute that is no property has its default. A gradient with an `href` takes its
 * defaults from there.
 */
export function isIdleAttribute(name: string, value: string, element: SvgElement): boolean {
  const tag = element.name
  switch (value) {
    case '':
      return name === 'transform' || name === 'class'
    case '0':
      return ZERO_BY_DEFAULT.get(tag)?.test(name) ?? false
    case 'xMidYMid':
    case 'xMidYMid meet':
      return name === 'preserveAspectRatio' && tag === 'image' && !hrefOf(element)?.includes('svg')
    case 'objectBoundingBox':
    case 'pad':
      return (name === 'gradientUnits' || name === 'spreadMethod') && hrefOf(element) === undefined
    case 'userSpaceOnUse':
      return name === 'clipPathUnits' || name === 'maskContentUnits'
    case 'normal':
      return name === 'mode' && tag === 'feBlend'
    case 'matrix':
      return name === 'type' && tag === 'feColorMatrix'
    case 'text/css':
      return name === 'type' && tag === 'style'
    default:
      return false
  }
}
