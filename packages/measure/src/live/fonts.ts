import { cssUrlsOf } from '@svgbake/svg'
import { styleOf } from '../computed-styles.ts'
import { fetchDataUri, fetchOk } from './files.ts'
import { requirePage } from './targets.ts'

/** Resolves when the document's fonts have loaded, or after the timeout. */
export async function waitForDocumentFonts(owner?: Document, timeoutMs = 5000): Promise<void> {
  requirePage()
  const { fonts, documentElement } = owner ?? document
  // A font starts to load only once a layout has asked for it.
  documentElement.getBoundingClientRect()
  let timer: ReturnType<typeof setTimeout> | undefined
  const timeout = new Promise((resolve) => {
    timer = setTimeout(resolve, timeoutMs)
  })
  await Promise.race([fonts.ready, timeout])
  clearTimeout(timer)
}

interface FontFaceRule {
  style: CSSStyleDeclaration
  base: string
}

const familiesOf = (list: string): string[] =>
  list.split(',').map((name) =>
    name
      .trim()
      .replace(/^["']|["']$/g, '')
      .toLowerCase(),
  )

/**
 * The page's `@font-face` rules that the text in these elements uses, with their files embedded.
 */
export async function embedFonts(tops: Element[], owner: Document): Promise<string> {
  const used = new Set(
    tops
      .flatMap((top) => [...top.querySelectorAll('text, text *, use, foreignObject *')])
      .flatMap((element) => familiesOf(styleOf(element).fontFamily)),
  )
  const loaded = [...owner.fonts].filter(
    (face) => face.status === 'loaded' && used.has(familiesOf(face.family)[0]!),
  )
  if (loaded.length === 0 || !tops.some((top) => top.querySelector('text, foreignObject')))
    return ''

  const isRuleOf = (face: FontFace, { style }: FontFaceRule): boolean =>
    familiesOf(face.family)[0] === familiesOf(style.getPropertyValue('font-family'))[0] &&
    [face.unicodeRange, ''].includes(style.getPropertyValue('unicode-range'))
  const sheets = [...owner.styleSheets, ...(owner.adoptedStyleSheets ?? [])]
  const rules = (await Promise.all(sheets.map((sheet) => fontRulesOf(sheet, owner.baseURI)))).flat()
  for (const face of loaded.filter((face) => !rules.some((rule) => isRuleOf(face, rule)))) {
    console.warn(
      `svgbake: the font ${face.family} has no @font-face rule that can be read, ` +
        `so its text is measured in a fallback font.`,
    )
  }
  const needed = rules.filter((rule) => loaded.some((face) => isRuleOf(face, rule)))
  return (await Promise.all(needed.map(embedRule))).join('')
}

async function fontRulesOf(sheet: CSSStyleSheet, outerBase: string): Promise<FontFaceRule[]> {
  const base = sheet.href ?? outerBase
  try {
    return await fontRulesIn(sheet.cssRules, base)
  } catch {
    // Another origin's rules are hidden, but font services allow the sheet to be fetched.
    const response = await fetchOk(base)
    const fetched = await new CSSStyleSheet().replace((await response?.text()) ?? '')
    return fontRulesIn(fetched.cssRules, base)
  }
}

async function fontRulesIn(rules: CSSRuleList, base: string): Promise<FontFaceRule[]> {
  const found = [...rules].map((rule) => {
    if (rule.type === CSSRule.FONT_FACE_RULE)
      return [{ style: (rule as CSSFontFaceRule).style, base }]
    const { styleSheet, cssRules } = rule as Partial<CSSImportRule & CSSGroupingRule>
    if (styleSheet) return fontRulesOf(styleSheet, base)
    return cssRules ? fontRulesIn(cssRules, base) : []
  })
  return (await Promise.all(found)).flat()
}

async function embedRule({ style, base }: FontFaceRule): Promise<string> {
  for (const address of cssUrlsOf(style.getPropertyValue('src'))) {
    const uri = await fetchDataUri(new URL(address, base).href)
    if (uri) return `@font-face{${style.cssText};src:url("${uri}")}`
  }
  return `@font-face{${style.cssText}}`
}
