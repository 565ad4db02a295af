import { existsSync } from 'node:fs'
import { realpath } from 'node:fs/promises'
import { dirname, join, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { SvgbakeError } from '@svgbake/svg/problems'
import { readInputFile } from './files.ts'
import type { Job } from './job.ts'

export interface LinkedFile {
  path: string
  bytes: Uint8Array
  mediaType: string
}

/** How each kind of file starts, read as Latin-1. */
const SIGNATURES: Record<'image' | 'font', Record<string, RegExp>> = {
  image: { 'image/png': /^\x89PNG/, 'image/jpeg': /^\xFF\xD8\xFF/, 'image/gif': /^GIF8/, 'image/webp': /^RIFF[^]{4}WEBP/, 'image/avif': /^[^]{4}ftypavi/, 'image/svg+xml': /^(?:\xEF\xBB\xBF)?\s*(?:<[?!][^>]*>\s*)*<svg[\s>]/ },
  font: { 'font/woff2': /^wOF2/, 'font/woff': /^wOFF/, 'font/otf': /^OTTO/, 'font/collection': /^ttcf/, 'font/ttf': /^(?:\0[^]\0\0|true)/ },
}

/**
 * Reads a local file that a drawing links to, and records it as a dependency. It must be inside the project, its
 * workspace or `fonts.dirs`, and really be an image or a font.
 */
export async function readLinkedFile(address: string, kind: 'image' | 'font', job: Job): Promise<LinkedFile> {
  const refuse = (cause: string, remedy: string): SvgbakeError => new SvgbakeError({ code: 'BAD_LINK', message: `The linked ${kind} "${address}" ${cause}.`, remedy })
  const url = URL.parse(address, pathToFileURL(job.file ?? join(job.root, 'drawing.svg')).href)
  if (url?.protocol !== 'file:' || url.host) throw refuse('is not a local file, and a build never downloads', 'Save it beside the drawing.')
  const path = fileURLToPath(url)
  job.dependOn(path)
  const real = await realpath(path).catch(() => undefined)
  if (!real) throw refuse('does not exist', 'Correct the link.')
  const folders = await Promise.all([workspaceOf(job.root) ?? job.root, ...job.options.fonts.dirs].map(folder => realpath(folder).catch(() => folder)))
  if (!folders.some(folder => real.startsWith(folder + sep))) throw refuse('is outside the project', 'Move it into the project.')
  const bytes = await readInputFile(real, job.options.limits)
  const [mediaType] = Object.entries(SIGNATURES[kind]).find(([, signature]) => signature.test(bytes.toString('latin1', 0, 4096))) ?? []
  if (!mediaType) throw refuse(`is not a known kind of ${kind}`, 'Correct the link.')
  return { path, bytes, mediaType }
}

function workspaceOf(folder: string): string | undefined {
  if (['pnpm-workspace.yaml', '.git'].some(marker => existsSync(join(folder, marker)))) return folder
  return dirname(folder) === folder ? undefined : workspaceOf(dirname(folder))
}
