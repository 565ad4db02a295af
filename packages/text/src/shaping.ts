import { verticalOriginOf } from '@svgbake/fonts/vertical'
import * as hb from 'harfbuzzjs'
import type { Matrix, Outline } from './contours.ts'
import { multiply } from './contours.ts'
import type { FontSettings } from './font-settings.ts'
import { settingsOf } from './font-settings.ts'
import type { Flow, PlacedCluster } from './placed-clusters.ts'
import { advanceOf, axesOfCluster, isOffPath } from './placed-clusters.ts'
import { embolden } from './synthetic-bold.ts'
import type { Run } from './text-runs.ts'
import { splitRuns } from './text-runs.ts'

export interface Glyph {
  cluster: PlacedCluster
  font: hb.Font
  id: number
  outline: Outline
  /** The length of a font unit in the text's user units. */
  unit: number
  /** From font units to the text's user units. */
  matrix: Matrix
}

/** Some clusters, and the glyphs that HarfBuzz makes of them. A ligature covers several clusters. */
interface Group {
  clusters: PlacedCluster[]
  glyphs: { id: number; position: hb.GlyphPosition }[]
}

interface Shaped {
  glyphs: Glyph[]
  /** How far their advances are from the browser's, in ems. */
  misfit: number
}

const DIRECTIONS = { ltr: hb.Direction.LTR, rtl: hb.Direction.RTL, upright: hb.Direction.TTB }
/** In ems: more than rounding explains. */
const CLEARLY = 0.01

const buffer = new hb.Buffer()

/**
 * In font units, from where HarfBuzz puts an upright glyph to where Chromium does: on the centre
 * line of its own font.
 */
function uprightShift(
  { choice, metrics }: PlacedCluster,
  font: hb.Font,
  id: number,
  unit: number,
): [number, number] {
  const { ascender, descender } = font.hExtents()
  return [
    (ascender + descender - (metrics.ascent - metrics.descent) / unit) / 2,
    (font.glyphVOrigin(id)?.[1] ?? ascender) - verticalOriginOf(choice.data.tables, font, id),
  ]
}

/**
 * Has HarfBuzz shape a run. Its neighbours in `all` go along as context, so that Arabic letters
 * join across a change of font.
 */
function groupGlyphs(
  run: Run,
  all: PlacedCluster[],
  { font, features, language }: FontSettings,
): Group[] {
  const { clusters, flow, smallCaps, script } = run
  const first = all.indexOf(clusters[0]!)
  const before = clusters[0]!.startsChunk ? '' : (all[first - 1]?.text ?? '')
  const next = all[first + clusters.length]
  const after = next && !next.startsChunk ? next.text : ''
  let text = before
  /** For each UTF-16 unit, the place of its cluster in the run. */
  const owners: number[] = []
  for (let index = 0; index < clusters.length; index++) {
    text += smallCaps ? clusters[index]!.text.toUpperCase() : clusters[index]!.text
    while (owners.length < text.length) owners.push(index)
  }
  buffer.reset()
  buffer.addText(text + after, before.length, text.length - before.length)
  buffer.setDirection(DIRECTIONS[flow])
  buffer.setLanguage(language)
  if (script) buffer.setScript(script)
  buffer.guessSegmentProperties()
  hb.shape(font, buffer, features)

  const positions = buffer.getGlyphPositions()
  const byOwner: Group['glyphs'][] = []
  buffer.getGlyphInfos().forEach(({ codepoint: id, cluster }, index) => {
    ;(byOwner[owners[cluster]!] ??= []).push({ id, position: positions[index]! })
  })
  const groups: Group[] = []
  clusters.forEach((cluster, index) => {
    if (byOwner[index]) groups.push({ clusters: [cluster], glyphs: byOwner[index] })
    else groups.at(-1)?.clusters.push(cluster)
  })
  return groups
}

function isStretched({ lineage }: PlacedCluster): boolean {
  return lineage.some(
    ({ attributes }) => attributes.lengthAdjust === 'spacingAndGlyphs' && attributes.textLength,
  )
}

/** Puts the glyphs of a group where the browser put its leftmost cluster. */
function placeGroup({ clusters, glyphs }: Group, flow: Flow, settings: FontSettings): Shaped {
  const { font, outlineOf, size, unit, slant, isSyntheticBold } = settings
  const cluster = clusters[0]!
  let natural = cluster.metrics.letterSpacing
  for (const { position } of glyphs) natural += (position.xAdvance - position.yAdvance) * unit
  const advance = clusters.reduce((sum, part) => sum + advanceOf(part), 0)
  const stretch = natural > 0 && isStretched(cluster) ? advance / natural : 1
  const axes = multiply(
    axesOfCluster(flow === 'rtl' ? clusters.at(-1)! : cluster, flow),
    flow === 'upright' ? [unit, 0, 0, -unit * stretch, 0, 0] : [unit * stretch, 0, 0, -unit, 0, 0],
  )
  // A cell that spacing has made narrower than nothing is reported from its end.
  let x = natural < 0 && flow === 'ltr' ? advance / unit : 0
  let y = 0
  const placed: Glyph[] = []
  for (const { id, position } of glyphs) {
    const shift = flow === 'upright' ? uprightShift(cluster, font, id, unit) : [0, 0]
    const left = x + position.xOffset + shift[0]!
    const top = y + position.yOffset + shift[1]!
    // Glyph 0 is the font's box. Only characters that need no glyph get this far without one.
    const plain = id === 0 ? [] : outlineOf(id)
    const outline = isSyntheticBold ? embolden(plain, font.face.upem) : plain
    placed.push({
      cluster,
      font,
      id,
      unit,
      outline,
      matrix: multiply(axes, [1, 0, slant, 1, left, top]),
    })
    x += position.xAdvance
    y += position.yAdvance
  }
  return { glyphs: placed, misfit: Math.abs(advance - natural * stretch) / size }
}

function shapeRun(run: Run, all: PlacedCluster[]): Shaped {
  const settings = settingsOf(run)
  const shaped: Shaped = { glyphs: [], misfit: 0 }
  for (const group of groupGlyphs(run, all, settings)) {
    if (isOffPath(group.clusters[0]!)) continue
    const { glyphs, misfit } = placeGroup(group, run.flow, settings)
    shaped.glyphs.push(...glyphs)
    shaped.misfit += misfit
  }
  return shaped
}

/** The glyphs of a text, each where the browser put its cluster. */
export function shapeText(clusters: PlacedCluster[]): Glyph[] {
  return splitRuns(clusters).flatMap((run) => {
    const whole = shapeRun(run, clusters)
    const nodes = new Set(run.clusters.map(({ node }) => node))
    if (nodes.size === 1) return whole.glyphs
    // Chromium shapes across some element boundaries and not across others. Its advances tell which.
    const parts = [...nodes].map((node) =>
      shapeRun(
        { ...run, clusters: run.clusters.filter((cluster) => cluster.node === node) },
        clusters,
      ),
    )
    return parts.reduce((sum, { misfit }) => sum + misfit, CLEARLY) < whole.misfit
      ? parts.flatMap(({ glyphs }) => glyphs)
      : whole.glyphs
  })
}
