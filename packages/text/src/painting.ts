import { hasColour } from '@svgbake/fonts'
import type { Box, SvgElement } from '@svgbake/svg'
import { createElement, cssUrlsOf, findElements, idOfAddress, padBox } from '@svgbake/svg'
import { standsAlone } from './characters.ts'
import { drawColourGlyph } from './colour-glyphs.ts'
import { boundsOf, overlap } from './contours.ts'
import type { Decoration } from './decorations.ts'
import { drawDecoration } from './decorations.ts'
import { idFor } from './definitions.ts'
import type { GlyphRun } from './glyph-runs.ts'
import { formatStamps, runInFontUnits, runInTextUnits } from './glyph-runs.ts'
import { addStyle } from './inline-style.ts'
import type { LaidOutText } from './markup.ts'
import type { Style } from './page/properties.ts'
import { PAINT_PROPERTIES } from './page/properties.ts'
import { fixToBox, templatesOf } from './paint-servers.ts'
import { formatOutline } from './path-data.ts'
import type { PlacedCluster } from './placed-clusters.ts'
import { ROLE } from './selectors.ts'
import type { Glyph } from './shaping.ts'

/** Properties that text ignores and a path would obey, with the values that undo them. */
const NEUTRAL = Object.entries({
  'fill-rule': 'nonzero',
  'clip-rule': 'nonzero',
  'shape-rendering': 'auto',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
}) as [keyof Style, string][]

function isTranslucent(style: Style): boolean {
  return (['fill', 'stroke'] as const).some(
    (name) =>
      style[name] !== 'none' &&
      (Number(style[`${name}-opacity`]) < 1 || /^rgba|\/ /.test(style[name])),
  )
}

/** Whether a paint is one colour with no stroke, and so the same in any units and any order. */
export function isFlat({ fill, stroke }: Style): boolean {
  return stroke === 'none' && !/^(?:url|context)/.test(fill)
}

/** Deals glyphs into layers, in each of which no glyph comes within a gap of the one before. */
function separate(glyphs: Glyph[], gap: number): Glyph[][] {
  const layers: { glyphs: Glyph[]; last: Box }[] = []
  for (const glyph of glyphs) {
    const box = boundsOf(glyph.outline, glyph.matrix)
    const layer = layers.find(({ last }) => !overlap(last, padBox(box, gap)))
    if (layer) {
      layer.glyphs.push(glyph)
      layer.last = box
    } else layers.push({ glyphs: [glyph], last: box })
  }
  return layers.map((layer) => layer.glyphs)
}

/** The stretches of a text node that the browser paints one after the other. */
function fragmentsOf(clusters: PlacedCluster[]): PlacedCluster[][] {
  const fragments: PlacedCluster[][] = []
  for (const cluster of clusters) {
    if (fragments.length === 0 || standsAlone(cluster)) fragments.push([])
    fragments.at(-1)!.push(cluster)
  }
  return fragments
}

/** Makes the paths for the text nodes of one text, and collects what they need. */
export class Painter {
  readonly definitions: SvgElement[] = []
  /** The paint servers of which `definitions` has a copy. */
  readonly copied: SvgElement[] = []
  /** The paths that would look the same glyph by glyph. They get their data once it is known which glyphs repeat. */
  readonly runs = new Map<SvgElement, GlyphRun>()
  /** The path data of all that is visible, for a text that clips. */
  silhouette = ''

  constructor(
    private readonly text: LaidOutText,
    private readonly ids: Map<string, SvgElement>,
    private readonly decimals: number,
  ) {}

  /** The elements that draw the clusters of one text node. */
  paintNode(clusters: PlacedCluster[], glyphs: Glyph[]): SvgElement[] {
    const first = clusters[0]!
    const isStroked = [first.style, ...this.#decoratorsOf(first)].some(
      ({ stroke }) => stroke !== 'none',
    )
    if (!isStroked) return this.#paintFragment(clusters, glyphs)
    // Each fragment is filled over the stroke of the one before.
    return fragmentsOf(clusters).flatMap((fragment) =>
      this.#paintFragment(
        fragment,
        glyphs.filter(({ cluster }) => fragment.includes(cluster)),
      ),
    )
  }

  #paintFragment(clusters: PlacedCluster[], glyphs: Glyph[]): SvgElement[] {
    const coloured: SvgElement[] = []
    const plain: Glyph[] = []
    for (const glyph of glyphs) {
      const picture =
        hasColour(glyph.cluster.choice) &&
        drawColourGlyph(glyph, (definition) => this.#define(definition))
      if (picture) coloured.push(picture)
      else if (glyph.outline.length > 0) plain.push(glyph)
    }
    for (const part of findElements(createElement('g', {}, coloured))) part.attributes[ROLE] = ''
    return [
      ...this.#paintLine('underline', clusters, glyphs),
      ...this.#paintLine('overline', clusters, glyphs),
      ...this.#paintGlyphs(plain, clusters[0]!.style),
      ...coloured,
      ...this.#paintLine('line-through', clusters, glyphs),
    ]
  }

  /** The styles around a cluster that ask for a line. Chromium paints all lines as the innermost of them. */
  #decoratorsOf({ lineage }: PlacedCluster): Style[] {
    return [...this.text.decorators, ...lineage.map(this.text.styleOf)].filter(
      (style) => style['text-decoration-line'] !== 'none',
    )
  }

  #paintLine(kind: Decoration, clusters: PlacedCluster[], glyphs: Glyph[]): SvgElement[] {
    const decorators = this.#decoratorsOf(clusters[0]!)
    if (!decorators.some((style) => style['text-decoration-line'].includes(kind))) return []
    const d = drawDecoration(kind, clusters, glyphs)
      .map(({ outline, matrix }) => formatOutline(outline, matrix, this.decimals))
      .join('')
    return d ? [this.#createPath(clusters[0]!.style, decorators.at(-1)!, d)] : []
  }

  /** The browser paints glyph by glyph, so a translucent paint is darker where two overlap. One path would not be. */
  #paintGlyphs(glyphs: Glyph[], style: Style): SvgElement[] {
    if (glyphs.length === 0) return []
    const gap = style.stroke === 'none' ? 0 : Number.parseFloat(style['stroke-width'])
    const layers = isTranslucent(style) && !this.text.clips ? separate(glyphs, gap) : [glyphs]
    const paintAs = (paint: Style): SvgElement[] =>
      layers.map((layer) => this.#paintLayer(layer, style, paint))
    if (layers.length < 2 || style.stroke === 'none' || style.fill === 'none') return paintAs(style)
    const fills = paintAs({ ...style, stroke: 'none' })
    const strokes = paintAs({ ...style, fill: 'none' })
    const isStrokeFirst = /^(?:markers )?stroke/.test(style['paint-order'])
    return isStrokeFirst ? [...strokes, ...fills] : [...fills, ...strokes]
  }

  #paintLayer(glyphs: Glyph[], style: Style, paint: Style): SvgElement {
    const { repainted, clips, grid, mayBeRestyled } = this.text
    // A `use` would shift a paint server, and put each glyph's fill over its neighbour's stroke.
    if (repainted || clips || !isFlat(style)) {
      const { words } = runInTextUnits(glyphs, this.decimals)
      return this.#createPath(style, paint, formatStamps(words.flat(), this.decimals))
    }
    const path = this.#createPath(style, paint)
    const keepsUnits = mayBeRestyled || grid !== undefined || !(glyphs[0]!.unit > 0)
    const run = (keepsUnits ? runInTextUnits : runInFontUnits)(glyphs, this.decimals)
    this.runs.set(path, { ...run, copies: this.text.copies })
    return path
  }

  /** A path in an element of this style, with this paint. */
  #createPath(style: Style, paint: Style, d?: string): SvgElement {
    const path = createElement('path', { [ROLE]: '', ...(d && { d }) })
    for (const [name, value] of NEUTRAL)
      if (style[name] !== value) addStyle(path, `${name}:${value}`)
    for (const name of PAINT_PROPERTIES) {
      const fixed = this.#fixToBox(paint[name])
      if (fixed || paint[name] !== style[name]) addStyle(path, `${name}:${fixed ?? paint[name]}`)
    }
    if (style['vector-effect'] !== 'none') addStyle(path, `vector-effect:${style['vector-effect']}`)
    if (d && this.text.clips && style.visibility === 'visible') this.silhouette += d
    return path
  }

  /** For a paint server that follows the text's box, a copy that keeps to that box. */
  #fixToBox(paint: string): string | undefined {
    if (!paint.startsWith('url')) return undefined
    const server = this.ids.get(idOfAddress(cssUrlsOf(paint)[0]) ?? '')
    const fixed = server && fixToBox(server, this.text.box, this.ids)
    if (!fixed) return undefined
    this.copied.push(...templatesOf(server, this.ids))
    return this.#define(fixed)
  }

  #define(definition: SvgElement): string {
    for (const part of findElements(definition)) part.attributes[ROLE] = ''
    definition.attributes.id = idFor(definition)
    this.definitions.push(definition)
    return `url(#${definition.attributes.id})`
  }
}
