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
import type { Details, Source } from '../records.ts'

/** A drawing as an image, where it runs no script and loads nothing, and its place in user units. */
export interface PlacedImage {
  uri: string
  area: Box
}

export interface Pair {
  before: PlacedImage
  after: PlacedImage
}

/** The frames of a drawing. A still has one. */
export interface Reel {
  /** The frame numbers, in order. */
  numbers: number[]
  /** The frame numbers of one run, as the baked file plays them. */
  steps: number[]
  fps: number
  pairOf: (number: number) => Pair
}

/** In pixels. An image's own size is rounded to whole pixels, which must not bend its proportions. */
const IMAGE_SIZE = 4096

/** Never a blob's address: opened in a tab of its own, that would run the drawing's scripts in our origin. */
function toPicture(document: SvgDocument, viewBox: Box, area = viewBox): PlacedImage {
  const root = rootOf(document)
  const scale = IMAGE_SIZE / Math.max(area.width, area.height)
  const [width, height] = [area.width, area.height].map((side) =>
    String(Math.max(1, Math.round(side * scale))),
  ) as [string, string]
  const attributes = {
    xmlns: SVG_NAMESPACE,
    ...root.attributes,
    viewBox: formatViewBox(viewBox),
    width,
    height,
    preserveAspectRatio: 'none',
  }
  const markup = writeSvg({
    ...document,
    children: document.children.map((node) => (node === root ? { ...root, attributes } : node)),
  })
  return { uri: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(markup)}`, area }
}

/** A function that gives one frame of a finished animation, or else the drawing itself. */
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
  return toPicture(still, viewportOf(rootOf(still)) ?? DEFAULT_VIEWPORT).uri
}

export function reelOf(baked: string, { sources, viewBox, frame }: Details): Reel {
  const after = stillsOf(baked)
  const only = sources.length === 1 ? stillsOf(sources[0]!.svg) : undefined
  const pairs = new Map<number, Pair>()

  function createPair(number: number): Pair {
    const source: Source = sources[only ? 0 : after.numbers.indexOf(number)] ?? sources[0]!
    const before = only ? only.stillOf(frame ?? number) : parseSvg(source.svg)
    return {
      before: toPicture(before, source.viewBox, source.area),
      after: toPicture(after.stillOf(number), viewBox ?? DEFAULT_VIEWPORT),
    }
  }

  return {
    numbers: after.numbers,
    ...readPlayback(after.document, after.numbers),
    pairOf: (number) => pairs.get(number) ?? pairs.set(number, createPair(number)).get(number)!,
  }
}

function readPlayback(document: SvgDocument, numbers: number[]): Pick<Reel, 'steps' | 'fps'> {
  const [stage] = findElements(document, ({ attributes }) => attributes.id === 'PROSKENION')
  const { values = '', dur = '' } =
    stage?.children.filter(isElement).find(({ name }) => name === 'animate')?.attributes ?? {}
  const known = new Set(numbers)
  const listed = [...values.matchAll(/#FRAME(\d+)/g)]
    .map(([, digits]) => Number(digits))
    .filter((number) => known.has(number))
  const steps = listed.length > 0 ? listed : numbers
  const seconds = Number.parseFloat(dur) / (dur.endsWith('ms') ? 1000 : 1)
  return { steps, fps: steps.length / (seconds > 0 ? seconds : 1) }
}

export async function decode({ uri }: PlacedImage, alt: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: uri, alt, draggable: false })
  await image.decode()
  return image
}
