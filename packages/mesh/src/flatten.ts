import type { Browser, PageScript } from '@svgbake/browser'
import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  createElement,
  findElements,
  hrefOf,
  idOfAddress,
  isElement,
  longerSide,
  mapIds,
  padBox,
  removeElements,
  rootOf,
  unionOf,
  writeSvg,
  XLINK_NAMESPACE,
} from '@svgbake/svg'
import type * as MeshSurvey from './page/mesh.ts'
import type { Canvas } from './page/mesh.ts'
import source from './page/mesh.ts?page-script'
import { paintColors } from './bitmap.ts'
import type { Mesh } from './grid.ts'
import { readMesh } from './grid.ts'
import { outlineOf } from './outline.ts'

const script: PageScript<typeof MeshSurvey> = { source }

const UNIT: Box = { x: 0, y: 0, width: 1, height: 1 }
/** A pattern repeats and a mesh does not, so its tile holds all that it paints, and this share more. */
const MARGIN = 0.02

const write = (value: number): string => String(Number(value.toPrecision(7)))
const attributesOf = ({ x, y, width, height }: Box): Record<string, string> => ({
  x: write(x),
  y: write(y),
  width: write(width),
  height: write(height),
})

/**
 * Replaces mesh gradients, which no browser draws, with patterns of the same ids, and drops Inkscape's polyfill. The
 * outline stays a curve, sharp at any zoom. The colours, which change slowly, are a small bitmap: SVG has no fill that
 * blends in two directions, and thin strips of linear gradients are larger, show bands and cannot be translucent.
 */
export async function replaceMeshes(
  document: SvgDocument,
  gradients: SvgElement[],
  browser: Browser,
): Promise<void> {
  const ids = mapIds(document)
  const root = rootOf(document)
  const { colors, canvases } = await browser.withPage((page) =>
    page.use(script).survey(
      writeSvg(root),
      gradients.map(({ attributes }) => attributes.id ?? '#'),
    ),
  )
  const stops = new Map(
    findElements(document, ({ name }) => name === 'stop').map((stop, index) => [
      stop,
      colors[index]!,
    ]),
  )
  // All are read before any is replaced, since one may link to another.
  const completed = gradients.map((gradient) => inherit(gradient, ids))
  for (const [index, gradient] of gradients.entries()) {
    const complete = completed[index]!
    const mesh = readMesh(complete, (stop) => stops.get(stop)!)
    const clipId = takeClipId(ids, index + 1, gradient)
    const pattern = createPattern(mesh, complete.attributes, canvases[index]!, clipId)
    const { id } = gradient.attributes
    if (id !== undefined) pattern.attributes = { id, ...pattern.attributes }
    Object.assign(gradient, pattern)
  }
  root.attributes['xmlns:xlink'] = XLINK_NAMESPACE
  removeElements(
    document,
    ({ name, attributes }) => name === 'script' && attributes.id === 'mesh_polyfill',
  )
}

function takeClipId(ids: Map<string, SvgElement>, firstNumber: number, owner: SvgElement): string {
  let id = 'mesh_outline'
  for (let number = firstNumber; ids.has(id); number++) id = `mesh_outline_${number}`
  ids.set(id, owner)
  return id
}

/** `attributes` are the gradient's, and `canvases` the shapes that it paints. */
function createPattern(
  mesh: Mesh,
  attributes: Record<string, string>,
  canvases: Canvas[],
  clipId: string,
): SvgElement {
  const box = boxOf(mesh)
  if (!box) return createElement('pattern')
  // Inkscape takes missing units for those of the box, and its polyfill for the user's. The numbers tell which.
  const likelyUnits = longerSide(box) < 2 ? 'objectBoundingBox' : 'userSpaceOnUse'
  const isOnBox = (attributes.gradientUnits ?? likelyUnits) === 'objectBoundingBox'
  const transform = attributes.transform ?? attributes.gradientTransform ?? ''
  const painted = isOnBox ? paintedShareOf(canvases) : paintedAreaOf(canvases, box)
  const tile = padBox(painted, MARGIN * longerSide(painted))
  const { uri, area } = paintColors(mesh, box)

  const pattern = createElement('pattern', attributesOf(tile), [
    createElement('clipPath', { id: clipId }, [
      createElement('path', { d: outlineOf(mesh, box), 'clip-rule': 'nonzero' }),
    ]),
    createElement('image', {
      ...attributesOf(area),
      transform: `translate(${write(-tile.x)} ${write(-tile.y)}) ${transform}`.trim(),
      'clip-path': `url(#${clipId})`,
      preserveAspectRatio: 'none',
      'xlink:href': uri,
    }),
  ])
  if (isOnBox) pattern.attributes.patternContentUnits = 'objectBoundingBox'
  else pattern.attributes.patternUnits = 'userSpaceOnUse'
  return pattern
}

/** In user units. A mesh that paints nothing yet may do so on hover, so it then gets its own box. */
function paintedAreaOf(canvases: Canvas[], meshBox: Box): Box {
  return unionOf(canvases.map(({ box, reach }) => padBox(box, reach))) ?? meshBox
}

/** In units of each shape's box. */
function paintedShareOf(canvases: Canvas[]): Box {
  const shares = canvases.map(({ box, reach }) => reach / Math.min(box.width, box.height) || 0)
  return unionOf(shares.map((share) => padBox(UNIT, Math.min(share, 2)))) ?? UNIT
}

/** Around all control points, if the mesh has an area. */
function boxOf({ patches }: Mesh): Box | undefined {
  const box = unionOf(patches.flat(3).map(([x, y]) => ({ x, y, width: 0, height: 0 })))
  return box?.width && box.height ? box : undefined
}

/** A gradient with the attributes and rows that it takes from those it links to. */
function inherit(gradient: SvgElement, ids: Map<string, SvgElement>): SvgElement {
  const chain = new Set([gradient])
  const complete = { ...gradient, attributes: { ...gradient.attributes } }
  for (const link of chain) {
    complete.attributes = { ...link.attributes, ...complete.attributes }
    if (!complete.children.some(isElement)) complete.children = link.children
    const next = ids.get(idOfAddress(hrefOf(link)) ?? '')
    if (next) chain.add(next)
  }
  return complete
}
