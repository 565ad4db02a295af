import { describeDocument, extractStill } from '@svgbake/fbf/read'
import type { Box, SvgDocument } from '@svgbake/svg'
import {
  DEFAULT_VIEWPORT,
  findElements,
  formatViewBox,
  isElement,
  parseSvg,
  rootOf,
  SVG_NAMESPACE,
  viewportOf,
  writeSvg,
} from '@svgbake/svg'
import type { Details, PlacedSource } from '../records.ts'

/**
 * A drawing as an image, where it runs no script and loads nothing, and its place in user units.
 */
export interface PlacedImage {
  uri: string
  area: Box
}

export interface BeforeAndAfter {
  before: PlacedImage
  after: PlacedImage
}

/** The frames of a drawing. A still has one. */
export interface Frames {
  /** The frame numbers, in order. */
  numbers: number[]
  /** The frame numbers of one run, as the baked file plays them. */
  steps: number[]
  fps: number
  pairOf: (number: number) => BeforeAndAfter
}

/**
 * In pixels. An image's own size is rounded to whole pixels, which must not bend its proportions.
 */
const IMAGE_SIZE = 4096

/** A data URI, because a blob URL opened in a tab would run the drawing's scripts in our origin. */
function toPlacedImage(document: SvgDocument, viewBox: Box, area = viewBox): PlacedImage {
  const root = rootOf(document)
  const scale = IMAGE_SIZE / Math.max(area.width, area.height)
  const attributes = {
    xmlns: SVG_NAMESPACE,
    ...root.attributes,
    viewBox: formatViewBox(viewBox),
    width: String(Math.max(1, Math.round(area.width * scale))),
    height: String(Math.max(1, Math.round(area.height * scale))),
    preserveAspectRatio: 'none',
  }
  const markup = writeSvg({
    ...document,
    children: document.children.map((node) => (node === root ? { ...root, attributes } : node)),
  })
  return { uri: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(markup)}`, area }
}

/** Takes an FBF.SVG animation apart into its frames. Any other drawing is its own frame 1. */
function stillsOf(svg: string): {
  document: SvgDocument
  numbers: number[]
  stillOf: (number: number) => SvgDocument
} {
  const document = parseSvg(svg)
  const { isFbf, frames } = describeDocument(document)
  if (!isFbf) return { document, numbers: [1], stillOf: () => document }
  return {
    document,
    numbers: frames.map(({ number }) => number),
    stillOf: (number) => extractStill(document, number).still,
  }
}

export function thumbnailOf(svg: string): string {
  const { numbers, stillOf } = stillsOf(svg)
  const still = stillOf(numbers[0]!)
  return toPlacedImage(still, viewportOf(rootOf(still)) ?? DEFAULT_VIEWPORT).uri
}

export function framesOf(baked: string, { sources, viewBox, frame }: Details): Frames {
  const after = stillsOf(baked)
  // One source holds all the frames; a folder has a source for each.
  const singleSource = sources.length === 1 ? stillsOf(sources[0]!.svg) : undefined
  const pairs = new Map<number, BeforeAndAfter>()

  function createPair(number: number): BeforeAndAfter {
    const source: PlacedSource =
      sources[singleSource ? 0 : after.numbers.indexOf(number)] ?? sources[0]!
    const before = singleSource ? singleSource.stillOf(frame ?? number) : parseSvg(source.svg)
    return {
      before: toPlacedImage(before, source.viewBox, source.area),
      after: toPlacedImage(after.stillOf(number), viewBox ?? DEFAULT_VIEWPORT),
    }
  }

  function pairOf(number: number): BeforeAndAfter {
    const pair = pairs.get(number) ?? createPair(number)
    pairs.set(number, pair)
    return pair
  }

  return {
    numbers: after.numbers,
    ...readPlayback(after.document, after.numbers),
    pairOf,
  }
}

/** In FBF.SVG, an `animate` in the element `PROSKENION` lists the frames in playing order. */
function readPlayback(document: SvgDocument, numbers: number[]): Pick<Frames, 'steps' | 'fps'> {
  const [screen] = findElements(document, ({ attributes }) => attributes.id === 'PROSKENION')
  const animate = screen?.children.filter(isElement).find(({ name }) => name === 'animate')
  const { values = '', dur = '' } = animate?.attributes ?? {}
  const known = new Set(numbers)
  const listed = [...values.matchAll(/#FRAME(\d+)/g)]
    .map(([, digits]) => Number(digits))
    .filter((number) => known.has(number))
  const steps = listed.length > 0 ? listed : numbers
  const seconds = Number.parseFloat(dur) / (dur.endsWith('ms') ? 1000 : 1)
  return { steps, fps: steps.length / (seconds > 0 ? seconds : 1) }
}

export async function loadImage({ uri }: PlacedImage, alt: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: uri, alt, draggable: false })
  await image.decode()
  return image
}
