import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Unzipped, Zippable } from 'fflate'
import { unzipSync, zipSync } from 'fflate'
import type { Format, DocumentContext } from './format.ts'
import { atPlace, bakeSvg } from './format.ts'
import html from './html.ts'

/** The same book gives the same bytes. A zip file's clock starts in 1980. */
const TIMESTAMP = new Date(1980, 5, 1)

const epub: Format = async (content, context) => {
  const { mimetype, ...entries } = unpack(content, context)
  if (!mimetype)
    throw new SvgbakeError({
      code: 'BAD_INPUT',
      message: 'The archive has no mimetype entry, so it is not an ePub.',
      remedy: 'Export the book again.',
    })
  // OCF 3.3, "OCF ZIP container media type identification": first, and not compressed.
  const book: Zippable = { mimetype: [mimetype, { level: 0 }] }
  for (const [name, bytes] of Object.entries(entries)) {
    const file = `${context.file}/${name}`
    book[name] = await atPlace({ file }, { ...context, file }, (inEntry) =>
      bakeEntry(bytes, inEntry),
    )
  }
  return { bytes: Buffer.from(zipSync(book, { mtime: TIMESTAMP })) }
}

export default epub

async function bakeEntry(bytes: Uint8Array, context: DocumentContext): Promise<Uint8Array> {
  if (/\.svg$/i.test(context.file)) return Buffer.from(await bakeSvg(bytes, context))
  if (/\.x?html?$/i.test(context.file)) return (await html(bytes, context)).bytes
  return bytes
}

function unpack(content: Uint8Array, { unpackedSize }: DocumentContext): Unzipped {
  let total = 0
  let entries: Unzipped
  try {
    entries = unzipSync(content, {
      // This sees each entry's size before it is unpacked.
      filter({ originalSize }) {
        total += originalSize
        return total <= unpackedSize
      },
    })
  } catch (error) {
    throw new SvgbakeError({
      code: 'BAD_INPUT',
      message: `The ePub cannot be unpacked (${messageOf(error)}).`,
      remedy: 'Export or copy the book again.',
    })
  }
  if (total <= unpackedSize) return entries
  throw new SvgbakeError({
    code: 'LIMIT_EXCEEDED',
    message: `The book unpacks to more than ${unpackedSize} bytes.`,
    remedy: 'If you trust the file, raise limits.unpackedSize.',
  })
}
