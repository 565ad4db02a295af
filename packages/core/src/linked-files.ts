import { existsSync, readFileSync, statSync } from 'node:fs'
import { realpath } from 'node:fs/promises'
import { dirname, join, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { limitUseExpansion, parseSvg, writeSvg } from '@svgbake/svg'
import { decodeSvg } from '@svgbake/svg/decode'
import type { Limits } from '@svgbake/svg/limits'
import { SvgbakeError } from '@svgbake/svg/problems'
import { readInputFile } from './files.ts'
import type { Job } from './job.ts'
import { mediaTypeOf } from './media-types.ts'

export interface LinkedFile {
  path: string
  bytes: Uint8Array
  mediaType: string
}

/**
 * Reads a local file that a drawing links to, and records it as a dependency. It must be inside the project, its
 * workspace or `fonts.dirs`, and really be an image or a font. A file outside is never opened.
 */
export async function readLinkedFile(
  address: string,
  kind: 'image' | 'font',
  job: Job,
): Promise<LinkedFile> {
  const refuse = (cause: string, remedy: string): SvgbakeError =>
    new SvgbakeError({
      code: 'BAD_LINK',
      message: `The linked ${kind} "${address}" ${cause}.`,
      remedy,
    })
  const path = pathOf(address, job.file ?? join(job.root, 'drawing.svg'))
  if (!path)
    throw refuse('is not a local file, and a build never downloads', 'Save it beside the drawing.')
  const given = [workspaceOf(job.root) ?? job.root, ...job.options.fonts.dirs]
  const folders = await Promise.all(given.map((folder) => realpath(folder).catch(() => folder)))
  const real = await realpath(path).catch(() => undefined)
  if (!(real ? folders : given).some((folder) => (real ?? path).startsWith(join(folder, sep)))) {
    // Nothing that may be read tells when such a link is mended.
    job.skipCache()
    throw refuse('is outside the project', 'Move it into the project.')
  }
  job.dependOn(path)
  if (!real) throw refuse('does not exist', 'Correct the link.')
  // A pipe or a device may never end.
  if (!statSync(real).isFile()) throw refuse('is not a regular file', 'Correct the link.')
  const bytes = await readInputFile(real, job.options.limits)
  const mediaType = mediaTypeOf(bytes, kind)
  if (mediaType) return { path, bytes, mediaType }
  const markup = kind === 'image' ? cleanSvg(bytes, job.options.limits) : undefined
  if (!markup) throw refuse(`is not a known kind of ${kind}`, 'Correct the link.')
  return { path, bytes: Buffer.from(markup), mediaType: 'image/svg+xml' }
}

function pathOf(address: string, base: string): string | undefined {
  // A browser takes a `%` that starts no escape for itself.
  const url = URL.parse(address.replace(/%(?![\da-f]{2})/gi, '%25'), pathToFileURL(base).href)
  try {
    return url?.protocol === 'file:' && !url.host ? fileURLToPath(url) : undefined
  } catch {
    return undefined
  }
}

/** As plain UTF-8, since a data URI cannot be gzipped. */
function cleanSvg(bytes: Uint8Array, limits: Limits): string | undefined {
  try {
    const document = parseSvg(decodeSvg(bytes, limits), limits)
    limitUseExpansion(document, limits)
    return writeSvg(document)
  } catch (error) {
    if ((error as SvgbakeError).code === 'LIMIT_EXCEEDED') throw error
    return undefined
  }
}

function workspaceOf(folder: string): string | undefined {
  const manifest = join(folder, 'package.json')
  const isTop =
    ['pnpm-workspace.yaml', 'lerna.json', '.git'].some((marker) =>
      existsSync(join(folder, marker)),
    ) ||
    (existsSync(manifest) && /"workspaces"\s*:/.test(readFileSync(manifest, 'utf8')))
  if (isTop) return folder
  return dirname(folder) === folder ? undefined : workspaceOf(dirname(folder))
}
