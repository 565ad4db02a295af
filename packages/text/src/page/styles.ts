import type { Size } from '@svgbake/svg'
import type { FontUnits } from './font-units.ts'
import { findFontUnits } from './font-units.ts'
import type { Instance } from './instances.ts'
import { expandUses, groupCopies } from './instances.ts'
import { keyOf, partsOf, remember, show, textsOf } from './mounting.ts'
import type { Style } from './properties.ts'
import { LAYOUT_PROPERTIES, PROPERTIES } from './properties.ts'
import { findChanges, PAINT_PROPERTY, SHAPING_PROPERTY } from './states.ts'

export interface TextStyles {
  /** By key, for the text and each element in it: the place of its style in the drawing's list. */
  styles: Record<string, number>
  /**
   * The groups around it that ask for a line decoration, from the outermost. Such a line is not
   * inherited, yet drawn.
   */
  decorators: Style[]
  /** Whether the text gets its styles from a `use`. */
  instanced: boolean
  /** How often `use` elements draw it. */
  copies: number
  /** Whether an effect on the text or around it depends on its box. */
  needsBox: boolean
  /** Whether a state, a query or a CSS animation changes its fill or stroke. */
  repainted: boolean
  /** Whether a `use`, here or in another file, may give it a stroke or a gradient that `styles` does not have. */
  paintVaries: boolean
  /** Whether pointing at it does something: it is in a link, has a handler, or a state repaints it. */
  pointable: boolean
  /** Whether it is empty, or stands where no text is laid out. */
  unused: boolean
  /** Given if the drawing has lengths in `ex`, `ch` and the like. */
  fontUnits?: FontUnits
  /** Why one set of outlines cannot stand for it. */
  obstacle?: string
}

/** A question about an element, which the first of it and its ancestors that has an answer decides. */
type Inherited<T> = (element: Element) => T | undefined

/** What surrounds the elements of one drawing. */
interface Surroundings {
  reshapedBy: Inherited<string>
  repaintedBy: Inherited<string>
  dependsOnBox: Inherited<boolean>
  isInteractive: Inherited<boolean>
  /** The styles that ask for a line decoration, from the outermost element to this one. */
  decoratorsOf: (element: Element) => Style[]
}

export function styleOf(element: Element): Style {
  const computed = getComputedStyle(element)
  const style = {} as Style
  for (const name of PROPERTIES) style[name] = computed.getPropertyValue(name)
  return style
}

function stylesOf(text: Element): Record<string, Style> {
  return Object.fromEntries(partsOf(text).map((part) => [keyOf(part), styleOf(part)]))
}

function dependsOnBox(element: Element): boolean {
  const { filter, clipPath, maskImage, transformBox } = getComputedStyle(element)
  return (
    [filter, clipPath, maskImage].some((value) => value !== 'none') || transformBox !== 'view-box'
  )
}

function isInteractive(element: Element): boolean {
  return (
    element.localName === 'a' ||
    element.getAttributeNames().some((name) => /^on(?:click|mouse|pointer)/.test(name))
  )
}

/** Makes a question go on from an element to its parent, and from a copy to each `use` that shows it. */
function inherit<T>(uses: Map<Element, Element[]>, ask: Inherited<T>): Inherited<T> {
  const answerFor: Inherited<T> = remember((element) => {
    const users = uses.get(element)
    if (users) return users.map(answerFor).find(Boolean)
    return ask(element) || (element.parentElement ? answerFor(element.parentElement) : undefined)
  })
  return answerFor
}

function findSurroundings(root: SVGSVGElement, instances: Instance[]): Surroundings {
  const uses = new Map<Element, Element[]>(instances.map(({ holder, uses }) => [holder, uses]))
  const reshapes = findChanges(root, SHAPING_PROPERTY)
  const repaints = findChanges(root, PAINT_PROPERTY)
  const decoratorsOf: Surroundings['decoratorsOf'] = remember((element) => {
    const [use] = uses.get(element) ?? []
    if (use) return decoratorsOf(use)
    const outer = element.parentElement ? decoratorsOf(element.parentElement) : []
    const asks = getComputedStyle(element).textDecorationLine !== 'none'
    return asks ? [...outer, styleOf(element)] : outer
  })
  return {
    reshapedBy: inherit(uses, (element) => reshapes([element])),
    repaintedBy: inherit(uses, (element) => repaints([element])),
    dependsOnBox: inherit(uses, dependsOnBox),
    isInteractive: inherit(uses, isInteractive),
    decoratorsOf,
  }
}

/** Whether the showings of a text differ in some aspect of the styles of their parts. */
function differIn(
  showings: Record<string, Style>[],
  aspectOf: (style: Style) => unknown[],
): boolean {
  if (showings.length < 2) return false
  return new Set(showings.map((styles) => Object.values(styles).map(aspectOf).join())).size > 1
}

function describeText(
  text: Element,
  copies: { text: Element; count: number }[],
  around: Surroundings,
): Omit<TextStyles, 'unused' | 'styles'> & { styles: Record<string, Style> } {
  const isDefinition = text.closest('defs, symbol') !== null
  const instanced = isDefinition && copies.length > 0
  const all = [text, ...copies.map((copy) => copy.text)]
  const shown = instanced ? all.slice(1) : all
  const showings = shown.map(stylesOf)
  const parts = all.flatMap(partsOf)
  const reshapedBy = parts.map(around.reshapedBy).find(Boolean)
  const repaintedBy = parts.map(around.repaintedBy).find(Boolean)
  const reacts = repaintedBy === ':hover' || around.isInteractive(text) === true

  let obstacle = reshapedBy && `${reshapedBy} changes its font or layout`
  if (differIn(showings, (style) => LAYOUT_PROPERTIES.map((name) => style[name])))
    obstacle = '<use> shows it with different fonts'
  const paintKindOf = ({ fill, stroke }: Style): boolean[] => [
    /^(?:url|context)/.test(fill),
    stroke === 'none',
  ]
  return {
    styles: showings[0]!,
    decorators: around.decoratorsOf(shown[0]!.parentElement!),
    instanced,
    copies: copies.reduce((sum, { count }) => sum + count, 0),
    needsBox: parts.some(around.dependsOnBox),
    repainted: repaintedBy !== undefined,
    paintVaries: (isDefinition && !instanced) || differIn(showings, paintKindOf),
    pointable: reacts && getComputedStyle(text).pointerEvents !== 'none',
    obstacle,
  }
}

/** Each different style once. Thousands of labels may have the same one. */
class StyleList {
  readonly styles: Style[] = []
  readonly #places = new Map<string, number>()

  placesOf(styles: Record<string, Style>): Record<string, number> {
    return Object.fromEntries(
      Object.entries(styles).map(([key, style]) => [key, this.#placeOf(style)]),
    )
  }

  #placeOf(style: Style): number {
    const values = Object.values(style).join('\n')
    if (!this.#places.has(values)) this.#places.set(values, this.styles.push(style) - 1)
    return this.#places.get(values)!
  }
}

/** The styles that the texts have, and each text by its key. */
export function readStyles(
  markup: string,
  size: Size,
): Promise<{ styles: Style[]; texts: Record<string, TextStyles> }> {
  return show(markup, size, ({ root }) => {
    const all = textsOf(root)
    // Before the copies are added, which would have to be laid out too.
    const unused = new Set(all.filter((text) => text.getNumberOfChars() === 0))
    const fontUnitsOf = findFontUnits(root, remember(styleOf))
    const instances = expandUses(root)
    const copies = groupCopies(instances)
    const around = findSurroundings(root, instances)
    const list = new StyleList()
    const texts: Record<string, TextStyles> = {}
    for (const text of all) {
      const described = describeText(text, copies.get(keyOf(text)) ?? [], around)
      texts[keyOf(text)] = {
        ...described,
        styles: list.placesOf(described.styles),
        unused: unused.has(text),
        fontUnits: fontUnitsOf?.(text),
      }
    }
    return { styles: list.styles, texts }
  })
}
