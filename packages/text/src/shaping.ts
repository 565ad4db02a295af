import * as hb from 'harfbuzzjs'
import { axesOf } from './axes.ts'
import type { Cluster } from './characters.ts'
import type { Matrix, Outline } from './contours.ts'
import { multiply } from './contours.ts'
import { featuresOf } from './features.ts'
import type { Choice } from '@svgbake/fonts'
import { instanceOf } from '@svgbake/fonts/instances'
import { verticalOriginOf } from '@svgbake/fonts/vertical'
import type { LineMetrics, Placement } from './page/layout.ts'
import type { Style } from './page/properties.ts'
import { embolden } from './synthetic-bold.ts'

export interface PlacedCluster extends Cluster {
  choice: Choice
  primary: Choice
  placement: Placement
  metrics: LineMetrics
}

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

type Flow = 'ltr' | 'rtl' | 'upright'

const DIRECTIONS = { ltr: hb.Direction.LTR, rtl: hb.Direction.RTL, upright: hb.Direction.TTB }
/** In ems: more than rounding explains. */
const CLEARLY = 0.01
const SYNTHETIC_SLANT = 0.25
const SYNTHETIC_SMALL_CAPS = 0.7
const SCRIPTS = [
  'Latn',
  'Grek',
  'Cyrl',
  'Armn',
  'Hebr',
  'Arab',
  'Syrc',
  'Thaa',
  'Nkoo',
  'Deva',
  'Beng',
  'Guru',
  'Gujr',
  'Orya',
  'Taml',
  'Telu',
  'Knda',
  'Mlym',
  'Sinh',
  'Thai',
  'Laoo',
  'Tibt',
  'Mymr',
  'Geor',
  'Hang',
  'Ethi',
  'Khmr',
  'Mong',
  'Hani',
  'Hira',
  'Kana',
].map((script) => ({ script, pattern: new RegExp(`\\p{Script=${script}}`, 'u') }))
const BRACKETS = '()[]{}«»（）「」『』'

const buffer = new hb.Buffer()

/** Chromium reports a character that has run off its path as a point at the origin. */
export function isOffPath({ placement }: PlacedCluster): boolean {
  return placement.slice(0, 6).every((value) => value === 0)
}

/** Which way a cluster advances, against its rotation. The browser has done the bidi algorithm; this reads its answer. */
export function flowOf([startX, startY, endX, endY, , , rotation]: Placement): Flow | undefined {
  if (Math.hypot(endX - startX, endY - startY) < 1e-6) return undefined
  const alignment = Math.cos(Math.atan2(endY - startY, endX - startX) - (rotation * Math.PI) / 180)
  return alignment > 0.5 ? 'ltr' : alignment < -0.5 ? 'rtl' : 'upright'
}

/** The axes of a cluster: their origin is on the baseline at the left edge, or for upright text at the top of the centre line. */
export function axesOfCluster(
  { placement, metrics }: PlacedCluster,
  flow = flowOf(placement),
): { axes: Matrix; advance: number } {
  const [startX, startY, endX, endY, centreX, centreY, rotation] = placement
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)]
  const advance = Math.hypot(endX - startX, endY - startY)
  // The start lies on the dominant baseline, whichever that is. The cell's centre leads to the alphabetic one.
  const offset: [number, number] =
    flow === 'upright' ? [0, -advance / 2] : [-advance / 2, (metrics.ascent - metrics.descent) / 2]
  return {
    axes: multiply([cos, sin, -sin, cos, centreX, centreY], [1, 0, 0, 1, ...offset]),
    advance,
  }
}

function hasSyntheticCaps({ style, choice, text }: PlacedCluster): boolean {
  const caps = style['font-variant-caps']
  if (
    !caps.endsWith('small-caps') ||
    style['font-synthesis-small-caps'] === 'none' ||
    choice.data.shaper().getTableFeatureTags('GSUB').includes('smcp')
  )
    return false
  return caps === 'all-small-caps' || text !== text.toUpperCase()
}

interface Run {
  clusters: PlacedCluster[]
  flow: Flow
  smallCaps: boolean
  script: string | undefined
}

/** The script of each cluster. Punctuation takes that of the letters before it, and a closing bracket that of its partner. */
function scriptsOf(clusters: PlacedCluster[]): (string | undefined)[] {
  const own = clusters.map(
    ({ text }) =>
      SCRIPTS.find(({ pattern }) => pattern.test(text))?.script ??
      (/^[\p{Script=Zyyy}\p{Script=Zinh}]/u.test(text) ? undefined : ''),
  )
  const opened = new Map<number, string | undefined>()
  let current = own.find((script) => script !== undefined)
  return clusters.map(({ text }, index) => {
    const bracket = BRACKETS.indexOf(text)
    current = own[index] ?? (bracket % 2 === 1 ? opened.get(bracket - 1) : undefined) ?? current
    if (bracket % 2 === 0) opened.set(bracket, current)
    return current
  })
}

function fontKey(style: Style): string {
  return Object.entries(style)
    .filter(([name]) => /^font-|-spacing$|locale$/.test(name))
    .join()
}

/** Splits where a shaper must start anew: at a new chunk, font, direction or script. A change of colour is no reason. */
function splitRuns(clusters: PlacedCluster[]): Run[] {
  const runs: Run[] = []
  const scripts = scriptsOf(clusters)
  for (const [index, cluster] of clusters.entries()) {
    const run = runs.at(-1)
    const previous = run?.clusters.at(-1)
    const flow = flowOf(cluster.placement) ?? run?.flow ?? 'ltr'
    const script = scripts[index]
    const smallCaps = hasSyntheticCaps(cluster)
    const continues =
      run &&
      previous &&
      !cluster.startsChunk &&
      run.flow === flow &&
      run.smallCaps === smallCaps &&
      previous.choice.data === cluster.choice.data &&
      run.script === script &&
      !/^\p{M}/u.test(cluster.text) &&
      (previous.style === cluster.style || fontKey(previous.style) === fontKey(cluster.style))
    if (continues) run.clusters.push(cluster)
    else runs.push({ clusters: [cluster], flow, smallCaps, script })
  }
  return runs
}

function sizeOf({ style, primary, metrics: { size } }: PlacedCluster): number {
  const aspect = Number(style['font-size-adjust'])
  if (Number.isNaN(aspect)) return size
  const face = primary.data.shaper()
  return (
    (size * aspect * face.upem) /
    instanceOf(primary.data, {}).font.getMetricPositionWithFallback(hb.MetricsTag.X_HEIGHT)
  )
}

/** In font units, from where HarfBuzz puts an upright glyph to where Chromium does: on the centre line of its own font. */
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

interface Shaped {
  glyphs: Glyph[]
  /** How far their advances are from the browser's, in ems. */
  misfit: number
}

function shapeRun({ clusters, flow, smallCaps, script }: Run, all: PlacedCluster[]): Shaped {
  const { style, choice } = clusters[0]!
  const face = choice.data.shaper()
  const { descriptors = {} } = choice.face
  const size =
    (sizeOf(clusters[0]!) *
      (smallCaps ? SYNTHETIC_SMALL_CAPS : 1) *
      (Number.parseFloat(descriptors['size-adjust'] ?? '') || 100)) /
    100
  const unit = size / face.upem
  const weight = Number(style['font-weight'])
  const slanted = style['font-style'] !== 'normal' && !choice.face.italic && !choice.data.own.italic
  const { font, outlineOf } = instanceOf(choice.data, axesOf(style, choice.face, size))
  const slant = slanted && style['font-synthesis-style'] !== 'none' ? SYNTHETIC_SLANT : 0
  const bold =
    weight >= 600 &&
    choice.face.weight[1] < 600 &&
    choice.data.own.weight[0] < 600 &&
    style['font-synthesis-weight'] !== 'none'

  // Its neighbours go along as context, so that Arabic letters join across a change of font.
  const first = all.indexOf(clusters[0]!)
  const before = clusters[0]!.startsChunk ? '' : (all[first - 1]?.text ?? '')
  const next = all[first + clusters.length]
  const texts = clusters.map(({ text }) => (smallCaps ? text.toUpperCase() : text))
  const owners = texts.flatMap((text, index) => Array.from({ length: text.length }, () => index))
  buffer.reset()
  buffer.addText(
    before + texts.join('') + (next && !next.startsChunk ? next.text : ''),
    before.length,
    owners.length,
  )
  buffer.setDirection(DIRECTIONS[flow])
  buffer.setLanguage(/^"(.+)"$/.exec(style['-webkit-locale'])?.[1] ?? 'en')
  if (script) buffer.setScript(script)
  buffer.guessSegmentProperties()
  hb.shape(
    font,
    buffer,
    featuresOf(style, descriptors['font-feature-settings']).flatMap(
      (feature) => hb.Feature.fromString(feature) ?? [],
    ),
  )

  const groups = new Map<number, ReturnType<hb.Buffer['getGlyphInfosAndPositions']>>()
  for (const glyph of buffer.getGlyphInfosAndPositions()) {
    const owner = owners[glyph.cluster - before.length]!
    groups.set(owner, [...(groups.get(owner) ?? []), glyph])
  }
  const starts = [...groups.keys()].sort((a, b) => a - b)
  let misfit = 0
  const placed = starts.flatMap((start, index) => {
    // A ligature covers several clusters, and starts at the leftmost.
    const covered = clusters.slice(start, starts[index + 1])
    const [cluster, glyphs] = [covered[0]!, groups.get(start)!]
    if (isOffPath(cluster)) return []
    const { axes } = axesOfCluster(flow === 'rtl' ? covered.at(-1)! : cluster, flow)
    const natural = glyphs.reduce(
      (sum, { xAdvance = 0, yAdvance = 0 }) => sum + (xAdvance - yAdvance) * unit,
      cluster.metrics.letterSpacing,
    )
    const advance = covered.reduce((sum, part) => sum + axesOfCluster(part).advance, 0)
    const isStretched =
      natural > 0 &&
      cluster.lineage.some(
        ({ attributes }) => attributes.lengthAdjust === 'spacingAndGlyphs' && attributes.textLength,
      )
    const stretch = isStretched ? advance / natural : 1
    misfit += Math.abs(advance - natural * stretch) / size
    const scaled = multiply(
      axes,
      flow === 'upright'
        ? [unit, 0, 0, -unit * stretch, 0, 0]
        : [unit * stretch, 0, 0, -unit, 0, 0],
    )
    // A cell that spacing has made narrower than nothing is reported from its end.
    let [x, y] = [natural < 0 && flow === 'ltr' ? advance / unit : 0, 0]
    return glyphs.map(({ codepoint: id, xAdvance = 0, yAdvance = 0, xOffset = 0, yOffset = 0 }) => {
      const [shiftX, shiftY] = flow === 'upright' ? uprightShift(cluster, font, id, unit) : [0, 0]
      const matrix = multiply(scaled, [1, 0, slant, 1, x + xOffset + shiftX, y + yOffset + shiftY])
      x += xAdvance
      y += yAdvance
      // Glyph 0 is the font's box. Only characters that need no glyph get this far without one.
      const outline = id === 0 ? [] : outlineOf(id)
      return {
        cluster,
        font,
        id,
        unit,
        matrix,
        outline: bold ? embolden(outline, face.upem) : outline,
      }
    })
  })
  return { glyphs: placed, misfit }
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
