import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { createElement, createText, findElements, mapParents, rootOf, toBase64Uri } from '@svgbake/svg'
import { dropEmbeddedFaces } from './fonts/embedded.ts'
import type { Choice } from './fonts/fallback.ts'
import { formatUnicodeRange } from './fonts/ranges.ts'
import { subsetFont } from './fonts/subset.ts'
import { addStyle } from './markup.ts'
import { KEY, LAYOUT_PROPERTIES } from './page/properties.ts'
import { harfBuzzFace } from './shaping.ts'
import type { ResolvedRequest, Survey } from './survey.ts'
import { copyOf } from './survey.ts'

/** The subsetter drops or garbles colour and Apple's layout tables. */
const KEPT_WHOLE = ['COLR', 'CBDT', 'sbix', 'SVG ', 'morx']

async function fontFaceRule(name: string, choice: Choice, text: string, isLimited: boolean): Promise<string> {
  const { face: { weight, stretch, italic, index }, data } = choice
  const bytes = index === 0 && KEPT_WHOLE.some(tag => harfBuzzFace(choice).referenceTable(tag)) ? data.bytes : await subsetFont(choice, text)
  const range = isLimited ? `;unicode-range:${formatUnicodeRange(text + text.normalize('NFC') + text.normalize('NFD'))}` : ''
  return `@font-face{font-family:${name};font-weight:${weight.join(' ')};font-stretch:${stretch.join('% ')}%;font-style:${italic ? 'italic' : 'normal'}${range};src:url(${toBase64Uri('font/ttf', bytes)})}`
}

/** Makes copies of the drawing whose live text has the very fonts that were chosen for it, under private names. */
export async function prepareReference(document: SvgDocument, { texts, keys, fonts, fontsOf }: Survey): Promise<() => ReturnType<typeof copyOf>> {
  const rules: string[] = []
  const families = new Map<ResolvedRequest, string>()
  for (const font of fonts) {
    const shares = new Map([[font.primary.face, { choice: font.primary, text: ' ' }]])
    for (const [cluster, choice] of font.choices) if (choice) shares.set(choice.face, { choice, text: (shares.get(choice.face)?.text ?? '') + cluster })
    const names: string[] = []
    for (const { choice, text } of shares.values()) {
      names.push(`svgbake-${rules.length}`)
      rules.push(await fontFaceRule(names.at(-1)!, choice, text, choice !== font.primary))
    }
    families.set(font, names.join())
  }

  const parents = mapParents(document)
  return () => {
    const reached = new Set<SvgElement>()
    const [copy, twins] = copyOf(document)
    dropEmbeddedFaces(copy, [])
    for (const { element, styleOf, instanced, unused } of texts) {
      if (unused) continue
      for (const part of [element, ...findElements(element, other => keys.has(other))]) {
        const [twin, style] = [twins.get(part)!, styleOf(part)]
        twin.attributes[KEY] = keys.get(part)!
        if (instanced && part === element) for (const name of LAYOUT_PROPERTIES) addStyle(twin, `${name}:${style[name]}`)
        // The default size of `monospace` is smaller, and would go with the name.
        if (style['font-family'] === 'monospace') addStyle(twin, `font-size:${style['font-size']}!important`)
        addStyle(twin, `font-family:${families.get(fontsOf(style))}!important;font-optical-sizing:${style['font-optical-sizing']}!important`)
      }
      // A size in `ex` or `ch` is measured in the font of the element above.
      for (let outer = parents.get(element); outer?.type === 'element' && !reached.has(outer); outer = parents.get(outer)) {
        reached.add(outer)
        addStyle(twins.get(outer)!, `font-family:${families.get(fontsOf(styleOf(element)))}!important`)
      }
    }
    // A new element could change what `:last-child` matches, so a sheet that is there takes the rules.
    let sheet: SvgElement | undefined = findElements(copy, ({ name, attributes }) => name === 'style' && !attributes.media).at(-1)
    if (!sheet) rootOf(copy).children.push(sheet = createElement('style'))
    sheet.children.unshift(createText(rules.join('')))
    return [copy, twins]
  }
}
