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

interface IdSpace {
  nextId: () => string
  /** Takes a definition out of the frame, and gives its id. Without it, definitions stay. */
  store: ((definition: SvgElement) => string) | undefined
}

/** Gives new ids to what one frame refers to, and drops its other ids and its unused definitions. */
export class IdRenamer {
  readonly #frame: SvgElement
  readonly #space: IdSpace
  readonly #elements: SvgElement[]
  readonly #targets: Map<string, SvgElement>
  /** The elements with a reference. */
  readonly #referrers = new Set<SvgElement>()
  readonly #referenced = new Set<SvgElement | undefined>()
  /** Those that something other than a `use` refers to. */
  readonly #referencedInPlace = new Set<SvgElement | undefined>()
  readonly #newIds = new Map<SvgElement, string>()
  readonly #entered = new Set<SvgElement>()
  readonly #moved = new Set<SvgElement>()
  #parents: Map<SvgElement, SvgParent> | undefined

  constructor(frame: SvgElement, space: IdSpace) {
    this.#frame = frame
    this.#space = space
    this.#elements = findElements(createDocument(frame))
    this.#targets = mapIds(createDocument(frame))
    for (const element of this.#elements) {
      for (const { id, kind } of referencesOf(element)) {
        const target = this.#targets.get(id)
        this.#referrers.add(element)
        this.#referenced.add(target)
        if (element.name !== 'use' || kind !== 'href') this.#referencedInPlace.add(target)
      }
    }
  }

  run(): void {
    for (const { attributes } of this.#elements) if ('id' in attributes) delete attributes.id
    // Definitions first, so that each is complete when its content is compared.
    for (const element of this.#elements) if (this.#referenced.has(element)) this.#idOf(element)
    for (const element of this.#referrers) this.#rewrite(element)
    removeElements(this.#frame, (element) => this.#moved.has(element))
    removeElements(this.#frame, isUnusedDefinition)
  }

  #rewrite(element: SvgElement): void {
    if (!this.#referrers.delete(element)) return
    rewriteReferences(element, (id) => this.#idOf(this.#targets.get(id)))
    // A link to nothing draws as no link does, and the validator would warn of it.
    for (const name of ['href', 'xlink:href'])
      if (element.attributes[name] === `#${NOWHERE}`) delete element.attributes[name]
  }

  #idOf(element: SvgElement | undefined): string {
    if (!element) return NOWHERE
    if (!this.#entered.has(element)) {
      this.#entered.add(element)
      this.#tryToMove(element)
    }
    if (!this.#newIds.has(element)) {
      element.attributes.id = this.#space.nextId()
      this.#newIds.set(element, element.attributes.id)
    }
    return this.#newIds.get(element)!
  }

  #tryToMove(element: SvgElement): void {
    const { store } = this.#space
    if (!store || !this.#canMove(element)) return
    for (const part of findElements(createDocument(element))) this.#rewrite(part)
    // A definition that leads back to itself has got an id by now, and stays.
    if (this.#newIds.has(element)) return
    this.#newIds.set(element, store(element))
    this.#moved.add(element)
  }

  #canMove(element: SvgElement): boolean {
    const ancestors = this.#ancestorsOf(element)
    if (!RESOURCE.test(element.name) && ancestors[0]?.name !== 'defs') return false
    if (ancestors.some(({ name }) => !/^(?:g|defs|svg)$/.test(name))) return false
    if (hasElement(element, (child) => this.#referenced.has(child))) return false
    // What `use` shows inherits from there. A paint server or an effect inherits from where it stands.
    const inheritsInPlace =
      this.#referencedInPlace.has(element) || hasElement(element, ({ name }) => RESOURCE.test(name))
    return !inheritsInPlace || !dependsOn(ancestors, element)
  }

  /** The nearest first. */
  #ancestorsOf(element: SvgElement): SvgElement[] {
    this.#parents ??= mapParents(this.#frame)
    const parent = this.#parents.get(element)
    return parent?.type === 'element' ? [parent, ...this.#ancestorsOf(parent)] : []
  }
}

/** Whether a definition takes a viewport or a value from its ancestors. */
function dependsOn(ancestors: SvgElement[], definition: SvgElement): boolean {
  const markup = writeSvg(definition)
  if (markup.includes('%') && ancestors.some(({ name }) => name === 'svg')) return true
  const ignoresPaint =
    /Gradient$|^clipPath$|^filter$/.test(definition.name) &&
    !/currentColor|inherit|var\(/i.test(markup)
  return ancestors
    .flatMap(({ attributes }) => Object.keys(attributes))
    .filter((name) => !NOT_INHERITED.test(name))
    .some((name) => !ignoresPaint || !/^(?:fill|stroke|image-rendering|xml:space)/.test(name))
}

function isUnusedDefinition(element: SvgElement): boolean {
  return (
    (element.name === 'defs' || RESOURCE.test(element.name)) &&
    !hasElement(createDocument(element), ({ attributes }) => 'id' in attributes)
  )
}
