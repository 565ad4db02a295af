import type { SvgElement } from '@svgbake/svg'
import {
  ANIMATION,
  createDocument,
  findElements,
  hrefOf,
  isElement,
  isOutside,
  parseViewBox,
  parseXmlSvg,
  rootOf,
  textOf,
} from '@svgbake/svg'
import { errorInFile } from '@svgbake/svg/problems'
import { looksLikeCard, readCard } from './card.ts'
import { DC_FIELDS, PRESENT_FIELDS, VALUE_FIELDS } from './fields.ts'
import type { Finding, Validation } from './findings.ts'
import { PLAYBACK_MODES } from './options.ts'
import { describeDocument } from './read.ts'

interface ValidationContext {
  root: SvgElement
  /** All elements, the root first. */
  elements: SvgElement[]
  byId: (id: string) => SvgElement | undefined
  fail: (message: string, element?: SvgElement) => void
  warn: (message: string, element?: SvgElement) => void
}

const RULES: [Finding['kind'], (context: ValidationContext) => void][] = [
  ['security', checkSecurity],
  ['structure', checkLayout],
  ['structure', checkContent],
  ['structure', checkPlayback],
  ['metadata', checkMetadata],
]

const EXIT_CODES = { structure: 1, card: 1, metadata: 2, security: 3, syntax: 4 }

export interface ValidateOptions {
  /** Counts warnings as errors. */
  strict?: boolean
  /** What the text is. By default, a card if it is no markup and names one of a card's sections. */
  as?: 'animation' | 'card'
}

/** Checks an FBF.SVG file or a generation card. */
export function validateFbf(
  source: string,
  { strict = false, as = looksLikeCard(source) ? 'card' : 'animation' }: ValidateOptions = {},
): Validation {
  if (as === 'animation') return validateAnimation(source, strict)
  const { valid, exitCode, errors, warnings } = readCard(source, { strict })
  return { valid, exitCode, errors, warnings }
}

/**
 * Checks every rule of FBF.SVG 1.0. The exit code is that of the gravest kind: security, then
 * structure, then metadata.
 */
function validateAnimation(svg: string, strict: boolean): Validation {
  const errors: Finding[] = []
  const warnings: Finding[] = []
  let root: SvgElement | undefined
  try {
    root = rootOf(parseXmlSvg(svg))
  } catch (error) {
    const { code, message, line, column } = errorInFile(error, undefined).problem
    errors.push({ kind: code === 'NOT_SVG' ? 'structure' : 'syntax', message, line, column })
  }
  if (root) {
    // The parser supplies missing declarations, so they are looked for in the text.
    for (const name of ['xmlns', 'xmlns:xlink']) {
      if (!new RegExp(String.raw`<svg\s(?:[^>]*\s)?${name}\s*=`).test(svg))
        errors.push({ kind: 'structure', message: `The root needs ${name}.`, ...root.position })
    }
    const elements = findElements(createDocument(root))
    for (const [kind, rule] of RULES) {
      const into = (list: Finding[]) => (message: string, element?: SvgElement) =>
        void list.push({ kind, message, ...element?.position })
      rule({
        root,
        elements,
        byId: (id) => elements.find(({ attributes }) => attributes.id === id),
        fail: into(errors),
        warn: into(warnings),
      })
    }
  }
  const counted = strict ? [...errors, ...warnings] : errors
  const gravest = (['syntax', 'security', 'structure', 'metadata'] as const).find((kind) =>
    counted.some((finding) => finding.kind === kind),
  )
  if (gravest || !root)
    return { valid: false, exitCode: EXIT_CODES[gravest ?? 'syntax'], errors, warnings }
  return {
    valid: true,
    exitCode: 0,
    conformance: metadataOf(root) ? 'Full' : 'Basic',
    errors,
    warnings,
  }
}

const childrenOf = (element: SvgElement | undefined): SvgElement[] =>
  element?.children.filter(isElement) ?? []
const metadataOf = (root: SvgElement): SvgElement | undefined =>
  childrenOf(root).find(({ name }) => name === 'metadata')

function checkSecurity({ root, elements, fail }: ValidationContext): void {
  const hasMesh = elements.some(({ name }) => /^meshgradient$/i.test(name))
  for (const element of elements) {
    const { name, attributes } = element
    if (
      /(?:^|:)script$/.test(name) &&
      !(hasMesh && element === childrenOf(root).at(-1) && /mesh/i.test(textOf(element)))
    ) {
      fail(
        'The only script allowed is a mesh-gradient polyfill, last in a file that has a mesh gradient.',
        element,
      )
    }
    if (name === 'foreignObject' || name === 'a') fail(`<${name}> is not allowed.`, element)
    for (const attribute of Object.keys(attributes))
      if (/^on/i.test(attribute)) fail(`The event handler ${attribute} is not allowed.`, element)
    const css = [
      ...Object.entries(attributes).flatMap(([key, value]) =>
        /^(?:data|aria)-/.test(key) ? [] : value,
      ),
      name === 'style' ? textOf(element) : '',
    ].join(' ')
    // Wider than `cssUrlsOf` on purpose: in a list of values, a stray quote must not hide an address.
    const inCss = [...css.matchAll(/(?:url\(\s*["']?|@import\s*["'])([^"')]*)/gi)].map(
      (match) => match[1],
    )
    for (const address of [attributes.href, attributes['xlink:href'], ...inCss]) {
      if (address && isOutside(address)) fail(`${address} is outside the file.`, element)
    }
  }
}

function checkLayout({ root, byId, fail }: ValidationContext): void {
  const labelOf = ({ name, attributes }: SvgElement): string =>
    name === 'g' || name === 'use' ? `${name}#${attributes.id ?? ''}` : name
  const expect = (parent: SvgElement | undefined, pattern: RegExp, wanted: string): void => {
    if (parent && !pattern.test(childrenOf(parent).map(labelOf).join(' ')))
      fail(`${labelOf(parent)} must hold ${wanted}.`, parent)
  }
  if (!parseViewBox(root.attributes.viewBox)) fail('The root needs a valid viewBox.', root)
  expect(
    root,
    /^(?:metadata )?desc g#ANIMATION_BACKDROP g#OVERLAY_LAYER defs(?: script)*$/,
    'metadata (optional), desc, g#ANIMATION_BACKDROP, g#OVERLAY_LAYER and defs, in this order',
  )
  expect(
    byId('ANIMATION_BACKDROP'),
    /(?:^| )g#STAGE_BACKGROUND g#ANIMATION_STAGE g#STAGE_FOREGROUND$/,
    'any backdrop, then g#STAGE_BACKGROUND, g#ANIMATION_STAGE and g#STAGE_FOREGROUND',
  )
  expect(byId('ANIMATION_STAGE'), /^g#ANIMATED_GROUP$/, 'g#ANIMATED_GROUP alone')
  expect(byId('ANIMATED_GROUP'), /^use#PROSKENION$/, 'use#PROSKENION alone')
  expect(byId('PROSKENION'), /^animate$/, 'one animate')
  const defs = childrenOf(root).find(({ name }) => name === 'defs')
  expect(defs, /^g#SHARED_DEFINITIONS(?: g#FRAME\d+)+$/, 'g#SHARED_DEFINITIONS, then the frames')
  const frames = childrenOf(defs).filter(({ attributes }) => /^FRAME\d+$/.test(attributes.id ?? ''))
  const stray = frames.findIndex(
    ({ attributes }, index) => Number(attributes.id!.slice('FRAME'.length)) !== index + 1,
  )
  if (stray >= 0)
    fail(
      `Frames count from 1 with no gaps, but ${frames[stray]!.attributes.id} is in place ${stray + 1}.`,
      frames[stray],
    )
}

function checkContent({ elements, byId, fail, warn }: ValidationContext): void {
  const ids = new Set<string>()
  const [clock] = childrenOf(byId('PROSKENION'))
  for (const element of elements) {
    const {
      name,
      attributes: { id },
    } = element
    if (id !== undefined && ids.has(id)) fail(`The id "${id}" is used twice.`, element)
    if (id !== undefined) ids.add(id)
    if (
      /^(?:cursor|font|font-face|glyph|style)$/.test(name) ||
      (ANIMATION.test(name) && element !== clock)
    )
      fail(`<${name}> is not allowed here.`, element)
  }
  for (const element of elements) {
    const href = hrefOf(element)
    if (href?.startsWith('#') && !ids.has(href.slice(1)))
      warn(`${href} refers to nothing.`, element)
  }
}

function checkPlayback({ root, byId, fail }: ValidationContext): void {
  const proskenion = byId('PROSKENION')
  const [animate] = childrenOf(proskenion)
  if (!proskenion || !animate) return
  const {
    attributeName,
    values = '',
    dur = '',
    repeatCount,
    fill,
    begin,
    calcMode = 'discrete',
    keyTimes,
  } = animate.attributes
  const steps = values
    .split(';')
    .map((step) => step.trim())
    .filter(Boolean)
  const frames = new Set(describeDocument(root).frames.map(({ id }) => `#${id}`))
  const demand = (holds: boolean, message: string): unknown => holds || fail(message, animate)
  demand(
    !['x', 'y', 'width', 'height'].some((name) => name in proskenion.attributes),
    'PROSKENION must have no x, y, width or height.',
  )
  demand(
    frames.has(proskenion.attributes['xlink:href'] ?? ''),
    'The xlink:href of PROSKENION must name a frame.',
  )
  demand(attributeName === 'xlink:href', 'attributeName must be "xlink:href".')
  demand(steps.length >= 2, 'values must list two frames or more.')
  for (const step of new Set(steps))
    demand(frames.has(step), `values names ${step}, which is no frame.`)
  demand(
    /^(?:\d*\.)?\d+s$/.test(dur) && Number.parseFloat(dur) > 0,
    'dur must be a time in seconds, like "2.5s".',
  )
  demand(
    repeatCount === '1' || repeatCount === 'indefinite',
    'repeatCount must be "1" or "indefinite".',
  )
  demand(
    repeatCount !== '1' || fill === 'freeze' || begin === 'click',
    'An animation that plays once needs fill="freeze".',
  )
  demand(begin === '0s' || begin === 'click', 'begin must be "0s" or "click".')
  demand(
    calcMode === 'discrete' && keyTimes === undefined,
    'Steps last equally long: no keyTimes, and no calcMode but "discrete".',
  )
}

function checkMetadata({ root, fail }: ValidationContext): void {
  const metadata = metadataOf(root)
  if (!metadata) return
  const description = childrenOf(childrenOf(metadata).find(({ name }) => name === 'rdf:RDF')).find(
    ({ name }) => name === 'rdf:Description',
  )
  if (!description) return fail('metadata must hold rdf:RDF with an rdf:Description.', metadata)
  const fields = new Map(childrenOf(description).map((field) => [field.name, textOf(field).trim()]))
  const demand = (holds: boolean, message: string): unknown => holds || fail(message, description)
  for (const name of [
    ...['type', ...DC_FIELDS].map((name) => `dc:${name}`),
    ...PRESENT_FIELDS.map((name) => `fbf:${name}`),
  ])
    demand(fields.has(name), `${name} is missing.`)
  for (const name of VALUE_FIELDS)
    demand(Boolean(fields.get(`fbf:${name}`)), `fbf:${name} needs a value.`)
  const [count, fps, mode] = ['frameCount', 'fps', 'playbackMode'].map((name) =>
    fields.get(`fbf:${name}`),
  )
  const frames = describeDocument(root).frames.length
  demand(fields.get('dc:format') === 'image/svg+xml', 'dc:format must be image/svg+xml.')
  demand(
    !count || Number(count) === frames,
    `fbf:frameCount is ${count}, but there are ${frames} frames.`,
  )
  demand(!fps || (Number(fps) >= 0.1 && Number(fps) <= 120), 'fbf:fps must be from 0.1 to 120.')
  demand(
    !mode || PLAYBACK_MODES.some((known) => known === mode),
    `fbf:playbackMode must be one of ${PLAYBACK_MODES.join(', ')}.`,
  )
}
