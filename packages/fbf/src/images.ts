import type { SvgElement } from '@svgbake/svg'
import { createDocument, createElement, findElements, hrefOf, parseLength } from '@svgbake/svg'
import type { Definitions } from './definitions.ts'

/** A shorter address costs less than a symbol and its uses. */
const SHORTEST_ADDRESS = 150
const PLACE = ['x', 'y', 'width', 'height']

/** Stores an embedded image once, wherever and however large it is shown: as a symbol that fills its `use`. */
export function shareImages(tops: SvgElement[], definitions: Definitions): void {
  const equals = new Map<string, SvgElement[]>()
  for (const image of tops.flatMap((top) =>
    findElements(createDocument(top), ({ name }) => name === 'image'),
  )) {
    const key = keyOf(image)
    if (key === undefined) continue
    if (!equals.has(key)) equals.set(key, [])
    equals.get(key)!.push(image)
  }
  for (const images of equals.values()) {
    if (images.length < 2) continue
    const id = definitions.nextId()
    const { width, preserveAspectRatio } = images[0]!.attributes
    const picture = {
      ...(preserveAspectRatio && { preserveAspectRatio }),
      'xlink:href': hrefOf(images[0]!)!,
    }
    definitions.elements.push(
      width === undefined
        ? createElement('image', { id, ...picture })
        : createElement('symbol', { id, overflow: 'visible' }, [
            createElement('image', { width: '100%', height: '100%', ...picture }),
          ]),
    )
    for (const image of images) Object.assign(image, showSymbol(id, image))
  }
}

/** The same for images that one definition can stand for, and `undefined` for one that is not shared. */
function keyOf(image: SvgElement): string | undefined {
  const { width, height, preserveAspectRatio = '', style = '' } = image.attributes
  const address = hrefOf(image) ?? ''
  if (address.length < SHORTEST_ADDRESS || /(?:^|;)(?:x|y|width|height):/.test(style))
    return undefined
  if (parseLength(width) && parseLength(height)) return `given ${preserveAspectRatio} ${address}`
  if (width === undefined && height === undefined) return `own ${preserveAspectRatio} ${address}`
  // With one side left out, the other follows from the image's own proportions.
  return undefined
}

/** A clip, mask or filter on the `use` itself would move with its x and y, so the other attributes go on a group. */
function showSymbol(id: string, { attributes }: SvgElement): SvgElement {
  const entries = Object.entries(attributes).filter(
    ([name]) => !/^(?:(?:xlink:)?href|preserveAspectRatio)$/.test(name),
  )
  const use = createElement('use', {
    'xlink:href': `#${id}`,
    ...Object.fromEntries(entries.filter(([name]) => PLACE.includes(name))),
  })
  const rest = entries.filter(([name]) => !PLACE.includes(name))
  return rest.length > 0 ? createElement('g', Object.fromEntries(rest), [use]) : use
}
