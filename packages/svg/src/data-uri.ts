export interface DataUri {
  /** In lower case, without parameters. */
  mediaType: string
  charset: string | undefined
  bytes: Uint8Array
}

/**
 * Reads a `data:` URI as browsers do: a `%` that starts no escape stands for itself. The caller
 * splits off any `#fragment`.
 */
export function parseDataUri(uri: string): DataUri | undefined {
  const [head, header] = /^\s*data:([^,]*),/i.exec(uri) ?? []
  if (head === undefined || header === undefined) return undefined
  const [mediaType = '', ...parameters] = header
    .toLowerCase()
    .split(';')
    .map((part) => part.trim())
  // Latin-1 has one character for each byte, so the escapes can be replaced as text.
  const body = Buffer.from(uri.slice(head.length))
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
  return {
    mediaType,
    charset: parameters
      .find((parameter) => parameter.startsWith('charset='))
      ?.slice('charset='.length),
    bytes: Buffer.from(body, parameters.includes('base64') ? 'base64' : 'latin1'),
  }
}

export function toBase64Uri(mediaType: string, bytes: Uint8Array): string {
  const base64 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('base64')
  return `data:${mediaType};base64,${base64}`
}
