import type { SvgElement, SvgParent } from '@svgbake/svg'
import {
  createDocument,
  findElements,
  hasElement,
  mapIds,
  mapParents,
  referencesOf,
  removeElements,
  rewriteReferences,
  writeSvg,
} from '@svgbake/svg'

const RESOURCE = /^(?:linearGradient|radialGradient|pattern|clipPath|mask|filter|marker|symbol)$/
const NOT_INHERITED =
  /^(?:id|transform|opacity|clip-path|mask|filter|data-.*|x|y|width|height|viewBox|preserveAspectRatio|overflow)$/
/** A reference that leads nowhere in its own frame must not find something in another. */
const NOWHERE = '_'

/** Markup with the ids of `Definitions` numbered as they appear, so that it is the same whatever other frames hold. */
export function withIdsInOrder(markup: string): string {
  const numbers = new Map<string, number>()
  return markup.replace(/(#| id=")(__?[\da-z]+)/g, (_, before: string, id: string) => {
    if (!numbers.has(id)) numbers.set(id, numbers.size)
    return `${before}_${numbers.get(id)}`
  })
}

/** The ids of one animation, and the definitions that its frames share. */
export class Definitions {
  readonly elements: SvgElement[] = []
  readonly #byContent = new Map<string, string>()
  #count = 0

  /** The underscore keeps an id from reading as a colour or as a name that a page has. */
  nextId(): string {
    return `_${(this.#count++).toString(36)}`
  }

  /** Gives a frame ids of its own. With `share`, its definitions move here, each merged with its equals. */
  adopt(frame: SvgElement, share: boolean): void {
    const top = createDocument(frame)
    const [targets, parents, elements] = [mapIds(top), mapParents(top), findElements(top)]
    const references = elements.flatMap((element) =>
      referencesOf(element).map((reference) => ({
        ...reference,
        byUse: element.name === 'use' && reference.kind === 'href',
      })),
    )
    const referenced = new Set(references.map(({ id }) => targets.get(id)))
    const referencedInPlace = new Set(
      references.filter(({ byUse }) => !byUse).map(({ id }) => targets.get(id)),
    )
    const names = new Map<SvgElement, string>()
    const [open, rewritten, moved] = [
      new Set<SvgElement>(),
      new Set<SvgElement>(),
      new Set<SvgElement>(),
    ]
    for (const element of elements) delete element.attributes.id

    const canMove = (element: SvgElement): boolean => {
      const ancestors: SvgElement[] = []
      for (
        let parent: SvgParent | undefined = parents.get(element);
        parent?.type === 'element';
        parent = parents.get(parent)
      )
        ancestors.push(parent)
      if (!RESOURCE.test(element.name) && ancestors[0]?.name !== 'defs') return false
      if (
        ancestors.some(({ name }) => !/^(?:g|defs|svg)$/.test(name)) ||
        hasElement(element, (child) => referenced.has(child))
      )
        return false
      // What `use` shows inherits from there. A paint server or an effect inherits from where it stands.
      if (
        !referencedInPlace.has(element) &&
        !hasElement(element, ({ name }) => RESOURCE.test(name))
      )
        return true
      const markup = writeSvg(element)
      if (markup.includes('%') && ancestors.some(({ name }) => name === 'svg')) return false
      const inherited = ancestors
        .flatMap(({ attributes }) => Object.keys(attributes))
        .filter((name) => !NOT_INHERITED.test(name))
      const ignoresPaint =
        /Gradient$|^clipPath$|^filter$/.test(element.name) &&
        !/currentColor|inherit|var\(/i.test(markup)
      return inherited.every(
        (name) => ignoresPaint && /^(?:fill|stroke|image-rendering|xml:space)/.test(name),
      )
    }

    const rewrite = (element: SvgElement): void => {
      if (rewritten.has(element)) return
      rewritten.add(element)
      rewriteReferences(element, (id) => nameOf(targets.get(id)))
      // A link to nothing draws as no link does, and the validator would warn of it.
      for (const name of ['href', 'xlink:href'])
        if (element.attributes[name] === `#${NOWHERE}`) delete element.attributes[name]
    }

    const nameOf = (element: SvgElement | undefined): string => {
      if (!element) return NOWHERE
      if (share && !names.has(element) && !open.has(element) && canMove(element)) {
        open.add(element)
        findElements(createDocument(element)).forEach(rewrite)
        // A definition that leads back to itself has got a name by now, and stays.
        if (!names.has(element)) {
          names.set(element, this.#store(element))
          moved.add(element)
        }
      }
      if (!names.has(element)) names.set(element, (element.attributes.id = this.nextId()))
      return names.get(element)!
    }

    // Definitions first, so that each is complete when its content is compared.
    for (const element of elements) if (referenced.has(element)) nameOf(element)
    elements.forEach(rewrite)
    removeElements(frame, (element) => moved.has(element))
    removeElements(
      frame,
      (element) =>
        (element.name === 'defs' || RESOURCE.test(element.name)) &&
        !hasElement(createDocument(element), ({ attributes }) => 'id' in attributes),
    )
  }

  #store(element: SvgElement): string {
    const content = writeSvg({
      ...element,
      attributes: Object.fromEntries(Object.entries(element.attributes).sort()),
    })
    if (!this.#byContent.has(content)) {
      this.#byContent.set(content, (element.attributes.id = this.nextId()))
      this.elements.push(element)
    }
    return this.#byContent.get(content)!
  }
}
