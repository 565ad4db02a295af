/**
 * Keeps an animation from standing still in WebKit.
 *
 * WebKit builds the copies for all new `use` elements in one pass, in random order. When it builds one of which
 * another already holds a copy, it marks that other as outdated again, but asks for no further pass; and a `use` that
 * is marked ignores changes of its address (`SVGUseElement::invalidateShadowTree`). So the proskenion must never hold
 * a copy of a `use` that waits for a pass. In the first pass they all wait, and after it those that show another `use`
 * may still. Hence two rules: the opening frame has no `use`, and no `use` in a frame shows another.
 */
import type { SvgDocument, SvgElement, SvgNode } from '@svgbake/svg'
import { clone, createElement, hasElement, isElement, mapIds } from '@svgbake/svg'
import type { MergedFrames } from './compose.ts'
import { describeDocument } from './read.ts'
import { targetOf, UseExpander, usesIn } from './use-expander.ts'

type Ids = Map<string, SvgElement>

export interface Playing {
  /** How many of the pictures are frames. A further one is the backdrop. */
  frameCount: number
  /** The index of the frame that is shown first, if it is among them. */
  opening: number | undefined
  /** Whether a frame may be drawn through a marker, where no click finds it. */
  allowsMarker: (index: number) => boolean
}

/** Plain markup is worth this much of the size, since editors and scripts make more of it than of a marker. */
const PLAIN_MARKUP_ALLOWANCE = 1.03
/** Some browser draws these differently inside a marker, or they must be found by a pointer. */
const UNFIT_FOR_MARKER = /^(?:filter|mask|vector-effect|style|class)$/

/** The same pictures under the two rules. */
export function preventWebKitFreeze(merged: MergedFrames, playing: Playing): MergedFrames {
  const frames = merged.pictures.map((content) => createElement('g', {}, content))
  const ids = mapIds(createElement('g', {}, [...merged.definitions, ...frames]))
  const atRisk = [...frames.keys()]
    .slice(0, playing.frameCount)
    .filter((index) => breaksRule(frames[index]!, ids, { opens: index === playing.opening }))
  if (atRisk.length === 0) return merged

  const fitsMarker = (index: number): boolean => {
    const drawn = new Set([frames[index]!])
    for (const element of drawn) for (const target of targetsIn(element, ids)) drawn.add(target)
    return playing.allowsMarker(index) && !hasElement(createElement('g', {}, [...drawn]), isUnfit)
  }
  const plain = rewrite(merged, playing, { expanded: atRisk, marked: [] })
  const marked = new Set(atRisk.filter(fitsMarker))
  if (marked.size === 0) return plain
  const expanded = atRisk.filter((index) => !marked.has(index))
  const compact = rewrite(merged, playing, { expanded, marked })
  const isAffordable = plain.size <= compact.size * PLAIN_MARKUP_ALLOWANCE
  return isAffordable && plain.isExact ? plain : compact
}

/** Whether a finished animation breaks one of the two rules. */
export function mayFreezeInWebKit(animation: SvgDocument): boolean {
  const ids = mapIds(animation)
  const opening = targetOf(ids.get('PROSKENION')!, ids)
  const frames = describeDocument(animation).frames.map(({ id }) => ids.get(id)!)
  return (
    frames.length > 1 &&
    frames.some((frame) => breaksRule(frame, ids, { opens: frame === opening }))
  )
}

function breaksRule(frame: SvgElement, ids: Ids, { opens }: { opens: boolean }): boolean {
  return targetsIn(frame, ids).some((target) => opens || usesIn(target).length > 0)
}

function targetsIn(element: SvgElement, ids: Ids): SvgElement[] {
  return [...new Set(usesIn(element).flatMap((use) => targetOf(use, ids) ?? []))]
}

function isUnfit({ name, attributes }: SvgElement): boolean {
  return name === 'text' || Object.keys(attributes).some((key) => UNFIT_FOR_MARKER.test(key))
}

function rewrite(
  merged: MergedFrames,
  { opening }: Playing,
  { expanded, marked }: Record<'expanded' | 'marked', Iterable<number>>,
): MergedFrames & { size: number; isExact: boolean } {
  const definitions = clone(createElement('g', {}, merged.definitions))
  const frames = merged.pictures.map((content) => clone(createElement('g', {}, content)))
  const top = createElement('g', {}, [definitions, ...frames])
  const expander = new UseExpander(top, definitions)
  for (const index of expanded) {
    if (index === opening) expander.expandIn(frames[index]!)
    else expander.expandBehind(frames[index]!)
  }
  expander.finish()
  for (const index of marked)
    frames[index]!.children = throughMarker(frames[index]!.children, `__${index}`)
  return {
    definitions: definitions.children.filter(isElement),
    pictures: frames.map(({ children }) => children.filter(isElement)),
    size: sizeOf(top),
    isExact: !expander.lostContextPaint,
  }
}

/** A marker draws its content where it stands, without a copy, so the proskenion holds none of its `use` elements. */
function throughMarker(content: SvgNode[], id: string): SvgElement[] {
  return [
    createElement('marker', { id, markerUnits: 'userSpaceOnUse', overflow: 'visible' }, content),
    createElement('line', { x2: '1', fill: 'none', stroke: 'none', 'marker-start': `url(#${id})` }),
  ]
}

/** About the length of the markup, which may be too long to write. */
function sizeOf({ name, attributes, children }: SvgElement): number {
  let size = `<${name}/>`.length
  for (const key in attributes) size += ` ${key}=""`.length + attributes[key]!.length
  for (const child of children) size += isElement(child) ? sizeOf(child) : child.value.length
  return size
}
