import type { Box, SvgElement, SvgNode } from '@svgbake/svg'
import { clone, createElement, isElement, unionOf } from '@svgbake/svg'
import { TEXT_PARTS } from './characters.ts'
import { boundsOf, rectangle } from './contours.ts'
import type { GlyphRun } from './glyph-runs.ts'
import { roundTo, STEPS_AN_EM } from './glyph-runs.ts'
import { addStyle } from './inline-style.ts'
import { nameByWords } from './labels.ts'
import type { Style } from './page/properties.ts'
import { Painter } from './painting.ts'
import type { Grid } from './pixel-grid.ts'
import { snapToGrid } from './pixel-grid.ts'
import { ROLE } from './selectors.ts'
import type { PlacedCluster } from './placed-clusters.ts'
import { advanceOf, axesOfCluster, flowOf, isOffPath } from './placed-clusters.ts'
import type { Glyph } from './shaping.ts'
import { shapeText } from './shaping.ts'

export interface LaidOutText {
  element: SvgElement
  clusters: PlacedCluster[]
  styleOf: (element: SvgElement) => Style
  box: Box
  needsBox: boolean
  decorators: Style[]
  repainted: boolean
  pointable: boolean
  copies: number
  /** Given if the glyphs are to lie exactly as the browser draws them at one size. */
  grid?: Grid
  /** Whether a clip path holds or uses it. No group is allowed there. */
  clips: boolean
  /** Whether something outside the file may give it a stroke or a gradient. */
  mayBeRestyled: boolean
}

export interface Outlines {
  element: SvgElement
  glyphs: Glyph[]
  definitions: SvgElement[]
  /** The paint servers of which `definitions` has a copy. */
  copied: SvgElement[]
  /** The paths that would look the same glyph by glyph, with their glyphs. They have no data yet. */
  runs: Map<SvgElement, GlyphRun>
}

/** What the parts of one text are converted with. */
interface Context {
  text: LaidOutText
  nodes: Map<SvgNode, { clusters: PlacedCluster[]; glyphs: Glyph[] }>
  painter: Painter
  decimals: number
}

const TEXT_ONLY =
  /^(?:d?[xy]|rotate|textLength|lengthAdjust|startOffset|method|spacing|side|path|d|xml:space|font(?:-(?!size$).+)?|text-.+|(?:letter|word)-spacing|kerning|.+-baseline|baseline-shift|writing-mode|direction|unicode-bidi|glyph-orientation-.+)$/
const NOT_DRAWN = /^(?:title|desc|metadata|set|animate.*)$/
const STEPS_AN_EM_ON_GRID = 300_000

/** The decimal places of coordinates in a text's own units. */
function decimalsFor({ clusters, grid }: LaidOutText): number {
  const smallest = clusters.reduce((size, { metrics }) => Math.min(size, metrics.size || size), 100)
  const step = smallest / (grid ? STEPS_AN_EM_ON_GRID : STEPS_AN_EM)
  return Math.min(Math.ceil(-Math.log10(step)), 12)
}

function clustersIn(node: SvgNode, context: Context): PlacedCluster[] {
  if (isElement(node)) return node.children.flatMap((child) => clustersIn(child, context))
  return context.nodes.get(node)?.clusters ?? []
}

/** A line is painted from left to right, which shows where joined letters of two colours overlap. */
function inPaintOrder({ children }: SvgElement, context: Context): SvgNode[] {
  const runsBack = (cluster: PlacedCluster | undefined): boolean =>
    cluster !== undefined && flowOf(cluster.placement) === 'rtl'
  const ordered: SvgNode[] = []
  let place = 0
  let last: PlacedCluster | undefined
  for (const child of children) {
    const own = clustersIn(child, context)
    if (!runsBack(last) || !runsBack(own[0]) || own[0]!.startsChunk) place = ordered.length
    ordered.splice(place, 0, child)
    last = own.at(-1)
  }
  return ordered
}

function createUnpainted({ x, y, width, height }: Box, decimals: number): SvgElement {
  const rect = createElement('rect', { [ROLE]: '' })
  for (const [name, value] of Object.entries({ x, y, width, height }))
    rect.attributes[name] = String(roundTo(value, decimals))
  Object.assign(rect.attributes, { fill: 'none', stroke: 'none' })
  return rect
}

function boxOfCells(clusters: PlacedCluster[]): Box | null {
  const cells = clusters
    .filter((cluster) => !isOffPath(cluster))
    .map((cluster) => {
      const { ascent, descent } = cluster.metrics
      return boundsOf(
        rectangle(0, -ascent, advanceOf(cluster), ascent + descent),
        axesOfCluster(cluster),
      )
    })
  return unionOf(cells)
}

/** Rectangles that draw nothing, and give a part the box and the hit area that its characters had. */
function createAreas(part: SvgElement, context: Context): SvgElement[] {
  const { text, decimals } = context
  const isWhole = part === text.element
  const areas: SvgElement[] = []
  // Text can be pointed at between its strokes too.
  const isPointable = isWhole ? text.pointable : part.name === 'a'
  const cells = isPointable && boxOfCells(clustersIn(part, context))
  if (cells) {
    const area = createUnpainted(cells, decimals)
    area.attributes['pointer-events'] = 'visible'
    areas.push(area)
  }
  // An effect is sized by the box of the text's character cells, even one that is set on a part of it.
  const style = text.styleOf(part)
  const effects = [style.filter, style['clip-path'], style['mask-image']]
  const needsBox = isWhole ? text.needsBox : effects.some((effect) => effect !== 'none')
  if (needsBox) areas.push(createUnpainted(text.box, decimals))
  return areas
}

function keptAttributes(part: SvgElement): Record<string, string> {
  const isKept = (name: string): boolean => {
    if (name.endsWith('href')) return part.name === 'a'
    if (name === 'transform') return part.name === 'text'
    return !TEXT_ONLY.test(name)
  }
  return Object.fromEntries(Object.entries(part.attributes).filter(([name]) => isKept(name)))
}

function convertNode(node: SvgNode, context: Context): SvgNode[] {
  const content = context.nodes.get(node)
  if (content) return context.painter.paintNode(content.clusters, content.glyphs)
  if (!isElement(node)) return []
  if (TEXT_PARTS.has(node.name)) return [convertPart(node, context)]
  return NOT_DRAWN.test(node.name) ? [clone(node)] : []
}

function convertPart(part: SvgElement, context: Context): SvgElement {
  const isLink = part.name === 'a'
  const group = createElement(isLink ? 'a' : 'g', { ...keptAttributes(part), [ROLE]: part.name }, [
    ...createAreas(part, context),
    ...inPaintOrder(part, context).flatMap((node) => convertNode(node, context)),
  ])
  if (isLink) nameByWords(group, clustersIn(part, context))
  return group
}

function turnIntoSilhouette(group: SvgElement, { text, painter }: Context): void {
  group.name = 'path'
  group.attributes.d = painter.silhouette
  group.children = group.children.filter((node) => isElement(node) && NOT_DRAWN.test(node.name))
  if (text.styleOf(text.element)['clip-rule'] !== 'nonzero') addStyle(group, 'clip-rule:nonzero')
}

/** The element that replaces a text: a group for each of its parts, with their attributes, around paths. */
export function buildOutlines(text: LaidOutText, ids: Map<string, SvgElement>): Outlines {
  const { clusters, grid } = text
  const glyphs = shapeText(clusters).map((glyph) => (grid ? snapToGrid(glyph, grid) : glyph))
  const nodes: Context['nodes'] = new Map()
  for (const cluster of clusters) {
    if (!nodes.has(cluster.node)) nodes.set(cluster.node, { clusters: [], glyphs: [] })
    nodes.get(cluster.node)!.clusters.push(cluster)
  }
  for (const glyph of glyphs) nodes.get(glyph.cluster.node)!.glyphs.push(glyph)

  const decimals = decimalsFor(text)
  const painter = new Painter(text, ids, decimals)
  const context = { text, nodes, painter, decimals }
  const element = convertPart(text.element, context)
  if (text.clips) turnIntoSilhouette(element, context)
  else nameByWords(element, clusters)
  const { definitions, copied, runs } = painter
  return { element, glyphs, definitions, copied, runs }
}
