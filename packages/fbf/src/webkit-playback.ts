/**
 * Keeps an animation from standing still in WebKit.
 *
 * WebKit builds the copies for all new `use` elements in one pass, in random order. When it builds one of which
 * another already holds a copy, it marks that other as outdated again, but asks for no further pass; and a `use` that
 * is marked ignores changes of its address (`SVGUseElement::invalidateShadowTree`). So the proskenion must never hold
 * a copy of a `use` that waits for a pass. In the first pass they all wait, and after it those that show another `use`
 * may still. Hence two rules: the opening frame has no `use`, and no `use` in a frame shows another.
 *
 * A `use` that breaks one is replaced by a copy, or goes into a marker. Moving its definition into the opening frame
 * would cost less, but svg2fbf's tools look for definitions in SHARED_DEFINITIONS alone.
 */
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { clone, createElement, findElements, isElement, mapIds, referencesOf } from '@svgbake/svg'
import type { MergedFrames } from './compose.ts'
import { moveIntoMarkers } from './marker-wrapping.ts'
import { describeDocument } from './read.ts'
import type { Ids } from './use-expander.ts'
import { targetOf, targetsIn, UseExpander, usesIn } from './use-expander.ts'

export interface Playing {
  /** How many of the pictures are frames. A further one is the backdrop. */
  frameCount: number
  /** The index of the frame that is shown first, if it is among them. */
  opening: number | undefined
  /** Whether a frame may be drawn through a marker, where no click finds it. */
  allowsMarker: (index: number) => boolean
}

interface Rewritten extends MergedFrames {
  size: number
  isExact: boolean
}

/** Copies are worth this much of the size, since editors and scripts make more of them than of a marker. */
const ALLOWANCE_FOR_COPIES = 1.03

/** The same pictures under the two rules. */
export function preventWebKitFreeze(merged: MergedFrames, playing: Playing): MergedFrames {
  const frames = merged.pictures.map((content) => createElement('g', {}, content))
  const ids = mapIds(createElement('g', {}, [...merged.definitions, ...frames]))
  const atRisk = [...frames.keys()]
    .slice(0, playing.frameCount)
    .filter((index) => breaksRule(frames[index]!, ids, { opens: index === playing.opening }))
  if (atRisk.length === 0) return merged

  const withCopies = rewrite(merged, atRisk, { ...playing, allowsMarker: () => false })
  const withMarkers = rewrite(merged, atRisk, playing)
  const isAffordable = withCopies.size <= withMarkers.size * ALLOWANCE_FOR_COPIES
  const { definitions, pictures } = isAffordable && withCopies.isExact ? withCopies : withMarkers
  return { definitions, pictures }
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

function breaksRule(element: SvgElement, ids: Ids, { opens }: { opens: boolean }): boolean {
  return targetsIn(element, ids).some((target) => opens || usesIn(target).length > 0)
}

function rewrite(merged: MergedFrames, atRisk: number[], playing: Playing): Rewritten {
  const definitions = merged.definitions.map(clone)
  const frames = merged.pictures.map((content) => createElement('g', {}, content.map(clone)))
  const all = createElement('g', {}, [...definitions, ...frames])
  const ids = mapIds(all)
  let markerCount = 0
  for (const index of atRisk.filter(playing.allowsMarker)) {
    moveIntoMarkers(frames[index]!, {
      ids,
      needsMarker: (element) => breaksRule(element, ids, { opens: index === playing.opening }),
      nextId: () => `__${(markerCount++).toString(36)}`,
    })
  }

  const expander = new UseExpander(ids)
  for (const index of atRisk) {
    const frame = frames[index]!
    for (const element of index === playing.opening ? [frame] : targetsIn(frame, ids))
      expander.expandIn(element)
  }
  const referenced = new Set(
    findElements(all)
      .flatMap(referencesOf)
      .map(({ id }) => ids.get(id)),
  )
  const needed = definitions.filter((each) => referenced.has(each) || !expander.copied.has(each))
  return {
    definitions: needed,
    pictures: frames.map(({ children }) => children.filter(isElement)),
    size: sizeOf(createElement('g', {}, [...needed, ...frames])),
    isExact: !expander.lostContextPaint,
  }
}

/** About the length of the markup, which may be too long to write. */
function sizeOf({ name, attributes, children }: SvgElement): number {
  let size = `<${name}/>`.length
  for (const key in attributes) size += ` ${key}=""`.length + attributes[key]!.length
  for (const child of children) size += isElement(child) ? sizeOf(child) : child.value.length
  return size
}
