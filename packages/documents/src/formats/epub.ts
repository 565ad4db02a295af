import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Unzipped, Zippable } from 'fflate'
import { unzipSync, zipSync } from 'fflate'
import type { Format, DocumentContext } from './format.ts'
import { bakeSvg } from './format.ts'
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
    const inEntry: DocumentContext = {
      ...context,
      file,
      warn: (warning) => context.warn({ ...warning, file }),
    }
    const baked = /\.svg$/i.test(name)
      ? bakeSvg(bytes, inEntry)
      : /\.x?html?$/i.test(name)
        ? html(bytes, inEntry)
        : undefined
    book[name] = Buffer.from(
      (await baked?.catch((error: unknown) => {
        throw error instanceof SvgbakeError
          ? new SvgbakeError({ ...error.problem, file }, { cause: error })
          : error
      })) ?? bytes,
    )
  }
  return zipSync(book, { mtime: TIMESTAMP })
}

export default epub

function unpack(content: Uint8Array, { unpackedSize }: DocumentContext): Unzipped {
  let total = 0
  let entries: Unzipped
  try {
    entries = unzipSync(content, {
      filter: ({ originalSize }) => (total += originalSize) <= unpackedSize,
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
