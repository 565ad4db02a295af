import type { Box, SvgElement } from '@svgbake/svg'
import { createElement, hrefOf, idOfAddress } from '@svgbake/svg'
import { formatMatrix } from './contours.ts'

const GEOMETRY: Record<string, Record<string, string | undefined>> = {
  linearGradient: { x1: '0', y1: '0', x2: '1', y2: '0' },
  radialGradient: { cx: '.5', cy: '.5', r: '.5', fx: undefined, fy: undefined, fr: undefined },
}

function fractionOf(value = '0'): number {
  return (Number.parseFloat(value) || 0) / (value.includes('%') ? 100 : 1)
}

/** A paint server, and those that it takes attributes from. */
export function templatesOf(server: SvgElement, ids: Map<string, SvgElement>): SvgElement[] {
  const chain = new Set([server])
  for (const link of chain) {
    const next = ids.get(idOfAddress(hrefOf(link)) ?? '')
    if (next) chain.add(next)
  }
  return [...chain]
}

/**
 * A paint server that paints as `server` does on this box, or `undefined` if it ignores boxes. The box of text is that
 * of its character cells, which outlines do not have.
 */
export function fixToBox(
  server: SvgElement,
  box: Box,
  ids: Map<string, SvgElement>,
): SvgElement | undefined {
  const chain = templatesOf(server, ids)
  const read = (name: string): string | undefined =>
    chain.find((link) => name in link.attributes)?.attributes[name]
  const attributes: Record<string, string> = { href: `#${server.attributes.id}` }
  const geometry = GEOMETRY[server.name]
  if (geometry && read('gradientUnits') !== 'userSpaceOnUse') {
    for (const [name, initial] of Object.entries(geometry)) {
      const value = read(name) ?? initial
      if (value !== undefined) attributes[name] = String(fractionOf(value))
    }
    const gradientTransform =
      `${formatMatrix([box.width, 0, 0, box.height, box.x, box.y])} ${read('gradientTransform') ?? ''}`.trim()
    return createElement(server.name, {
      ...attributes,
      gradientUnits: 'userSpaceOnUse',
      gradientTransform,
    })
  }
  if (server.name !== 'pattern') return undefined
  const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map((name) =>
    fractionOf(read(name)),
  )
  const tileFollowsBox = read('patternUnits') !== 'userSpaceOnUse'
  const contentFollowsBox = read('patternContentUnits') === 'objectBoundingBox' && !read('viewBox')
  if (tileFollowsBox) {
    const tile = {
      x: box.x + x * box.width,
      y: box.y + y * box.height,
      width: width * box.width,
      height: height * box.height,
    }
    for (const [name, value] of Object.entries(tile)) attributes[name] = String(value)
    attributes.patternUnits = 'userSpaceOnUse'
  }
  if (contentFollowsBox) {
    attributes.viewBox = tileFollowsBox
      ? `0 0 ${width} ${height}`
      : `0 0 ${width / box.width} ${height / box.height}`
    attributes.preserveAspectRatio = 'none'
  }
  return tileFollowsBox || contentFollowsBox ? createElement('pattern', attributes) : undefined
}
