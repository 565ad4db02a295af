import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, parse, relative, resolve, sep } from 'node:path'
import { unescape } from 'node:querystring'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { limitUseExpansion, parseSvg, writeSvg } from '@svgbake/svg'
import { decodeSvg } from '@svgbake/svg/decode'
import type { Limits } from '@svgbake/svg/limits'
import { SvgbakeError } from '@svgbake/svg/problems'
import { readInputFile } from './files.ts'
import type { Job } from './job.ts'
import { mediaTypeOf } from './media-types.ts'

type Kind = 'image' | 'font'

export interface LinkedFile {
  path: string
  bytes: Uint8Array
  mediaType: string
}

/**
 * Reads a local file that a drawing links to, and records it as a dependency. It must be inside the project, its
 * workspace or `fonts.dirs`, and really be an image or a font. A file outside is never opened.
 */
export async function readLinkedFile(address: string, kind: Kind, job: Job): Promise<LinkedFile> {
  const refuse = (cause: string, remedy: string): SvgbakeError =>
    new SvgbakeError({
      code: 'BAD_LINK',
      message: `The linked ${kind} "${address}" ${cause}.`,
      remedy,
    })
  const drawing = job.file ?? join(job.root, 'drawing.svg')
  const path = pathOf(address, drawing)
  if (!path)
    throw refuse('is not a local file, and a build never downloads', 'Save it beside the drawing.')
  const folders = [workspaceOf(job.root) ?? job.root, ...job.options.fonts.dirs]
  if (!isInFolders(path, folders, drawing)) {
    // The cache watches a file by reading it, which is forbidden here, so it would not notice the link being mended.
    job.skipCache()
    throw refuse('is outside the project', 'Move it into the project.')
  }

  job.dependOn(path)
  const real = realPathOf(path)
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

/** The file that an address in this drawing names, if it names a file. */
function pathOf(address: string, drawing: string): string | undefined {
  // To a browser this is a slash inside a name, which no file has.
  if (/^[^?#]*%2f/i.test(address)) return undefined
  // Editors on Windows write `C:\art\a.png`, and browsers there take it for a file.
  const hasDrive = sep === '\\' && /^[a-z]:[\\/]/i.test(address)
  const isRelative = !/^\s*(?:[a-z][a-z\d+.-]*:|[\\/])/i.test(address)
  if (isRelative || hasDrive) {
    // Not by way of a `file:` URL, which cannot hold every network path.
    const path = address
      .trim()
      .replace(/[?#].*|[\t\r\n]/gs, '')
      .replaceAll('\\', '/')
    return resolve(dirname(drawing), unescape(path))
  }
  try {
    // A browser takes a `%` that starts no escape for itself.
    const escaped = address.replace(/%(?![\da-f]{2})/gi, '%25')
    return fileURLToPath(new URL(escaped, pathToFileURL(drawing)))
  } catch {
    return undefined
  }
}

/** With symbolic links resolved, where the file exists. */
function isInFolders(path: string, folders: string[], drawing: string): boolean {
  const realFolders = folders.map((folder) => realPathOf(folder) ?? folder)
  const isWrittenInside = [...folders, ...realFolders].some((folder) => isInside(path, folder))
  // Even to ask for a file on another server would send it the user's Windows credentials.
  const isOnOtherShare = path.startsWith('\\\\') && !isInside(path, parse(drawing).root)
  if (isOnOtherShare && !isWrittenInside) return false
  const real = realPathOf(path)
  return real ? realFolders.some((folder) => isInside(real, folder)) : isWrittenInside
}

/** `relative` knows that Windows ignores case. */
function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

function realPathOf(path: string): string | undefined {
  if (!existsSync(path)) return undefined
  try {
    return realpathSync.native(path)
  } catch {
    // Some drivers of network and RAM drives on Windows lack the call that this makes.
    return realpathSync(path)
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
  if (isWorkspaceRoot(folder)) return folder
  const parent = dirname(folder)
  return parent === folder ? undefined : workspaceOf(parent)
}

function isWorkspaceRoot(folder: string): boolean {
  const markers = ['pnpm-workspace.yaml', 'lerna.json', '.git']
  if (markers.some((marker) => existsSync(join(folder, marker)))) return true
  const manifest = join(folder, 'package.json')
  return existsSync(manifest) && /"workspaces"\s*:/.test(readFileSync(manifest, 'utf8'))
}
