import type { Style } from './page/properties.ts'
import type { Flow, PlacedCluster } from './placed-clusters.ts'
import { flowOf } from './placed-clusters.ts'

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

/** Clusters that are shaped together. */
export interface Run {
  clusters: PlacedCluster[]
  flow: Flow
  smallCaps: boolean
  script: string | undefined
}

/** None for what all scripts share, and an empty string for a script that HarfBuzz is left to guess. */
function scriptOf(text: string): string | undefined {
  if (/^[\p{Script=Zyyy}\p{Script=Zinh}]+$/u.test(text)) return undefined
  const found = SCRIPTS.find(({ pattern }) => pattern.test(text))
  return found?.script ?? (/^[\p{Script=Zyyy}\p{Script=Zinh}]/u.test(text) ? undefined : '')
}

/**
 * The script of each cluster. Punctuation takes that of the letters before it, and a closing
 * bracket that of its partner.
 */
function scriptsOf(clusters: PlacedCluster[]): (string | undefined)[] {
  const own = clusters.map(({ text }) => scriptOf(text))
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

/**
 * Splits where a shaper must start anew: at a new chunk, font, direction or script. A change of
 * colour is no reason.
 */
export function splitRuns(clusters: PlacedCluster[]): Run[] {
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
