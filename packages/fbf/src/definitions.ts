import type { SvgElement } from '@svgbake/svg'
import { writeSvg } from '@svgbake/svg'
import { IdRenamer } from './id-renamer.ts'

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
  adopt(frame: SvgElement, { share }: { share: boolean }): void {
    new IdRenamer(frame, {
      nextId: () => this.nextId(),
      store: share ? (element) => this.#store(element) : undefined,
    }).run()
  }

  /** Gives the id of the element, or that of an equal one which is here already. */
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
