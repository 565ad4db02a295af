import type { Box, SvgElement, SvgNode, SvgText } from '@svgbake/svg'
import { clone, createElement, findElements, idOfAddress, padBox, unionOf } from '@svgbake/svg'
import { standsAlone, TEXT_PARTS } from './characters.ts'
import { drawColourGlyph } from './colour-glyphs.ts'
import { boundsOf, formatOutline, overlap, rectangle } from './contours.ts'
import type { Decoration } from './decorations.ts'
import { drawDecoration } from './decorations.ts'
import type { Stamp } from './glyph-sharing.ts'
import type { Style } from './page/properties.ts'
import { PAINT_PROPERTIES } from './page/properties.ts'
import { fixToBox, templatesOf } from './paint-servers.ts'
import type { Grid } from './pixel-grid.ts'
import { snapToGrid } from './pixel-grid.ts'
import { ROLE } from './selectors.ts'
import type { Glyph, PlacedCluster } from './shaping.ts'
import { flowOf, axesOfCluster, isOffPath, shapeText } from './shaping.ts'

export interface LaidOutText {
  element: SvgElement
  clusters: PlacedCluster[]
  styleOf: (element: SvgElement) => Style
  box: Box
  needsBox: boolean
  decorators: Style[]
  repainted: boolean
  pointable: boolean
  /** Given if the glyphs are to lie exactly as the browser draws them at one size. */
  grid?: Grid
  /** Whether a clip path holds or uses it. No group is allowed there. */
  clips: boolean
}

export interface Outlines {
  element: SvgElement
  definitions: SvgElement[]
  /** The paint servers of which `definitions` has a copy. */
  copied: SvgElement[]
  /** The paths that would look the same glyph by glyph, with their glyphs. */
  runs: Map<SvgElement, Stamp[]>
}

const TEXT_ONLY =
  /^(?:d?[xy]|rotate|textLength|lengthAdjust|startOffset|method|spacing|side|path|d|xml:space|font(?:-(?!size$).+)?|text-.+|(?:letter|word)-spacing|kerning|.+-baseline|baseline-shift|writing-mode|direction|unicode-bidi|glyph-orientation-.+)$/
const NOT_DRAWN = /^(?:title|desc|metadata|set|animate.*)$/

/** Properties that text ignores and a path would obey, with the values that undo them. */
const NEUTRAL = {
  'fill-rule': 'nonzero',
  'clip-rule': 'nonzero',
  'shape-rendering': 'auto',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
} as const

export function addStyle({ attributes }: SvgElement, declaration: string): void {
  attributes.style = attributes.style
    ? `${attributes.style.replace(/[;\s]+$/, '')};${declaration}`
    : declaration
}

function isTranslucent(style: Style): boolean {
  return (['fill', 'stroke'] as const).some(
    (name) =>
      style[name] !== 'none' &&
      (Number(style[`${name}-opacity`]) < 1 || /^rgba|\/ /.test(style[name])),
  )
}

/** Deals glyphs into layers, in each of which no glyph comes within a gap of the one before. */
function separate(glyphs: Glyph[], gap: number): Glyph[][] {
  const layers: { glyphs: Glyph[]; last: Box }[] = []
  for (const glyph of glyphs) {
    const box = boundsOf(glyph.outline, glyph.matrix)
    const layer = layers.find(({ last }) => !overlap(last, padBox(box, gap)))
    if (layer) Object.assign(layer, { last: box }).glyphs.push(glyph)
    else layers.push({ glyphs: [glyph], last: box })
  }
  return layers.map((layer) => layer.glyphs)
}

/** The element that replaces a text: a group for each of its parts, with their attributes, around paths. */
export function buildOutlines(
  {
    element: text,
    clusters,
    styleOf,
    box,
    needsBox,
    decorators,
    repainted,
    pointable,
    grid,
    clips,
  }: LaidOutText,
  ids: Map<string, SvgElement>,
  idFor: (definition: SvgElement) => string,
): Outlines {
  const smallest = clusters.reduce((size, { metrics }) => Math.min(size, metrics.size || size), 100)
  const decimals = Math.min(Math.ceil((grid ? 5.5 : 3.5) - Math.log10(smallest)), 12)
  const round = (value: number): number => Number(value.toFixed(decimals))
  const outlines: Omit<Outlines, 'element'> = { definitions: [], copied: [], runs: new Map() }
  const nodes = new Map<SvgText, { own: PlacedCluster[]; glyphs: Glyph[] }>(
    clusters.map(({ node }) => [node, { own: [], glyphs: [] }]),
  )
  for (const cluster of clusters) nodes.get(cluster.node)!.own.push(cluster)
  for (const glyph of shapeText(clusters))
    nodes.get(glyph.cluster.node)!.glyphs.push(grid ? snapToGrid(glyph, grid) : glyph)

  let silhouette = ''

  function define(definition: SvgElement): string {
    for (const part of findElements(definition)) part.attributes[ROLE] = ''
    definition.attributes.id = idFor(definition)
    outlines.definitions.push(definition)
    return `url(#${definition.attributes.id})`
  }

  function fixedPaint(paint: string): string | undefined {
    const server = ids.get(idOfAddress(/^url\("(.+?)"\)/.exec(paint)?.[1]) ?? '')
    const fixed = server && fixToBox(server, box, ids)
    if (!fixed) return undefined
    outlines.copied.push(...templatesOf(server, ids))
    return define(fixed)
  }

  /** A path in an element of this style, painted as `painter` is. */
  function pathOf(d: string, style: Style, painter = style): SvgElement[] {
    if (!d) return []
    const path = createElement('path', { [ROLE]: '', d })
    for (const [name, value] of Object.entries(NEUTRAL))
      if (style[name as keyof Style] !== value) addStyle(path, `${name}:${value}`)
    for (const name of PAINT_PROPERTIES) {
      const value =
        fixedPaint(painter[name]) ?? (painter[name] === style[name] ? undefined : painter[name])
      if (value) addStyle(path, `${name}:${value}`)
    }
    if (style['vector-effect'] !== 'none') addStyle(path, `vector-effect:${style['vector-effect']}`)
    if (style.visibility === 'visible') silhouette += d
    return [path]
  }

  /** The browser paints glyph by glyph, so a translucent paint is darker where two overlap. One path would not be. */
  function paintGlyphs(glyphs: Glyph[], style: Style): SvgElement[] {
    const layers =
      isTranslucent(style) && !clips
        ? separate(glyphs, style.stroke === 'none' ? 0 : Number.parseFloat(style['stroke-width']))
        : [glyphs]
    const paint = (painter: Style): SvgElement[] =>
      layers.flatMap((layer) => {
        const stamps = layer.map(stampOf)
        const paths = pathOf(stamps.map(({ placed }) => placed).join(''), style, painter)
        // A `use` would shift a paint server, and put each glyph's fill over its neighbour's stroke.
        if (
          paths[0] &&
          !repainted &&
          !clips &&
          style.stroke === 'none' &&
          !style.fill.startsWith('url')
        )
          outlines.runs.set(paths[0], stamps)
        return paths
      })
    if (layers.length < 2 || style.stroke === 'none' || style.fill === 'none') return paint(style)
    const passes = [paint({ ...style, stroke: 'none' }), paint({ ...style, fill: 'none' })]
    return (/^(?:markers )?stroke/.test(style['paint-order']) ? passes.reverse() : passes).flat()
  }

  /** The origin is rounded first, so that a letter has the same steps wherever it stands. */
  function stampOf({ outline, matrix: [a, b, c, d, e, f] }: Glyph): Stamp {
    const [x, y] = [round(e), round(f)]
    const shape = formatOutline(outline, [a, b, c, d, 0, 0], decimals)
    return {
      x,
      y,
      d: shape,
      placed: shape.replace(
        /M(-?[\d.]+) ?(-?[\d.]+)/g,
        (_, left: string, top: string) => `M${round(x + Number(left))} ${round(y + Number(top))}`,
      ),
    }
  }

  function drawNode(node: SvgText): SvgElement[] {
    const { own = [], glyphs = [] } = nodes.get(node) ?? {}
    if (!own[0]) return []
    if ([own[0].style, ...askersOf(own[0])].every(({ stroke }) => stroke === 'none'))
      return drawFragment(own, glyphs)
    // Each fragment is filled over the stroke of the one before.
    const fragments: PlacedCluster[][] = []
    for (const cluster of own) {
      if (cluster === own[0] || standsAlone(cluster)) fragments.push([])
      fragments.at(-1)!.push(cluster)
    }
    return fragments.flatMap((fragment) =>
      drawFragment(
        fragment,
        glyphs.filter(({ cluster }) => fragment.includes(cluster)),
      ),
    )
  }

  /** The styles around a cluster that ask for a line. Chromium paints all lines as the innermost of them. */
  function askersOf({ lineage }: PlacedCluster): Style[] {
    return [...decorators, ...lineage.map(styleOf)].filter(
      (asker) => asker['text-decoration-line'] !== 'none',
    )
  }

  function drawFragment(own: PlacedCluster[], glyphs: Glyph[]): SvgElement[] {
    const [{ style }, askers] = [own[0]!, askersOf(own[0]!)]
    const coloured: SvgElement[] = []
    const plain: Glyph[] = []
    for (const glyph of glyphs) {
      const picture = drawColourGlyph(glyph, define)
      if (picture) coloured.push(picture)
      else if (glyph.outline.length > 0) plain.push(glyph)
    }
    for (const part of findElements(createElement('g', {}, coloured))) part.attributes[ROLE] = ''

    const lines = (...kinds: Decoration[]): SvgElement[] =>
      kinds
        .filter((kind) => askers.some((asker) => asker['text-decoration-line'].includes(kind)))
        .flatMap((kind) =>
          pathOf(
            drawDecoration(kind, own, glyphs)
              .map(({ outline, matrix }) => formatOutline(outline, matrix, decimals))
              .join(''),
            style,
            askers.at(-1),
          ),
        )
    return [
      ...lines('underline', 'overline'),
      ...paintGlyphs(plain, style),
      ...coloured,
      ...lines('line-through'),
    ]
  }

  /** A line is painted from left to right, which shows where joined letters of two colours overlap. */
  function inPaintOrder({ children }: SvgElement): SvgNode[] {
    const clustersIn = (node: SvgNode): PlacedCluster[] =>
      node.type === 'text'
        ? (nodes.get(node)?.own ?? [])
        : node.type === 'element'
          ? node.children.flatMap(clustersIn)
          : []
    const runsBack = (cluster: PlacedCluster | undefined): boolean =>
      cluster !== undefined && flowOf(cluster.placement) === 'rtl'
    const ordered: SvgNode[] = []
    let [place, last]: [number, PlacedCluster | undefined] = [0, undefined]
    for (const child of children) {
      const own = clustersIn(child)
      if (!runsBack(last) || !runsBack(own[0]) || own[0]!.startsChunk) place = ordered.length
      ordered.splice(place, 0, child)
      last = own.at(-1)
    }
    return ordered
  }

  function unpainted(place: Box, attributes: Record<string, string> = {}): SvgElement {
    const sides = Object.fromEntries(
      Object.entries(place).map(([name, value]: [string, number]) => [name, String(round(value))]),
    )
    return createElement('rect', {
      [ROLE]: '',
      ...sides,
      fill: 'none',
      stroke: 'none',
      ...attributes,
    })
  }

  function cellsOf(element: SvgElement): Box | null {
    return unionOf(
      clusters
        .filter((cluster) => cluster.lineage.includes(element) && !isOffPath(cluster))
        .map((cluster) => {
          const { axes, advance } = axesOfCluster(cluster)
          return boundsOf(
            rectangle(
              0,
              -cluster.metrics.ascent,
              advance,
              cluster.metrics.ascent + cluster.metrics.descent,
            ),
            axes,
          )
        }),
    )
  }

  function convert(element: SvgElement): SvgElement {
    const isLink = element.name === 'a'
    const attributes = Object.fromEntries(
      Object.entries(element.attributes).filter(
        ([name]) =>
          !TEXT_ONLY.test(name) &&
          (isLink || !name.endsWith('href')) &&
          (element === text || name !== 'transform'),
      ),
    )
    const content = inPaintOrder(element).flatMap((node): SvgNode[] => {
      if (node.type === 'text') return drawNode(node)
      if (node.type !== 'element') return []
      return TEXT_PARTS.has(node.name)
        ? [convert(node)]
        : NOT_DRAWN.test(node.name)
          ? [clone(node)]
          : []
    })
    // An effect is sized by the box of the text's character cells, even one that is set on a part of it.
    const style = styleOf(element)
    if (
      element === text
        ? needsBox
        : [style.filter, style['clip-path'], style['mask-image']].some(
            (effect) => effect !== 'none',
          )
    )
      content.unshift(unpainted(box))
    // Text can be pointed at between its strokes too.
    const target = (element === text ? pointable : isLink) ? cellsOf(element) : null
    if (target) content.unshift(unpainted(target, { 'pointer-events': 'visible' }))
    return createElement(isLink ? 'a' : 'g', { ...attributes, [ROLE]: element.name }, content)
  }

  const result = convert(text)
  if (clips) {
    result.name = 'path'
    result.attributes.d = silhouette
    result.children = result.children.filter(
      (node) => node.type === 'element' && NOT_DRAWN.test(node.name),
    )
    if (styleOf(text)['clip-rule'] !== 'nonzero') addStyle(result, 'clip-rule:nonzero')
  }
  // A line that starts at a position of its own is a new word, unless every letter has one.
  const label = clusters
    .map(({ text, startsChunk, node }, index) =>
      startsChunk && node !== clusters[index - 1]?.node ? ` ${text}` : text,
    )
    .join('')
    .replace(/ +/g, ' ')
    .trim()
  if (label && !clips) {
    result.attributes['aria-label'] ??= label
    // The children of an image are hidden from screen readers, and a link must not be.
    result.attributes.role ??=
      findElements(result, ({ name }) => name === 'a').length > 0 ? 'group' : 'img'
  }
  return { ...outlines, element: result }
}
