import type { SvgDocument, SvgElement } from '@svgbake/svg'
import {
  createText,
  cssUrlsOf,
  findAtRules,
  findElements,
  isOutside,
  replaceCssUrls,
  textOf,
} from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Job } from '../job.ts'
import { readLinkedFile } from '../linked-files.ts'

/** The elements whose address is an image. */
const SHOWS_IMAGE = /^(?:image|feImage|img)$/
/** The elements whose address is a part of another drawing. */
const BORROWS = /^(?:use|textPath|mpath|pattern|filter|(?:linear|radial)Gradient)$/
const ADDRESS = /^(?:(?:xlink:)?href|src)$/
const URL_WITH_PATH = /url\(\s*["']?[^\s"'#]/i
/** Attributes that hold data or words, and those of other namespaces. */
const NOT_CSS = /^(?:data|aria)-|:/
/** Fonts are the text step's, and a namespace is no file. */
const NOT_FOR_IMAGES = ['font-face', 'import', 'namespace']

/** Embeds linked images, which would not survive bundling. A link that cannot be embedded stays, with a warning. */
export async function embedLinks(document: SvgDocument, job: Job): Promise<SvgDocument> {
  for (const element of findElements(document, mayLink)) {
    await embedInAttributes(element, job)
    if (element.name === 'style') element.children = [createText(await embedInSheet(element, job))]
  }
  return document
}

function mayLink({ name, attributes }: SvgElement): boolean {
  for (const key in attributes) if (leadsOutside(key, attributes[key]!)) return true
  return name === 'style'
}

/** Whether an attribute names another file, as an address or in a `url()`. */
function leadsOutside(key: string, value: string): boolean {
  if (ADDRESS.test(key)) return isOutside(value)
  return value.includes('(') && URL_WITH_PATH.test(value) && !NOT_CSS.test(key)
}

async function embedInAttributes(element: SvgElement, job: Job): Promise<void> {
  const { name, attributes } = element
  for (const key in attributes) {
    const value = attributes[key]!
    if (!leadsOutside(key, value)) continue
    if (!ADDRESS.test(key)) attributes[key] = await embedInCss(value, element, job)
    else if (SHOWS_IMAGE.test(name)) attributes[key] = await embed(value, element, job)
    else if (BORROWS.test(name)) warnOfPart(value, element, job)
  }
}

async function embedInSheet(sheet: SvgElement, job: Job): Promise<string> {
  const css = textOf(sheet)
  let result = ''
  let done = 0
  for (const { start, end } of findAtRules(css, NOT_FOR_IMAGES)) {
    result += (await embedInCss(css.slice(done, start), sheet, job)) + css.slice(start, end)
    done = end
  }
  return result + (await embedInCss(css.slice(done), sheet, job))
}

async function embedInCss(css: string, element: SvgElement, job: Job): Promise<string> {
  const embedded = new Map<string, string>()
  for (const address of new Set(cssUrlsOf(css).filter(isOutside))) {
    if (address.includes('#')) warnOfPart(address, element, job)
    else embedded.set(address, await embed(address, element, job))
  }
  return replaceCssUrls(css, (address) => embedded.get(address) ?? address)
}

/** Inline, an address that names a server or its root is the page's to load, wherever the file ends up. */
function isLoadedByPage(address: string, { options }: Job): boolean {
  return options.usage === 'inline' && /^\s*(?:https?:|\/)/i.test(address)
}

async function embed(address: string, { position }: SvgElement, job: Job): Promise<string> {
  try {
    const { mediaType, bytes } = await readLinkedFile(address.trim(), 'image', job)
    // A fragment picks a view, or a part by `:target`.
    return toBase64Uri(mediaType, bytes) + (/#.*/.exec(address.trim())?.[0] ?? '')
  } catch (error) {
    if (!(error instanceof SvgbakeError)) throw error
    if (!isLoadedByPage(address, job)) job.warn({ ...error.problem, file: undefined, ...position })
    return address
  }
}

function warnOfPart(address: string, { position }: SvgElement, job: Job): void {
  if (isLoadedByPage(address, job)) return
  job.warn({
    code: 'BAD_LINK',
    message: `"${address}" is a part of another file. The link stays, but no browser follows it from an <img>, and bundling may break it.`,
    remedy: 'Copy that part into this file.',
    ...position,
  })
}
