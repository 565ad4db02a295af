import type { DefaultTreeAdapterTypes as Html } from 'parse5'
import { parse } from 'parse5'
import type { Edit } from './edits.ts'
import { applyEdits } from './edits.ts'
import type { Rewrite } from './references.ts'

/** The attributes that Vite takes for assets. */
const ASSET_ATTRIBUTES: Record<string, string[] | undefined> = {
  embed: ['src'],
  image: ['href', 'xlink:href'],
  img: ['src', 'srcset'],
  input: ['src'],
  link: ['href', 'imagesrcset'],
  meta: ['content'],
  object: ['data'],
  source: ['src', 'srcset'],
  use: ['href', 'xlink:href'],
  video: ['poster'],
}
const PICTURE_META =
  /^(?:og:image(?::url|:secure_url)?|twitter:image|msapplication-\w*(?:tileimage|logo))$/i

export async function rewriteHtml(html: string, rewrite: Rewrite): Promise<string> {
  function visit(node: Html.Node): Promise<Edit>[] {
    const children =
      'content' in node ? node.content.childNodes : 'childNodes' in node ? node.childNodes : []
    return [...('tagName' in node ? editsOf(node, rewrite) : []), ...children.flatMap(visit)]
  }
  const edited = await applyEdits(
    html,
    '',
    visit(parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false })),
  )
  return edited?.code ?? html
}

function editsOf(
  { tagName, attrs, sourceCodeLocation }: Html.Element,
  rewrite: Rewrite,
): Promise<Edit>[] {
  const attributes = new Map(
    attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
  )
  if (
    attributes.has('vite-ignore') ||
    (tagName === 'meta' &&
      !PICTURE_META.test(attributes.get('property') ?? attributes.get('name') ?? ''))
  )
    return []

  // These show a document, which the page's scripts can reach into.
  const usage = tagName === 'object' || tagName === 'embed' ? 'both' : 'image'
  return (Object.hasOwn(ASSET_ATTRIBUTES, tagName) ? ASSET_ATTRIBUTES[tagName]! : [])
    .filter((name) => sourceCodeLocation?.attrs?.[name])
    .map(async (name) => {
      const { startOffset: start, endOffset: end } = sourceCodeLocation!.attrs![name]!
      const value = attributes.get(name)!
      const isList = name.endsWith('srcset')
      // In a list of candidates, an address ends with white space, or with a comma before it.
      const parts = isList ? value.split(/(,?\s+(?:[\d.]+[wx]\s*,\s*)?)/) : [value.trim()]
      // Encoded, since the page may have no charset. But Vite 6 does not decode a list, so one that was plain stays so.
      const baked = await Promise.all(
        parts.map(async (part) =>
          (await rewrite(part, usage))?.replace(
            isList && !part.includes('%') ? /\s/g : /^[^?#]*/,
            encodeURI,
          ),
        ),
      )
      const text = parts
        .map((part, index) => baked[index] ?? part)
        .join('')
        .replaceAll('&', '&amp;')
        .replaceAll('"', '&quot;')
      return { start, end, text: baked.some(Boolean) ? `${name}="${text}"` : undefined }
    })
}
