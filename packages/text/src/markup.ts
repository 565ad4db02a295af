import type { Box, SvgElement, SvgNode, SvgText } from '@svgbake/svg'
import { clone, createElement, findElements } from '@svgbake/svg'
import { TEXT_PARTS } from './characters.ts'
import type { Define } from './colour-glyphs.ts'
import { drawColourGlyph } from './colour-glyphs.ts'
import { formatOutline } from './contours.ts'
import type { Decoration } from './decorations.ts'
import { drawDecoration } from './decorations.ts'
import type { Style } from './page/properties.ts'
import { fixToBox } from './paint-servers.ts'
import { ROLE } from './selectors.ts'
import type { Glyph, PlacedCluster } from './shaping.ts'
import { shapeText } from './shaping.ts'

export interface LaidOutText {
  element: SvgElement
  clusters: PlacedCluster[]
  styleOf: (element: SvgElement) => Style
  box: Box
  needsBox: boolean
  /** Whether a clip path holds or uses it. No group is allowed there. */
  clips: boolean
}

const TEXT_ONLY = /^(?:d?[xy]|rotate|textLength|lengthAdjust|startOffset|method|spacing|side|path|d|xml:space|font(?:-(?!size$).+)?|text-.+|(?:letter|word)-spacing|kerning|.+-baseline|baseline-shift|writing-mode|direction|unicode-bidi|glyph-orientation-.+)$/
const NOT_DRAWN = /^(?:title|desc|metadata|set|animate.*)$/

/** Properties that text ignores and a path would obey, with the values that undo them. */
const NEUTRAL = { 'fill-rule': 'nonzero', 'clip-rule': 'nonzero', 'shape-rendering': 'auto', 'marker-start': 'none', 'marker-mid': 'none', 'marker-end': 'none' } as const

export function addStyle({ attributes }: SvgElement, declaration: string): void {
  attributes.style = attributes.style ? `${attributes.style.replace(/[;\s]+$/, '')};${declaration}` : declaration
}

/** The element that replaces a text: a group for each of its parts, with their attributes, around paths. */
export function buildOutlines({ element: text, clusters, styleOf, box, needsBox, clips }: LaidOutText, ids: Map<string, SvgElement>, define: Define): SvgElement {
  const smallest = clusters.reduce((size, { style }) => Math.min(size, Number.parseFloat(style['font-size']) || size), 100)
  const decimals = Math.min(Math.ceil(3.5 - Math.log10(smallest)), 12)
  const glyphs = new Map<SvgText, Glyph[]>(clusters.map(({ node }) => [node, []]))
  for (const glyph of shapeText(clusters)) glyphs.get(glyph.cluster.node)!.push(glyph)
  const outlineOf = (glyph: Glyph): string => formatOutline(glyph.outline, glyph.matrix, decimals)

  const servers = new Map<string, string | undefined>()
  function fixedPaint(paint: string): string | undefined {
    if (!servers.has(paint)) {
      const server = ids.get(/^url\("#(.+?)"\)/.exec(paint)?.[1] ?? '')
      const fixed = server && fixToBox(server, box, ids)
      servers.set(paint, fixed && define(fixed))
    }
    return servers.get(paint)
  }

  function pathOf(d: string, style: Style): SvgElement[] {
    if (!d) return []
    const path = createElement('path', { [ROLE]: '', d })
    for (const [name, value] of Object.entries(NEUTRAL)) if (style[name as keyof Style] !== value) addStyle(path, `${name}:${value}`)
    for (const name of ['fill', 'stroke'] as const) {
      const paint = fixedPaint(style[name])
      if (paint) addStyle(path, `${name}:${paint}`)
    }
    return [path]
  }

  function drawNode(node: SvgText, style: Style): SvgElement[] {
    const coloured: SvgElement[] = []
    let d = ''
    for (const glyph of glyphs.get(node) ?? []) {
      const picture = drawColourGlyph(glyph, define)
      if (picture) coloured.push(picture)
      else d += outlineOf(glyph)
    }
    for (const part of findElements(createElement('g', {}, coloured))) part.attributes[ROLE] = ''
    return [...pathOf(d, style), ...coloured]
  }

  function convert(element: SvgElement): SvgElement {
    const style = styleOf(element)
    const isLink = element.name === 'a'
    const attributes = Object.fromEntries(Object.entries(element.attributes).filter(([name]) =>
      !TEXT_ONLY.test(name) && (isLink || !name.endsWith('href')) && (element === text || name !== 'transform')))
    const lines = (...kinds: Decoration[]): SvgElement[] => kinds.filter(kind => style['text-decoration-line'].includes(kind))
      .flatMap(kind => pathOf(drawDecoration(kind, element, clusters, decimals), style))
    const content = element.children.flatMap((node): SvgNode[] => {
      if (node.type === 'text') return drawNode(node, style)
      if (node.type !== 'element') return []
      return TEXT_PARTS.has(node.name) ? [convert(node)] : NOT_DRAWN.test(node.name) ? [clone(node)] : []
    })
    return createElement(isLink ? 'a' : 'g', { ...attributes, [ROLE]: element.name }, [...lines('underline', 'overline'), ...content, ...lines('line-through')])
  }

  const result = convert(text)
  if (clips) {
    result.name = 'path'
    result.attributes.d = [...glyphs.values()].flat().filter(({ cluster }) => cluster.style.visibility === 'visible').map(outlineOf).join('')
    result.children = result.children.filter(node => node.type === 'element' && NOT_DRAWN.test(node.name))
    if (styleOf(text)['clip-rule'] !== 'nonzero') addStyle(result, 'clip-rule:nonzero')
  }
  else if (needsBox) {
    const place = Object.fromEntries(Object.entries(box).map(([name, value]: [string, number]) => [name, String(Number(value.toFixed(decimals)))]))
    result.children.unshift(createElement('rect', { [ROLE]: '', ...place, fill: 'none', stroke: 'none' }))
  }
  // A line that starts at a position of its own is a new word, unless every letter has one.
  const label = clusters.map(({ text, startsChunk, node }, index) => startsChunk && node !== clusters[index - 1]?.node ? ` ${text}` : text).join('').replace(/ +/g, ' ').trim()
  if (label && !clips) {
    result.attributes['aria-label'] ??= label
    // The children of an image are hidden from screen readers, and a link must not be.
    result.attributes.role ??= findElements(result, ({ name }) => name === 'a').length > 0 ? 'group' : 'img'
  }
  return result
}
