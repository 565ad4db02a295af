import type { SvgElement } from '@svgbake/svg'
import { createElement, hasElement, isElement } from '@svgbake/svg'
import type { Ids } from './use-expander.ts'
import { targetsIn } from './use-expander.ts'

/**
 * In a marker, Chromium lights a filter differently, Firefox masks and blends differently, and no pointer finds a
 * selectable element.
 */
const UNFIT_ATTRIBUTE = /^(?:filter|mask|vector-effect|style|class)$/
/**
 * What a group may have around a marker. A clip or an effect would need the box of the content,
 * which a marker hides.
 */
const HARMLESS_ATTRIBUTE =
  /^(?:transform|opacity|color|(?:fill|stroke)(?:-.*)?|image-rendering|x|y|width|height|viewBox|preserveAspectRatio|overflow)$/

interface Wrapping {
  ids: Ids
  needsMarker: (element: SvgElement) => boolean
  nextId: () => string
}

/**
 * Moves the elements that need it into markers, as far as they look the same there. A marker draws its content as
 * vectors and where it stands, but a `use` of the group around it holds no copy of that content.
 */
export function moveIntoMarkers(group: SvgElement, wrapping: Wrapping): void {
  const parts: SvgElement[][] = []
  let run: SvgElement[] = []
  for (const child of group.children.filter(isElement)) {
    if (fitsMarker(child, wrapping.ids)) {
      run.push(child)
      continue
    }
    if (mayHoldMarker(child)) moveIntoMarkers(child, wrapping)
    parts.push(wrapRun(run, wrapping), [child])
    run = []
  }
  group.children = [...parts, wrapRun(run, wrapping)].flat()
}

/** One marker holds all from the first element that needs it to the last. */
function wrapRun(run: SvgElement[], { needsMarker, nextId }: Wrapping): SvgElement[] {
  const start = run.findIndex(needsMarker)
  if (start < 0) return run
  const end = run.findLastIndex(needsMarker) + 1
  const id = nextId()
  const attributes = { id, markerUnits: 'userSpaceOnUse', overflow: 'visible' }
  return [
    ...run.slice(0, start),
    createElement('marker', attributes, run.slice(start, end)),
    createElement('line', { x2: '1', fill: 'none', stroke: 'none', 'marker-start': `url(#${id})` }),
    ...run.slice(end),
  ]
}

function fitsMarker(element: SvgElement, ids: Ids): boolean {
  const drawn = new Set([element])
  for (const each of drawn) for (const target of targetsIn(each, ids)) drawn.add(target)
  return !hasElement(
    createElement('g', {}, [...drawn]),
    ({ name, attributes }) =>
      name === 'text' || Object.keys(attributes).some((key) => UNFIT_ATTRIBUTE.test(key)),
  )
}

function mayHoldMarker({ name, attributes }: SvgElement): boolean {
  return (
    (name === 'g' || name === 'svg') &&
    Object.keys(attributes).every((key) => HARMLESS_ATTRIBUTE.test(key))
  )
}
