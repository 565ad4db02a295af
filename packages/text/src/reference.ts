import type { Choice, Face } from '@svgbake/fonts'
import { formatUnicodeRange } from '@svgbake/fonts'
import { dropEmbeddedFaces } from '@svgbake/fonts/embedded'
import { subsetFont } from '@svgbake/fonts/subset'
import type { SvgDocument, SvgElement, SvgParent } from '@svgbake/svg'
import { absoluteSizeOf, findElements, mapParents, rootOf } from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import { addRules, descriptorsOf, formatFontFace, MEASURED_CHARACTERS } from './font-faces.ts'
import { resolveRootSize } from './font-units.ts'
import { addStyle } from './inline-style.ts'
import { copyOf } from './page-copies.ts'
import type { Style } from './page/properties.ts'
import { KEY, LAYOUT_PROPERTIES, parseSpacing } from './page/properties.ts'
import type { ResolvedRequest, Survey, SurveyedText } from './survey.ts'
import type { Copy } from './views.ts'

/** `outlined` are the texts that the copy will not have. If that is all of them, it needs no fonts. */
export type CreateReference = (outlined?: SurveyedText[]) => Copy

interface ReferenceOptions {
  /** Whether it is compared with text that stays live, and so keeps the browser's own spacing. */
  staysLive?: boolean
  /** The elements of HTML labels that get the chosen fonts too. */
  labelStyles?: Map<SvgElement, Style>
}

/** The declarations that elements get in a reference. */
type Overrides = Map<SvgElement, string[]>

async function createRule(name: string, choice: Choice, clusters: string[]): Promise<string> {
  const text = clusters.join('')
  // Synthetic small capitals are drawn from the capitals.
  const drawn = text + text.normalize('NFC') + text.normalize('NFD') + text.toUpperCase()
  return formatFontFace(name, {
    ...descriptorsOf(choice.face),
    src: `url(${toBase64Uri('font/ttf', await subsetFont(choice.data, clusters))})`,
    'unicode-range': formatUnicodeRange(drawn),
  })
}

/** The clusters that each face draws for a request. The face that gives the line its metrics comes first. */
function clustersByFace({ primary, choices }: ResolvedRequest): [Choice, string[]][] {
  const measured = [...MEASURED_CHARACTERS].filter((character) => !choices.has(character))
  const shares = new Map<Face, [Choice, string[]]>([[primary.face, [primary, [' ', ...measured]]]])
  for (const [cluster, choice] of choices) {
    if (!choice) continue
    if (!shares.has(choice.face)) shares.set(choice.face, [choice, []])
    shares.get(choice.face)![1].push(cluster)
  }
  return [...shares.values()]
}

/** `@font-face` rules for the chosen fonts, and the `font-family` that selects those of each request. */
async function declareFonts(
  fonts: ResolvedRequest[],
): Promise<{ rules: string; families: Map<ResolvedRequest, string> }> {
  const rules: string[] = []
  const families = new Map<ResolvedRequest, string>()
  for (const font of fonts) {
    const names: string[] = []
    for (const [choice, clusters] of clustersByFace(font)) {
      const name = `svgbake-${rules.length}`
      names.push(name)
      rules.push(await createRule(name, choice, clusters))
    }
    families.set(font, names.join())
  }
  return { rules: rules.join(''), families }
}

/** Percentages of spacing as the standard has them. Chromium multiplies them by the scale at which it draws. */
function fixSpacing(style: Style): string[] {
  return (['letter-spacing', 'word-spacing'] as const).flatMap((name) => {
    const { pixels, ems } = parseSpacing(style[name])
    return ems === 0 ? [] : [`${name}:calc(${pixels}px + ${ems}em)!important`]
  })
}

function overrideFont(
  style: Style,
  family: string,
  { fontUnits }: Partial<SurveyedText>,
): string[] {
  const declarations = [
    `font-family:${family}!important`,
    `font-optical-sizing:${style['font-optical-sizing']}!important`,
  ]
  // The default size of `monospace` is smaller, and would go with the name.
  if (style['font-family'] === 'monospace' && !fontUnits?.setsSize)
    declarations.push(`font-size:${style['font-size']}!important`)
  return declarations
}

function ancestorsOf(element: SvgElement, parents: Map<SvgElement, SvgParent>): SvgElement[] {
  const parent = parents.get(element)
  return parent?.type === 'element' ? [parent, ...ancestorsOf(parent, parents)] : []
}

function findOverrides(
  document: SvgDocument,
  { texts, keys, fontsOf }: Survey,
  families: Map<ResolvedRequest, string>,
  { staysLive = false, labelStyles = new Map() }: ReferenceOptions,
): Overrides {
  const root = rootOf(document)
  const parents = mapParents(document)
  const fixesSpacing = !staysLive && absoluteSizeOf(root) !== null
  const familyOf = (style: Style): string => families.get(fontsOf(style))!
  const overrides: Overrides = new Map()
  for (const text of texts.filter(({ unused }) => !unused)) {
    const { element, styleOf, fontUnits } = text
    for (const part of [element, ...findElements(element, (other) => keys.has(other))]) {
      const style = styleOf(part)
      const inherited = text.instanced && part === element ? LAYOUT_PROPERTIES : []
      overrides.set(part, [
        ...inherited.map((name) => `${name}:${style[name]}`),
        ...overrideFont(style, familyOf(style), text),
        ...(fixesSpacing ? fixSpacing(style) : []),
      ])
    }
    if (!fontUnits) continue
    // A size in `ex` or `ch` is measured in the font of the element above.
    const { outerStyles, rootSize } = fontUnits
    for (const [index, outer] of ancestorsOf(element, parents).entries())
      overrides.set(outer, [`font-family:${familyOf(outerStyles[index]!)}!important`])
    const size = rootSize && resolveRootSize(rootSize, fontsOf(outerStyles.at(-1)!).primary)
    if (size) overrides.get(root)!.push(`font-size:${size}!important`)
  }
  for (const [part, style] of labelStyles)
    overrides.set(part, overrideFont(style, familyOf(style), {}))
  return overrides
}

/** Makes copies of the drawing whose live text has the very fonts that were chosen for it, under private names. */
export async function prepareReference(
  document: SvgDocument,
  survey: Survey,
  options: ReferenceOptions = {},
): Promise<CreateReference> {
  const { texts, keys, fonts } = survey
  const { rules, families } = await declareFonts(fonts)
  const overrides = findOverrides(document, survey, families, options)
  const measuresInFonts = texts.some(({ fontUnits }) => fontUnits)
  return (outlined = []) => {
    const [copy, twins] = copyOf(document)
    dropEmbeddedFaces(copy, [])
    for (const [element, declarations] of overrides) {
      const twin = twins.get(element)!
      addStyle(twin, declarations.join(';'))
      if (keys.has(element)) twin.attributes[KEY] = keys.get(element)!
    }
    const isAllOutlined = outlined.length > 0 && outlined.length === texts.length
    addRules(copy, isAllOutlined && !measuresInFonts ? '' : rules)
    return [copy, twins]
  }
}
