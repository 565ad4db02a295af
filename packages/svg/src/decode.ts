import { gunzipSync } from 'node:zlib'
import { headOf, refuseImpostor } from './impostors.ts'
import type { Limits } from './limits.ts'
import { DEFAULT_LIMITS, limitError } from './limits.ts'
import { messageOf, SvgbakeError } from './problems.ts'

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true })

/**
 * Text from bytes: by the byte-order mark, else the XML declaration, else UTF-8, with Windows-1252
 * for the bytes that are not.
 */
export function decodeText(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes)
  if (marked) return new TextDecoder(marked).decode(bytes)
  const declared = declaredEncoding(bytes)
  if (declared) return decodeDeclared(bytes, declared)
  try {
    return STRICT_UTF8.decode(bytes)
  } catch {
    return decodeMixed(bytes)
  }
}

const UTF8_OR_BYTE =
  /((?:[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3})+)|[\x80-\xFF]/g
/** Bytes 0x80 to 0x9F of Windows-1252. Some versions of Node decode that as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'

const fromWindows1252 = (byte: string): string => WINDOWS_1252[byte.charCodeAt(0) - 0x80] ?? byte

/** One byte pasted from an old file must not spoil the UTF-8 around it. */
function decodeMixed(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(UTF8_OR_BYTE, (found, run?: string) =>
      run ? Buffer.from(run, 'latin1').toString() : fromWindows1252(found),
    )
}

/** The markup of an SVG file, gzipped or not. Content that is text already is only held to the limit. */
export function decodeSvg(content: string | Uint8Array, limits: Limits = DEFAULT_LIMITS): string {
  if (Buffer.byteLength(content) > limits.fileSize)
    throw limitError('fileSize', limits, 'The file has too many bytes')
  const markup = typeof content === 'string' ? content : decodeBytes(content, limits)
  refuseImpostor(markup)
  return markup
}

function decodeBytes(bytes: Uint8Array, limits: Limits): string {
  refuseImpostor(bytes)
  const isGzipped = bytes[0] === 0x1f && bytes[1] === 0x8b
  return decodeText(isGzipped ? unpack(bytes, limits) : bytes)
}

function unpack(bytes: Uint8Array, limits: Limits): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: limits.unpackedSize })
  } catch (error) {
    if (error instanceof RangeError)
      throw limitError('unpackedSize', limits, 'The file unpacks to too many bytes')
    throw new SvgbakeError({
      code: 'NOT_SVG',
      message: `The gzip data is damaged (${messageOf(error)}).`,
      remedy: 'Export or copy the file again.',
    })
  }
}

/** By a byte-order mark, or by the zero byte beside the first character in UTF-16. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

/** A declaration that can be read as ASCII is not UTF-16, whatever it says; one of UTF-8 is the default anyway. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = headOf(bytes)
  const name = /<\?xml\s[^>]*encoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1]
  return name && !/^utf-?(?:8|16)/i.test(name) ? name : undefined
}

function decodeDeclared(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true })
    return decoder.encoding === 'windows-1252'
      ? decoder.decode(bytes).replace(/[\x80-\x9F]/g, fromWindows1252)
      : decoder.decode(bytes)
  } catch {
    throw new SvgbakeError({
      code: 'BAD_ENCODING',
      message: `The file declares the encoding "${encoding}", and cannot be read as that.`,
      remedy: 'Save it as UTF-8.',
    })
  }
}
