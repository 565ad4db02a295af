import { keyOf, TARGET, textsOf } from './mounting.ts'
import { INHERITED_PROPERTIES } from './properties.ts'

/** An open copy of what some `use` elements show. They have the same target, and hand down the same styles. */
export interface Instance {
  holder: SVGElement
  uses: Element[]
  /** How often it is drawn. */
  count: number
}

const MOST_INSTANCES = 5000
/** Only a `use` that leads back to itself goes deeper. */
const MOST_LEVELS = 32

/** What a `use` shows, if that may hold text. */
function targetOf(use: Element): Element | undefined {
  const target = use.ownerDocument.getElementById(use.getAttribute(TARGET)!.slice(1))
  if (!target || target.contains(use)) return undefined
  return target.matches('text, use') || target.querySelector('text, use') ? target : undefined
}

function inheritanceOf(use: Element): string {
  const computed = getComputedStyle(use)
  const declare = (name: string): string => `${name}:${computed.getPropertyValue(name)}!important`
  return INHERITED_PROPERTIES.map(declare).join(';')
}

/** The instances of these `use` elements, each of which is drawn so many times. They are not yet in the drawing. */
function copyTargets(uses: [use: Element, count: number][], room: number): Instance[] {
  const instances = new Map<string, Instance>()
  for (const [use, count] of uses) {
    const target = targetOf(use)
    if (!target) continue
    const inherited = inheritanceOf(use)
    const key = `${target.id} ${inherited}`
    if (!instances.has(key)) {
      if (instances.size >= room) continue
      const holder = use.ownerDocument.createElementNS(use.namespaceURI, 'g') as SVGElement
      holder.style.cssText = inherited
      holder.append(target.cloneNode(true))
      instances.set(key, { holder, uses: [], count: 0 })
    }
    const instance = instances.get(key)!
    instance.uses.push(use)
    instance.count += count
  }
  return [...instances.values()]
}

/**
 * The copies that `use` makes are closed to scripts, so this adds open ones to the drawing. They go in a level at a
 * time, since reading a style after each change would restyle the whole drawing.
 */
export function expandUses(root: SVGSVGElement): Instance[] {
  const instances: Instance[] = []
  let uses = [...root.querySelectorAll('use')]
    .filter((use) => !use.closest('defs, symbol'))
    .map((use): [Element, number] => [use, 1])
  for (let level = 0; level < MOST_LEVELS && uses.length > 0; level++) {
    const added = copyTargets(uses, MOST_INSTANCES - instances.length)
    root.append(...added.map(({ holder }) => holder))
    instances.push(...added)
    uses = added.flatMap(({ holder, count }) =>
      [...holder.querySelectorAll('use')].map((use): [Element, number] => [use, count]),
    )
  }
  return instances
}

/** The copies of each text, by its key. */
export function groupCopies(
  instances: Instance[],
): Map<string, { text: Element; count: number }[]> {
  const copies = new Map<string, { text: Element; count: number }[]>()
  for (const { holder, count } of instances) {
    for (const text of textsOf(holder)) {
      if (!copies.has(keyOf(text))) copies.set(keyOf(text), [])
      copies.get(keyOf(text))!.push({ text, count })
    }
  }
  return copies
}
