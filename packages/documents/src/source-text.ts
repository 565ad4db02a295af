import { isAscii, isUtf8 } from 'node:buffer'
import { markedEncoding } from '@svgbake/svg/decode'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Codec } from './codecs.ts'
import { decode, findCodec, UNKNOWN_ENCODING, UTF_8 } from './codecs.ts'

/** New text for a stretch of the old, which starts with an ASCII character. */
export interface TextEdit {
  start: number
  end: number
  text: string
}

/**
 * A document's text, and the bytes that it came from. Decoding and encoding do not always give the
 * same bytes back: Shift JIS has two codes for some characters, and a stray byte has none. So only
 * what is edited is encoded.
 */
export class SourceText {
  readonly text: string

  private constructor(
    private readonly bytes: Buffer,
    private readonly codec: Codec,
  ) {
    this.text = decode(bytes, codec)
  }

  /** By the byte-order mark, else by the declaration, else as UTF-8. */
  static async read(
    content: Uint8Array,
    findEncoding: (bytes: string) => string | undefined,
  ): Promise<SourceText> {
    const bytes = Buffer.from(content)
    const name = markedEncoding(bytes) ?? findEncoding(bytes.toString('latin1'))
    const named = name ? await findCodec(name) : undefined
    const showsUtf8 = isUtf8(bytes) && !isAscii(bytes)
    const source = new SourceText(bytes, named ?? (showsUtf8 ? UTF_8 : UNKNOWN_ENCODING))
    if (!source.text.includes('\0')) return source
    throw new SvgbakeError({
      code: 'BAD_ENCODING',
      message: 'The document has zero bytes, so it is no text, or text in UTF-32.',
      remedy: 'Save it as UTF-8.',
    })
  }

  /** Whether some bytes of this stretch could not be read. */
  isDamaged(start: number, end: number): boolean {
    const isSoundUtf8 = this.codec === UTF_8 && isUtf8(this.bytes)
    return this.text.slice(start, end).includes('\uFFFD') && !isSoundUtf8
  }

  /** New text, with an escape for each character that the encoding lacks. */
  fit(text: string, escape: (character: string) => string): string {
    return text.replace(/[^\0-\x7F]/gu, (character) =>
      decode(this.codec.encode(character), this.codec) === character
        ? character
        : escape(character),
    )
  }

  /**
   * The document's bytes, with these edits. They are in order, and their text fits the encoding.
   */
  bytesWith(edits: TextEdit[]): Buffer {
    const bytesThrough = this.#createByteCounter()
    const asciiWidth = this.codec.encode(' ').length
    const parts: Buffer[] = []
    let copiedTo = 0
    for (const { start, end, text } of edits) {
      // Counted back from the first character, since the bytes before it may give no character
      // until it comes.
      const startByte = bytesThrough(start + 1) - asciiWidth
      parts.push(this.bytes.subarray(copiedTo, startByte), this.codec.encode(text))
      copiedTo = bytesThrough(end)
    }
    return Buffer.concat([...parts, this.bytes.subarray(copiedTo)])
  }

  /** Throws unless the bytes read back as the text that was meant. */
  check(bytes: Buffer, text: string): void {
    if (decode(bytes, this.codec) === text) return
    throw new SvgbakeError({
      code: 'BAD_ENCODING',
      message: `The document cannot be written back in its encoding (${this.codec.name}).`,
      remedy: 'Save it as UTF-8.',
    })
  }

  /**
   * Gives a function that counts the bytes of the first so many characters. It only goes forward.
   */
  #createByteCounter(): (characters: number) => number {
    /** More than the characters that a decoder can hold back. */
    const MARGIN = 8
    const decoder = this.codec.createDecoder()
    let bytesRead = 0
    let charactersRead = 0
    return (characters) => {
      while (charactersRead < characters && bytesRead < this.bytes.length) {
        // A character takes a byte at least, so this step cannot go too far.
        const step = Math.max(characters - charactersRead - MARGIN, 1)
        charactersRead += decoder.write(this.bytes.subarray(bytesRead, bytesRead + step)).length
        bytesRead += step
      }
      return bytesRead
    }
  }
}
