import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { createElement, hrefOf, rootOf, walk } from '@svgbake/svg'
import { prefixFor } from './editor-ids.ts'
import { isAddressable } from './survey.ts'
import { writeTransform } from './transforms.ts'

/** A shorter address costs less than a definition and its uses. */
const SHORTEST_ADDRESS = 300
const NUMBER = /^-?(?:\d+|\d*\.\d+)$/
const OWN_ATTRIBUTE = /^(?:[xy]|width|height|preserveAspectRatio|(?:xlink:)?href)$/

/** Stores an embedded bitmap once, however often it is shown in the same proportions. */
export function shareImages(document: SvgDocument, isNamed: (id: string) => boolean): void {
  const equals = new Map<string, SvgElement[]>()
  walk(document, (element, parent) => {
    // A clip takes no group.
    if (element.name === 'clipPath' || element.name === 'foreignObject') return false
    if (element.name !== 'image' || parent.type === 'root' || !canShare(element, isNamed)) return
    const { width, height, preserveAspectRatio = 'xMidYMid meet' } = element.attributes
    const proportions =
      preserveAspectRatio === 'none' ? '' : (Number(width) / Number(height)).toPrecision(9)
    const key = `${preserveAspectRatio} ${proportions} ${hrefOf(element)}`
    if (!equals.get(key)?.push(element)) equals.set(key, [element])
  })
  const definitions: SvgElement[] = []
  for (const [key, images] of equals) {
    if (images.length < 2) continue
    const entries = Object.entries(images[0]!.attributes).filter(
      ([name]) => OWN_ATTRIBUTE.test(name) && name.length > 1,
    )
    const definition = createElement('image', {
      id: `${prefixFor(key)}i`,
      ...Object.fromEntries(entries),
    })
    for (const image of images) Object.assign(image, showDefinition(definition, image))
    definitions.push(definition)
  }
  if (definitions.length > 0) rootOf(document).children.push(createElement('defs', {}, definitions))
}

function canShare(image: SvgElement, isNamed: (id: string) => boolean): boolean {
  const { id, ...attributes } = image.attributes
  const { x = '0', y = '0', width = '', height = '', style = '' } = attributes
  const address = hrefOf(image) ?? ''
  return (
    address.length >= SHORTEST_ADDRESS &&
    /^data:image\/(?!svg)/.test(address) &&
    [x, y, width, height].every((value) => NUMBER.test(value)) &&
    Number(width) > 0 &&
    Number(height) > 0 &&
    /^(?:image-rendering:[\w-]+;?)?$/.test(style) &&
    !('overflow' in attributes && attributes.preserveAspectRatio?.includes('slice')) &&
    image.children.length === 0 &&
    !(id !== undefined && isNamed(id)) &&
    !isAddressable({ ...image, attributes })
  )
}

/** A clip, mask or filter on the `use` itself would move and scale with it, so the other attributes go on a group. */
function showDefinition(definition: SvgElement, { attributes }: SvgElement): SvgElement {
  const scaleOf = (side: string): number =>
    Number(attributes[side]) / Number(definition.attributes[side])
  const transform = writeTransform([
    { name: 'translate', values: [Number(attributes.x ?? 0), Number(attributes.y ?? 0)] },
    { name: 'scale', values: [scaleOf('width'), scaleOf('height')] },
  ])
  const href = 'href' in attributes ? 'href' : 'xlink:href'
  const use = createElement('use', { [href]: `#${definition.attributes.id}`, transform })
  return createElement(
    'g',
    Object.fromEntries(Object.entries(attributes).filter(([name]) => !OWN_ATTRIBUTE.test(name))),
    [use],
  )
}
