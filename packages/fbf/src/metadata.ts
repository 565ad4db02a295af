import type { SvgDocument, SvgElement } from '@svgbake/svg'
import {
  createElement,
  createText,
  findElements,
  formatNumber,
  isElement,
  parseViewBox,
  rootOf,
  writeSvg,
} from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import { CREDIT_FIELDS, DC_FIELDS, METADATA_KEYS, NAMESPACES, snakeCase } from './fields.ts'
import type { FrameOptions } from './options.ts'
import { ALL_DIGITS } from './options.ts'

export interface Provenance {
  version: string
  /** Relative, so that the file is the same on every machine. */
  sourcePath: string
  sourceBytes: number
  firstNumber: number | undefined
  duration: number
  precision: number | undefined
  /** `SOURCE_DATE_EPOCH`. */
  epoch: string | undefined
}

/** Adds the metadata that gives an animation Full conformance. */
export function addMetadata(document: SvgDocument, options: FrameOptions, from: Provenance): void {
  const given = readGivenFields(options)
  const root = rootOf(document)
  const { width = '100%', height = '100%', viewBox = '' } = root.attributes
  const stage = parseViewBox(viewBox)!
  const elements = findElements(root)
  const [shared = 0, ...frames] = (root.children.at(-1) as SvgElement).children
    .filter(isElement)
    .map((group) => findElements(group).length)
  const has = (pattern: RegExp): boolean => elements.some(({ name }) => pattern.test(name))
  const sets = (attribute: string): boolean =>
    elements.some(({ attributes }) => attribute in attributes)
  const bytes = Buffer.byteLength(writeSvg(document))
  const unique = frames.reduce((sum, count) => sum + count, 0)

  const facts = {
    frameCount: frames.length,
    fps: options.fps,
    duration: from.duration,
    playbackMode: options.mode,
    width,
    height,
    viewBox,
    generator: 'svgbake',
    generatorVersion: from.version,
    generatedDate: generatedDate(from.epoch, given.get('date')).toISOString(),
    formatVersion: '1.0',
    precisionDigits: from.precision ?? options.digits ?? ALL_DIGITS,
    precisionCDigits: from.precision ?? options.cdigits ?? options.digits ?? ALL_DIGITS,
    ...Object.fromEntries(CREDIT_FIELDS.map((name) => [name, given.get(snakeCase(name))])),
    sourceFramesPath: from.sourcePath,
    aspectRatio: stage.width / stage.height,
    firstFrameWidth: root.attributes.width ?? stage.width,
    firstFrameHeight: root.attributes.height ?? stage.height,
    useCssClasses: sets('class'),
    hasBackdropImage: options.backdrop !== undefined,
    useExternalMedia: false,
    useExternalFonts: false,
    useEmbeddedImages: has(/^image$/),
    useMeshGradient: false,
    hasInteractivity: options.playOnClick,
    interactivityType: options.playOnClick ? 'click_to_start' : 'none',
    hasJavaScript: false,
    hasCSS: sets('style'),
    containsText: has(/^text$/),
    colorProfile: 'sRGB',
    totalElements: shared + unique,
    sharedElements: shared,
    uniqueElements: unique,
    deduplicationRatio: shared / (shared + unique || 1),
    originalSize: from.sourceBytes,
    optimizedSize: bytes,
    compressionRatio: bytes / from.sourceBytes,
    processingTime: '',
    browserCompatibility: 'SMIL',
    estimatedMemory: '',
    maxFrameComplexity: frames.reduce((most, count) => Math.max(most, count)),
    avgFrameComplexity: unique / frames.length,
    hasNegativeCoords: stage.x < 0 || stage.y < 0,
    usesTransforms: sets('transform'),
    usesGradients: has(/Gradient$/),
    usesFilters: sets('filter'),
    usesPatterns: has(/^pattern$/),
    keepXmlSpace: options.keepXmlSpace,
    keepAspectRatio: options.keepRatio,
    quiet: '',
    maxFramesLimit: options.maxFrames,
    inputFrameFormat: 'svg',
    frameNumberingStart: from.firstNumber,
  }
  const description = createElement('rdf:Description', { 'rdf:about': '' }, [
    field('dc:format', 'image/svg+xml'),
    createElement('dc:type', { 'rdf:resource': 'http://purl.org/dc/dcmitype/MovingImage' }),
    ...DC_FIELDS.map((name) => field(`dc:${name}`, given.get(name))),
    ...Object.entries(facts).map(([name, value]) => field(`fbf:${name}`, value)),
  ])
  const declarations = Object.fromEntries(
    Object.entries(NAMESPACES).map(([prefix, uri]) => [`xmlns:${prefix}`, uri]),
  )
  root.children.unshift(
    createElement('metadata', {}, [createElement('rdf:RDF', declarations, [description])]),
  )
}

function readGivenFields({ metadata = {} }: FrameOptions): Map<string, string> {
  const given = new Map(Object.entries(metadata).map(([key, value]) => [snakeCase(key), value]))
  const unknown = [...given.keys()].find((key) => !METADATA_KEYS.includes(key))
  if (unknown)
    throw new SvgbakeError({
      code: 'BAD_OPTION',
      message: `There is no option "frames.metadata.${unknown}".`,
      remedy: `The keys are ${METADATA_KEYS.join(', ')}.`,
    })
  return given
}

function generatedDate(epoch: string | undefined, written = ''): Date {
  // Any other spelling of a date would be read in this machine's time zone, and its day and month guessed.
  const isIso = /^\d{4}(?:-\d\d){0,2}(?:[T ][\d:.]+(?:Z|[+-][\d:]+)?)?$/.test(written)
  const candidates = [
    ...(epoch ? [new Date(Number(epoch) * 1000)] : []),
    ...(isIso ? [new Date(written.replace(/[T ][\d:.]+$/, '$&Z'))] : []),
  ]
  return candidates.find((date) => !Number.isNaN(date.getTime())) ?? new Date(0)
}

function field(name: string, value: string | number | boolean = ''): SvgElement {
  if (value === '') return createElement(name)
  const text = typeof value === 'number' ? formatNumber(value, 4) : String(value)
  // XML has no way to write the other control characters.
  return createElement(name, {}, [createText(text.replace(/(?![\t\n\r])\p{Cc}/gu, ''))])
}
