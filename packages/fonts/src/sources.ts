import { readFile, stat } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import type { Warning } from '@svgbake/svg/problems'
import { messageOf } from '@svgbake/svg/problems'
import glob from 'fast-glob'
import type { Face, FaceDescription, FontData, FontSource } from './face.ts'
import { describeFaces, openFont } from './face.ts'

/** What a source of fonts holds. */
export interface FaceList {
  faces: Face[]
  warnings: Warning[]
}

/**
 * Descriptions of font files by their folder's place in the list, path in it, size and time, or why
 * a file has none.
 */
export type FontFileIndex = Record<string, FaceDescription[] | string>

const opened = new Map<string, { stamp: string; data: Promise<FontData> }>()

async function stampOf(file: string): Promise<string> {
  const { size, mtimeMs } = await stat(file)
  return `${size}:${mtimeMs}`
}

/** A face is read once for each version of its file. */
async function openFile(file: string, index: number): Promise<FontData> {
  const key = `${file}#${index}`
  const stamp = await stampOf(file)
  if (opened.get(key)?.stamp !== stamp)
    opened.set(key, { stamp, data: readFile(file).then((bytes) => openFont(bytes, index)) })
  return opened.get(key)!.data
}

export function faceInFile(description: FaceDescription, file: string, source: FontSource): Face {
  let data: Promise<FontData> | undefined
  return { ...description, file, source, open: () => (data ??= openFile(file, description.index)) }
}

/**
 * Since macOS 15, PingFang and the fonts that Font Book downloads are assets, in a folder with a
 * version in its name.
 */
function appleAssetFolders(disk: string): string[] {
  const cwd = join(disk, 'System/Library/AssetsV2')
  return glob
    .sync('com_apple_MobileAsset_Font*', { cwd, onlyDirectories: true, suppressErrors: true })
    .sort()
    .map((name) => join(cwd, name))
}

export function systemFolders(
  platform = process.platform,
  environment = process.env,
  disk = '/',
): string[] {
  const {
    WINDIR = 'C:\\Windows',
    LOCALAPPDATA = join(homedir(), 'AppData/Local'),
    XDG_DATA_HOME = join(homedir(), '.local/share'),
  } = environment
  if (platform === 'win32')
    return [join(LOCALAPPDATA, 'Microsoft/Windows/Fonts'), join(WINDIR, 'Fonts')]
  if (platform === 'darwin') {
    return [
      join(homedir(), 'Library/Fonts'),
      '/Library/Fonts',
      '/System/Library/Fonts',
      ...appleAssetFolders(disk),
    ]
  }
  return [
    join(XDG_DATA_HOME, 'fonts'),
    join(homedir(), '.fonts'),
    '/usr/local/share/fonts',
    '/usr/share/fonts',
  ]
}

/** The faces in a font file, or why it has none. */
async function describeFile(file: string): Promise<FontFileIndex[string]> {
  try {
    return await describeFaces(await readFile(file))
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException
    return syscall ? `it cannot be read (${code})` : messageOf(error)
  }
}

/** Reads only the files that `known` lacks, and gives the index of those that are there now. */
export async function scanFolders(
  folders: string[],
  source: FontSource,
  known: FontFileIndex,
): Promise<FaceList & { index: FontFileIndex }> {
  const faces: Face[] = []
  const warnings: Warning[] = []
  const index: FontFileIndex = {}
  for (const [place, cwd] of folders.entries()) {
    const names = await glob('**/*.{ttf,otf,ttc,otc,woff,woff2}', {
      cwd,
      caseSensitiveMatch: false,
      suppressErrors: true,
      deep: 8,
    })
    names.sort()
    const stamps = await Promise.all(names.map((name) => stampOf(join(cwd, name)).catch(() => '')))
    for (const [at, name] of names.entries()) {
      const file = join(cwd, name)
      const key = `${place}:${name}:${stamps[at]}`
      const found = known[key] ?? (await describeFile(file))
      index[key] = found
      if (typeof found !== 'string') {
        faces.push(...found.map((description) => faceInFile(description, file, source)))
        continue
      }
      warnings.push({
        code: 'FONT_BROKEN',
        file,
        message: `This font file was skipped: ${found}.`,
        remedy: 'Replace or remove it.',
      })
    }
  }
  return { faces, warnings, index }
}
