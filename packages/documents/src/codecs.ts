import { StringDecoder } from 'node:string_decoder'

export interface Codec {
  name: string
  /**
   * A decoder for one stream of bytes. It keeps a byte-order mark, and gives U+FFFD for what it
   * cannot read.
   */
  createDecoder: () => { write: (bytes: Buffer) => string; end: () => string | undefined }
  encode: (text: string) => Buffer
}

export const UTF_8: Codec = {
  name: 'utf-8',
  createDecoder: () => new StringDecoder('utf8'),
  encode: (text) => Buffer.from(text),
}

/** For a document whose encoding is not known: ASCII is all that is safe to write. */
export const UNKNOWN_ENCODING: Codec = { ...UTF_8, name: 'unknown', encode: toAscii }

/**
 * It switches between character sets as it goes, so only ASCII is written into it. iconv-lite lacks
 * it.
 */
const ISO_2022_JP: Codec = {
  name: 'iso-2022-jp',
  createDecoder() {
    const decoder = new TextDecoder('iso-2022-jp')
    return {
      write: (bytes) => decoder.decode(bytes, { stream: true }),
      end: () => decoder.decode(),
    }
  },
  encode: toAscii,
}

export async function findCodec(name: string): Promise<Codec | undefined> {
  const own = [UTF_8, ISO_2022_JP].find((codec) => codec.name === name)
  if (own) return own
  const { default: iconv } = await import('iconv-lite')
  if (!iconv.encodingExists(name)) return undefined
  return {
    name,
    createDecoder: () => iconv.getDecoder(name, { stripBOM: false }),
    encode: (text) => iconv.encode(text, name),
  }
}

export function decode(bytes: Buffer, codec: Codec): string {
  const decoder = codec.createDecoder()
  return decoder.write(bytes) + (decoder.end() ?? '')
}

function toAscii(text: string): Buffer {
  return Buffer.from(text.replace(/[^\0-\x7F]/g, '?'))
}
