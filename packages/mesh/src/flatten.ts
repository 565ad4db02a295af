import type { Browser, PageScript } from '@svgbake/browser'
import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  createElement,
  findElements,
  hrefOf,
  idOfAddress,
  isElement,
  mapIds,
  padBox,
  removeElements,
  rootOf,
  unionOf,
  writeSvg,
  XLINK_NAMESPACE,
} from '@svgbake/svg'
import type * as Surveyor from './page/mesh.ts'
import source from './page/mesh.ts?page-script'
import { paintColors } from './bitmap.ts'
import type { Mesh } from './grid.ts'
import { readMesh } from './grid.ts'
import { outlineOf } from './outline.ts'

const script: PageScript<typeof Surveyor> = { source }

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
  gradients
    .map((gradient) => inherit(gradient, ids))
    .forEach((complete, index) => {
      const { id } = gradients[index]!.attributes
      const mesh = readMesh(complete, (stop) => stops.get(stop)!)
      const pattern = Object.assign(
        gradients[index]!,
        createElement('pattern', id === undefined ? {} : { id }),
      )
      const box = boxOf(mesh)
      if (!box) return
      // Inkscape takes missing units for those of the box, and its polyfill for the user's. The numbers tell which.
      const {
        gradientUnits = Math.max(box.width, box.height) < 2
          ? 'objectBoundingBox'
          : 'userSpaceOnUse',
        gradientTransform = '',
        transform = gradientTransform,
      } = complete.attributes
      const onBox = gradientUnits === 'objectBoundingBox'
      // A mesh that paints nothing yet may do so on hover.
      const painted =
        unionOf(
          canvases[index]!.map(({ box, reach }) =>
            onBox
              ? padBox(UNIT, Math.min(reach / Math.min(box.width, box.height) || 0, 2))
              : padBox(box, reach),
          ),
        ) ?? (onBox ? UNIT : box)
      const tile = padBox(painted, MARGIN * Math.max(painted.width, painted.height))
      let clip = 'mesh_outline'
      for (let number = index + 1; ids.has(clip); number++) clip = `mesh_outline_${number}`
      ids.set(clip, pattern)
      const { uri, area } = paintColors(mesh, box)
      Object.assign(
        pattern.attributes,
        attributesOf(tile),
        onBox ? { patternContentUnits: 'objectBoundingBox' } : { patternUnits: 'userSpaceOnUse' },
      )
      pattern.children = [
        createElement('clipPath', { id: clip }, [
          createElement('path', { d: outlineOf(mesh, box), 'clip-rule': 'nonzero' }),
        ]),
        createElement('image', {
          ...attributesOf(area),
          transform: `translate(${write(-tile.x)} ${write(-tile.y)}) ${transform}`.trim(),
          'clip-path': `url(#${clip})`,
          preserveAspectRatio: 'none',
          'xlink:href': uri,
        }),
      ]
    })
  root.attributes['xmlns:xlink'] = XLINK_NAMESPACE
  removeElements(
    document,
    ({ name, attributes }) => name === 'script' && attributes.id === 'mesh_polyfill',
  )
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
