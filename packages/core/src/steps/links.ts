import type { SvgDocument } from '@svgbake/svg'
import { findElements, hrefOf, SvgbakeError, toBase64Uri } from '@svgbake/svg'
import type { Job } from '../job.ts'
import { readLinkedFile } from '../linked-files.ts'

/** Embeds linked images, which would not survive bundling. A link that cannot be embedded stays, with a warning. */
export async function embedLinks(document: SvgDocument, job: Job): Promise<SvgDocument> {
  for (const element of findElements(document, ({ name }) => name === 'image' || name === 'feImage')) {
    const address = hrefOf(element)?.trim()
    if (!address || /^(?:#|data:)/i.test(address)) continue
    try {
      const { mediaType, bytes } = await readLinkedFile(address, 'image', job)
      element.attributes['href' in element.attributes ? 'href' : 'xlink:href'] = toBase64Uri(mediaType, bytes)
    }
    catch (error) {
      if (!(error instanceof SvgbakeError)) throw error
      job.warn({ ...error.problem, file: undefined, ...element.position })
    }
  }
  return document
}
