import { XLINK_NAMESPACE } from '@svgbake/svg'
import { create, fail, setAttributes } from './dom.ts'
import type { LayerName } from './types.ts'

const LAYER_IDS = {
  background: 'STAGE_BACKGROUND',
  foreground: 'STAGE_FOREGROUND',
  overlay: 'OVERLAY_LAYER',
}

/** Finds an element of the format by the start of its id, since a player may have added a suffix. */
export const findPart = <T extends Element>(svg: Element, id: string): T | null =>
  svg.querySelector<T>(`[id^=${id}]`)

export const findLayer = (svg: Element, name: LayerName): SVGGElement =>
  findPart<SVGGElement>(svg, LAYER_IDS[name]) ??
  fail(
    'NO_LAYER',
    `There is no layer "${name}".`,
    'Use background, foreground or overlay, in a file that has it.',
  )

/** The format's structure with no frames, for a stream. */
export function buildStructure(svg: SVGSVGElement): void {
  const clock = create('animate')
  setAttributes(clock, { attributeName: 'xlink:href', begin: '0s', repeatCount: 1, fill: 'freeze' })
  const stage = create(
    'g',
    'ANIMATION_STAGE',
    create('g', 'ANIMATED_GROUP', create('use', 'PROSKENION', clock)),
  )
  const [background, foreground, overlay] = Object.values(LAYER_IDS).map((id) => create('g', id))
  svg.setAttributeNS('http://www.w3.org/2000/xmlns/', 'xmlns:xlink', XLINK_NAMESPACE)
  svg.append(
    create('desc'),
    create('g', 'ANIMATION_BACKDROP', background!, stage, foreground!),
    overlay!,
    create('defs', '', create('g', 'SHARED_DEFINITIONS')),
  )
}

/**
 * An `animate` like the file's that never begins. It is no clone: WebKit remembers every `begin` that an element has
 * had, so a clone of one that began at 0s would run.
 */
export function createStoppedClock(clock: Element): Element {
  const stopped = create('animate')
  for (const { name, value } of clock.attributes)
    if (name !== 'begin') stopped.setAttribute(name, value)
  stopped.setAttribute('begin', 'indefinite')
  return stopped
}
