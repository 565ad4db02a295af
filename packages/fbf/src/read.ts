import type { SvgDocument, SvgElement, SvgParent } from '@svgbake/svg'
import {
  clone,
  createDocument,
  createElement,
  findElements,
  hasElement,
  idOfAddress,
  isElement,
  parseXmlSvg,
  removeElements,
  rootOf,
  textOf,
  walk,
  writeSvg,
  XLINK_NAMESPACE,
} from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'

export interface FbfFrame {
  id: string
  number: number
  /** How many digits the id has. */
  padWidth: number
}

export interface FbfDescription {
  isFbf: boolean
  /** In the order of their numbers. */
  frames: FbfFrame[]
  /** The most common digit count. */
  padWidth: number
  minFrame: number
  maxFrame: number
  hasProskenion: boolean
}

export interface FbfStill {
  svg: string
  frameId: string
  frameNumber: number
  totalFrames: number
}

const FRAME_ID = /^FRAME(\d+)$/
const isProskenion = ({ name, attributes }: SvgElement): boolean =>
  name === 'use' && attributes.id === 'PROSKENION'

export function describeDocument(document: SvgParent): FbfDescription {
  const frames = findElements(document, ({ name }) => name === 'g')
    .flatMap(({ attributes: { id = '' } }) => {
      const digits = FRAME_ID.exec(id)?.[1]
      return digits ? [{ id, number: Number(digits), padWidth: digits.length }] : []
    })
    .sort((a, b) => a.number - b.number)
  const counts = new Map<number, number>()
  for (const { padWidth } of frames) counts.set(padWidth, (counts.get(padWidth) ?? 0) + 1)
  const hasProskenion = hasElement(document, isProskenion)
  return {
    isFbf: hasProskenion && frames.length > 0,
    frames,
    padWidth: [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0,
    minFrame: frames[0]?.number ?? 0,
    maxFrame: frames.at(-1)?.number ?? 0,
    hasProskenion,
  }
}

/** Quicker than `describeDocument` for a drawing that is none. */
export function isFbfDocument(document: SvgParent): boolean {
  return hasElement(document, isProskenion) && describeDocument(document).isFbf
}

/** What is not SVG is described as having no frames. */
export function describeFbf(svg: string): FbfDescription {
  try {
    return describeDocument(parseXmlSvg(svg))
  } catch {
    return describeDocument({ type: 'root', children: [] })
  }
}

export function isFbfSvg(svg: string): boolean {
  return describeFbf(svg).isFbf
}

/** A still of one frame, counted from 1, with the backdrop and only the definitions that it needs. */
export function extractFbfFrame(svg: string, frameNumber: number): FbfStill {
  if (typeof svg !== 'string' || svg.trim() === '')
    throw new SvgbakeError({
      code: 'BAD_INPUT',
      message: 'The markup is empty.',
      remedy: 'Give the text of an FBF.SVG file.',
    })
  const { still, ...rest } = extractStill(parseXmlSvg(svg), frameNumber)
  return { svg: writeSvg(still), ...rest }
}

export function checkFrameNumber(number: number, first: number, last: number): void {
  if (!Number.isInteger(number) || number < 1) {
    throw new SvgbakeError({
      code: 'BAD_FRAME',
      message: `The frame number ${number} is not a positive integer.`,
      remedy: 'Frames count from 1.',
    })
  }
  if (number < first || number > last) {
    throw new SvgbakeError({
      code: 'BAD_FRAME',
      message: `Frame ${number} is out of range: the frames are ${first} to ${last}.`,
      remedy: 'Ask for one of those.',
    })
  }
}

export function extractStill(
  document: SvgDocument,
  frameNumber: number,
): Omit<FbfStill, 'svg'> & { still: SvgDocument } {
  const { isFbf, frames, minFrame, maxFrame } = describeDocument(document)
  if (!isFbf)
    throw new SvgbakeError({
      code: 'NOT_FBF',
      message: 'This is not an FBF.SVG file: it needs a PROSKENION and FRAME groups.',
      remedy: 'Ask for a frame of an animation only.',
    })
  checkFrameNumber(frameNumber, minFrame, maxFrame)
  const frameId = frames.find(({ number }) => number === frameNumber)?.id
  if (!frameId)
    throw new SvgbakeError({
      code: 'BAD_FRAME',
      message: `Frame ${frameNumber} is missing among ${minFrame} to ${maxFrame}.`,
      remedy: 'Assemble the animation again.',
    })

  const source = rootOf(document)
  const shown = source.children
    .filter(isElement)
    .filter(({ name }) => !/^(?:metadata|desc|defs|script)$/.test(name))
  const sheets = source.children
    .filter(isElement)
    .flatMap((child) =>
      child.name === 'defs' ? findElements(child, ({ name }) => name === 'style') : [],
    )
  const root = clone(createElement('svg', source.attributes, [...sheets, ...shown]))
  for (const stage of findElements(root, isProskenion)) {
    delete stage.attributes.id
    delete stage.attributes.href
    stage.attributes['xlink:href'] = `#${frameId}`
    stage.children = []
  }
  root.attributes['xmlns:xlink'] = XLINK_NAMESPACE
  for (const { attributes } of findElements(
    root,
    ({ attributes }) => attributes.id === 'ANIMATED_GROUP',
  ))
    delete attributes.cursor
  removeElements(root, ({ name, children }) => name === 'g' && !children.some(isElement))
  return {
    still: clone(withDefinitions(root, indexIds(source))),
    frameId,
    frameNumber,
    totalFrames: frames.length,
  }
}

/** An address by itself or in quotes, which may hold any character, and one in a list or a bare `url()`. */
const MENTIONS = [/(?<=^|["'])#[^"']+/g, /#[^\s"');]+/g]

/** `referencesOf` would bring a CSS parser into the page; here a match too many costs only bytes. */
function mentionsOf(element: SvgElement): string[] {
  const texts = [
    ...Object.values(element.attributes),
    element.name === 'style' ? textOf(element) : '',
  ].filter((text) => text.includes('#'))
  return texts
    .flatMap((text) => MENTIONS.flatMap((pattern) => text.match(pattern) ?? []))
    .map((address) => idOfAddress(address)!)
}

function indexIds(parent: SvgParent): Map<string, SvgElement> {
  return new Map(
    findElements(parent, ({ attributes }) => 'id' in attributes)
      .reverse()
      .map((element) => [element.attributes.id!, element]),
  )
}

/** A document of `root` and all that it refers to, directly or not. It shares its nodes with the arguments. */
export function withDefinitions(
  root: SvgElement,
  available: ReadonlyMap<string, SvgElement>,
): SvgDocument {
  const seen = new Set<SvgElement>()
  const inside = new Set<SvgElement>()
  const present = indexIds(root)
  const needed = new Set([root])
  for (const top of needed) {
    walk(createDocument(top), (element) => {
      if (element !== top) inside.add(element)
      if (seen.has(element)) return false
      seen.add(element)
      for (const id of mentionsOf(element)) {
        const target = available.get(id)
        if (target && !present.has(id)) needed.add(target)
      }
    })
  }
  const definitions = [...needed].filter((element) => element !== root && !inside.has(element))
  return createDocument({
    ...root,
    children: [...root.children, createElement('defs', {}, definitions)],
  })
}
