import type { Choice } from '@svgbake/fonts'
import { formatUnicodeRange } from '@svgbake/fonts'
import { dropEmbeddedFaces } from '@svgbake/fonts/embedded'
import { subsetFont } from '@svgbake/fonts/subset'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { createElement, createText, findElements, mapParents, rootOf, textOf } from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import { addStyle } from './inline-style.ts'
import { copyOf } from './page-copies.ts'
import { KEY, LAYOUT_PROPERTIES } from './page/properties.ts'
import type { ResolvedRequest, Survey, SurveyedText } from './survey.ts'

/** `outlined` are the texts that the copy will not have. If that is all of them, it needs no fonts. */
export type CreateReference = (outlined?: SurveyedText[]) => ReturnType<typeof copyOf>

const FONT_UNIT = /\d(?:ex|ch|cap|ic|lh)\b/

/** The descriptors that change how a face is drawn. */
const DESCRIPTORS = [
  'font-weight',
  'font-stretch',
  'font-style',
  'font-feature-settings',
  'font-variation-settings',
  'size-adjust',
  'ascent-override',
  'descent-override',
  'line-gap-override',
]

async function fontFaceRule(
  name: string,
  { face, data }: Choice,
  clusters: string[],
): Promise<string> {
  const text = clusters.join('')
  const descriptors = face.descriptors ?? {
    'font-weight': face.weight.join(' '),
    'font-stretch': `${face.stretch.join('% ')}%`,
    'font-style': face.italic ? 'italic' : 'normal',
  }
  return `@font-face{${[
    `font-family:${name}`,
    `src:url(${toBase64Uri('font/ttf', await subsetFont(data, clusters))})`,
    // Synthetic small capitals are drawn from the capitals.
    `unicode-range:${formatUnicodeRange(text + text.normalize('NFC') + text.normalize('NFD') + text.toUpperCase())}`,
    ...DESCRIPTORS.flatMap((key) => (descriptors[key] ? [`${key}:${descriptors[key]}`] : [])),
  ].join(';')}}`
}

/** Makes copies of the drawing whose live text has the very fonts that were chosen for it, under private names. */
export async function prepareReference(
  document: SvgDocument,
  { texts, keys, fonts, fontsOf }: Survey,
): Promise<CreateReference> {
  const rules: string[] = []
  const families = new Map<ResolvedRequest, string>()
  for (const font of fonts) {
    const shares = new Map([[font.primary.face, { choice: font.primary, clusters: [' '] }]])
    for (const [cluster, choice] of font.choices)
      if (choice)
        shares.set(choice.face, {
          choice,
          clusters: [...(shares.get(choice.face)?.clusters ?? []), cluster],
        })
    const names: string[] = []
    for (const { choice, clusters } of shares.values()) {
      names.push(`svgbake-${rules.length}`)
      rules.push(await fontFaceRule(names.at(-1)!, choice, clusters))
    }
    families.set(font, names.join())
  }

  const parents = mapParents(document)
  const measuresInFonts = [...parents.keys()].some(({ name, attributes, children }) =>
    FONT_UNIT.test(
      Object.values(attributes).join() + (name === 'style' ? children.map(textOf).join('') : ''),
    ),
  )
  return (outlined = []) => {
    const reached = new Set<SvgElement>()
    const [copy, twins] = copyOf(document)
    dropEmbeddedFaces(copy, [])
    for (const { element, styleOf, instanced, unused } of texts) {
      if (unused) continue
      for (const part of [element, ...findElements(element, (other) => keys.has(other))]) {
        const [twin, style] = [twins.get(part)!, styleOf(part)]
        twin.attributes[KEY] = keys.get(part)!
        if (instanced && part === element)
          for (const name of LAYOUT_PROPERTIES) addStyle(twin, `${name}:${style[name]}`)
        // The default size of `monospace` is smaller, and would go with the name.
        if (style['font-family'] === 'monospace')
          addStyle(twin, `font-size:${style['font-size']}!important`)
        addStyle(
          twin,
          `font-family:${families.get(fontsOf(style))}!important;font-optical-sizing:${style['font-optical-sizing']}!important`,
        )
      }
      // A size in `ex` or `ch` is measured in the font of the element above.
      for (
        let outer = parents.get(element);
        outer?.type === 'element' && !reached.has(outer);
        outer = parents.get(outer)
      ) {
        reached.add(outer)
        addStyle(
          twins.get(outer)!,
          `font-family:${families.get(fontsOf(styleOf(element)))}!important`,
        )
      }
    }
    // A new element could change what `:last-child` matches, so a sheet that is there takes the rules.
    let sheet: SvgElement | undefined = findElements(
      copy,
      ({ name, attributes }) => name === 'style' && !attributes.media,
    ).at(-1)
    if (!sheet) rootOf(copy).children.push((sheet = createElement('style')))
    sheet.children.unshift(
      createText(outlined.length < texts.length || measuresInFonts ? rules.join('') : ''),
    )
    return [copy, twins]
  }
}
