import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'

/** The bytes of an output file or folder, as they are and gzipped one by one. A file that was refused counts as its source in `in`. */
export function sizeOf(scratch, output) {
  const path = join(scratch, output)
  const files = statSync(path).isFile()
    ? [path]
    : readdirSync(join(scratch, 'in')).map((name) =>
        existsSync(join(path, name)) ? join(path, name) : join(scratch, 'in', name),
      )
  const size = { raw: 0, gzipped: 0 }
  for (const file of files) {
    const bytes = readFileSync(file)
    size.raw += bytes.length
    size.gzipped += gzipSync(bytes).length
  }
  return size
}
