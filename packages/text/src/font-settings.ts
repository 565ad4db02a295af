import type { FaceInstance } from '@svgbake/fonts/instances'
import { instanceOf } from '@svgbake/fonts/instances'
import * as hb from 'harfbuzzjs'
import { axesOf } from './axes.ts'
import { featuresOf } from './features.ts'
import type { Style } from './page/properties.ts'
import type { PlacedCluster } from './placed-clusters.ts'
import type { Run } from './text-runs.ts'

/** How the font of a run is set. */
export interface FontSettings extends FaceInstance {
  /** In the text's user units, as is `unit`, the length of a font unit. */
  size: number
  unit: number
  features: hb.Feature[]
  language: string
  /** The shear of a synthetic italic. */
  slant: number
  isSyntheticBold: boolean
}

const SYNTHETIC_SLANT = 0.25
const SYNTHETIC_SMALL_CAPS = 0.7

/** The labels of a diagram share a few styles. */
const known = new WeakMap<Style, Map<PlacedCluster['choice']['face'], Map<number, FontSettings>>>()

function sizeOf({ style, primary, metrics: { size } }: PlacedCluster): number {
  const aspect = Number(style['font-size-adjust'])
  if (Number.isNaN(aspect)) return size
  const face = primary.data.shaper()
  return (
    (size * aspect * face.upem) /
    instanceOf(primary.data, {}).font.getMetricPositionWithFallback(hb.MetricsTag.X_HEIGHT)
  )
}

function createSettings(
  { style, choice: { face, data } }: PlacedCluster,
  size: number,
): FontSettings {
  const features = featuresOf(style, face.descriptors?.['font-feature-settings'])
  const lacksItalic = style['font-style'] !== 'normal' && !face.italic && !data.own.italic
  const lacksBold =
    Number(style['font-weight']) >= 600 && face.weight[1] < 600 && data.own.weight[0] < 600
  return {
    ...instanceOf(data, axesOf(style, face, size)),
    size,
    unit: size / data.shaper().upem,
    features: features.flatMap((feature) => hb.Feature.fromString(feature) ?? []),
    language: /^"(.+)"$/.exec(style['-webkit-locale'])?.[1] ?? 'en',
    slant: lacksItalic && style['font-synthesis-style'] !== 'none' ? SYNTHETIC_SLANT : 0,
    isSyntheticBold: lacksBold && style['font-synthesis-weight'] !== 'none',
  }
}

export function settingsOf({ clusters, smallCaps }: Run): FontSettings {
  const first = clusters[0]!
  const { face } = first.choice
  const adjustment = (Number.parseFloat(face.descriptors?.['size-adjust'] ?? '') || 100) / 100
  const size = sizeOf(first) * (smallCaps ? SYNTHETIC_SMALL_CAPS : 1) * adjustment
  if (!known.has(first.style)) known.set(first.style, new Map())
  const byFace = known.get(first.style)!
  if (!byFace.has(face)) byFace.set(face, new Map())
  const bySize = byFace.get(face)!
  if (!bySize.has(size)) bySize.set(size, createSettings(first, size))
  return bySize.get(size)!
}
