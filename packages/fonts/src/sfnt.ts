import { inflateSync } from 'node:zlib'

/** The tables of one face, by tag. */
export type Tables = Map<string, Buffer>

const MOST_FACES = 256

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

function readWoff(bytes: Buffer): Tables {
  return new Map(
    Array.from({ length: bytes.readUInt16BE(12) }, (_, index) => {
      const at = 44 + 20 * index
      const start = bytes.readUInt32BE(at + 4)
      const stored = bytes.readUInt32BE(at + 8)
      const length = bytes.readUInt32BE(at + 12)
      const raw = bytes.subarray(start, start + stored)
      return [
        bytes.toString('latin1', at, at + 4),
        stored < length ? inflateSync(raw, { maxOutputLength: length }) : raw,
      ]
    }),
  )
}

function readDirectory(bytes: Buffer, offset: number): Tables {
  return new Map(
    Array.from({ length: bytes.readUInt16BE(offset + 4) }, (_, index) => {
      const at = offset + 12 + 16 * index
      const start = bytes.readUInt32BE(at + 8)
      const length = bytes.readUInt32BE(at + 12)
      if (start + length > bytes.length) throw new RangeError('A table ends after the file.')
      return [bytes.toString('latin1', at, at + 4), bytes.subarray(start, start + length)]
    }),
  )
}

/** The faces of a TTF, OTF, TTC, WOFF or WOFF2 file. HarfBuzz would take the last two for empty fonts. */
export async function readFaces(file: Uint8Array): Promise<Tables[]> {
  const bytes = bufferOf(file)
  const signature = bytes.toString('latin1', 0, 4)
  if (!['wOF2', 'wOFF', 'ttcf', 'OTTO', 'true', '\0\x01\0\0'].includes(signature))
    throw new Error('it is not a TTF, OTF, TTC, WOFF or WOFF2 font')
  try {
    if (signature === 'wOF2')
      return await readFaces(await (await import('woff2-encoder/decompress')).default(bytes))
    if (signature === 'wOFF') return [readWoff(bytes)]
    if (signature !== 'ttcf') return [readDirectory(bytes, 0)]
    return Array.from({ length: Math.min(bytes.readUInt32BE(8), MOST_FACES) }, (_, index) =>
      readDirectory(bytes, bytes.readUInt32BE(12 + 4 * index)),
    )
  } catch (cause) {
    throw new Error('it is damaged or cut short', { cause })
  }
}

/** A plain font file of these tables. Checksums stay zero: neither HarfBuzz nor Chromium reads them. */
export function writeFace(tables: Tables): Buffer {
  const directory = Buffer.alloc(12 + 16 * tables.size)
  const level = Math.floor(Math.log2(tables.size || 1))
  directory.write(tables.has('CFF ') || tables.has('CFF2') ? 'OTTO' : '\0\x01\0\0', 'latin1')
  // The count, then the range, level and rest of a binary search.
  directory.writeUInt16BE(tables.size, 4)
  directory.writeUInt16BE((16 << level) & 0xffff, 6)
  directory.writeUInt16BE(level, 8)
  directory.writeUInt16BE(Math.max(16 * tables.size - (16 << level), 0) & 0xffff, 10)
  const parts: Buffer[] = [directory]
  let offset = directory.length
  for (const [index, [tag, data]] of [...tables].sort(([a], [b]) => (a < b ? -1 : 1)).entries()) {
    directory.write(tag, 12 + 16 * index, 'latin1')
    directory.writeUInt32BE(offset, 20 + 16 * index)
    directory.writeUInt32BE(data.length, 24 + 16 * index)
    parts.push(data, Buffer.alloc(-data.length & 3))
    offset += (data.length + 3) & ~3
  }
  return Buffer.concat(parts)
}
