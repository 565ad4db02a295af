import { existsSync } from 'node:fs'
import { readdir, readFile, stat } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import type { Warning } from '@svgbake/svg/problems'
import { messageOf } from '@svgbake/svg/problems'
import glob from 'fast-glob'
import type { Face, FaceDescription, FontData, FontSource } from './face.ts'
import { describeFaces, openFont } from './face.ts'
import type { Range } from './ranges.ts'
import { parseUnicodeRange } from './ranges.ts'

/** What a source of fonts holds. */
export interface FaceList {
  faces: Face[]
  warnings: Warning[]
}

/** Descriptions of font files by their folder's place in the list, path in it, size and time, or why a file has none. */
export type Index = Record<string, FaceDescription[] | string>

const opened = new Map<string, { stamp: string; data: Promise<FontData> }>()

async function stampOf(file: string): Promise<string> {
  const { size, mtimeMs } = await stat(file)
  return `${size}:${mtimeMs}`
}

function faceInFile(description: FaceDescription, file: string, source: FontSource): Face {
  let data: Promise<FontData> | undefined
  async function open(): Promise<FontData> {
    const [key, stamp] = [`${file}#${description.index}`, await stampOf(file)]
    if (opened.get(key)?.stamp !== stamp)
      opened.set(key, {
        stamp,
        data: readFile(file).then((bytes) => openFont(bytes, description.index)),
      })
    return opened.get(key)!.data
  }
  return { ...description, file, source, open: () => (data ??= open()) }
}

export function systemFolders(platform = process.platform, environment = process.env): string[] {
  const {
    WINDIR = 'C:\\Windows',
    LOCALAPPDATA = join(homedir(), 'AppData/Local'),
    XDG_DATA_HOME = join(homedir(), '.local/share'),
  } = environment
  if (platform === 'win32')
    return [join(LOCALAPPDATA, 'Microsoft/Windows/Fonts'), join(WINDIR, 'Fonts')]
  if (platform === 'darwin')
    return [join(homedir(), 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts']
  return [
    join(XDG_DATA_HOME, 'fonts'),
    join(homedir(), '.fonts'),
    '/usr/local/share/fonts',
    '/usr/share/fonts',
  ]
}

/** Reads only the files that `known` lacks, and gives the index of those that are there now. */
export async function scanFolders(
  folders: string[],
  source: FontSource,
  known: Index,
): Promise<FaceList & { index: Index }> {
  const faceList: FaceList & { index: Index } = { faces: [], warnings: [], index: {} }
  for (const [place, cwd] of folders.entries()) {
    const names = (
      await glob('**/*.{ttf,otf,ttc,otc,woff,woff2}', {
        cwd,
        caseSensitiveMatch: false,
        suppressErrors: true,
        deep: 8,
      })
    ).sort()
    const stamps = await Promise.all(names.map((name) => stampOf(join(cwd, name)).catch(() => '')))
    for (const [at, name] of names.entries()) {
      const [file, key] = [join(cwd, name), `${place}:${name}:${stamps[at]}`]
      const found = (faceList.index[key] =
        known[key] ??
        (await readFile(file)
          .then(describeFaces, ({ code }: NodeJS.ErrnoException) => `it cannot be read (${code})`)
          .catch(messageOf)))
      if (typeof found === 'string')
        faceList.warnings.push({
          code: 'FONT_BROKEN',
          file,
          message: `This font file was skipped: ${found}.`,
          remedy: 'Replace or remove it.',
        })
      else faceList.faces.push(...found.map((description) => faceInFile(description, file, source)))
    }
  }
  return faceList
}

/** A Fontsource package has a file for each range, weight and style, and its name says which: none has to be opened. */
async function readPackage(folder: string, source: FontSource): Promise<Face[]> {
  const json = <T>(name: string): Promise<Partial<T>> =>
    readFile(join(folder, name), 'utf8')
      .then((text) => JSON.parse(text) as T)
      .catch(() => ({}))
  const { id, family, variable } = await json<{
    id: string
    family: string
    variable: false | Record<string, { min: string; max: string }>
  }>('metadata.json')
  if (!id || !family) return []
  const subsets = await json<Record<string, string>>('unicode.json')
  const names = await readdir(join(folder, 'files')).catch(() => [])
  // Ranges overlap in a few characters, and Fontsource's style sheets give those to the Latin file.
  const rank = (name: string): number => Number(!/-latin-(?!ext)/.test(name))
  const allAxes = Object.keys(variable || {}).filter((axis) => axis !== 'ital')
  const span = (axis: string, normal: number): Range =>
    variable && variable[axis]
      ? [Number(variable[axis].min), Number(variable[axis].max)]
      : [normal, normal]
  return names
    .sort()
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((name) => {
      const [, subset = '', weight, style] =
        /^(.+)-(\d+|[a-z]+)-(normal|italic)\.woff2$/.exec(name.slice(id.length + 1)) ?? []
      if (!weight) return []
      const isVariable = Number.isNaN(Number(weight))
      // The file for one axis also has the weight axis.
      const axes = allAxes.filter(
        (axis) =>
          weight === 'full' ||
          axis === 'wght' ||
          axis.toLowerCase() === weight ||
          (weight === 'standard' && STANDARD_AXES.includes(axis)),
      )
      const variant =
        `${WEIGHT_NAMES[Number(weight) / 100] ?? ''}${style === 'italic' ? 'Italic' : ''}`.replace(
          'RegularItalic',
          'Italic',
        )
      return faceInFile(
        {
          families: isVariable ? [`${family} Variable`, family] : [family],
          names: [`${family.replaceAll(' ', '')}-${variant || 'Regular'}`],
          weight: isVariable ? span('wght', 400) : [Number(weight), Number(weight)],
          stretch: isVariable && axes.includes('wdth') ? span('wdth', 100) : [100, 100],
          ...(isVariable && { axes }),
          italic: style === 'italic',
          index: 0,
          ranges: parseUnicodeRange(subsets[subset] ?? subsets[`[${subset}]`] ?? ''),
        },
        join(folder, 'files', name),
        source,
      )
    })
}

const WEIGHT_NAMES = [
  '',
  'Thin',
  'ExtraLight',
  'Light',
  'Regular',
  'Medium',
  'SemiBold',
  'Bold',
  'ExtraBold',
  'Black',
]
const STANDARD_AXES = ['wdth', 'opsz', 'slnt']
const DEFAULT_PACKAGES = ['arimo', 'tinos', 'cousine']

/** The Fontsource packages that an import in `root` would find. */
export async function scanFontsource(root: string): Promise<FaceList> {
  const packages = new Map<string, string>()
  for (const modules of createRequire(join(root, 'index.js')).resolve.paths('@fontsource/any') ??
    []) {
    // Node's global folders are no part of the project.
    if (!join(root, '/').startsWith(join(dirname(modules), '/'))) continue
    for (const scope of ['@fontsource', '@fontsource-variable'].filter((name) =>
      existsSync(join(modules, name)),
    )) {
      for (const name of (await readdir(join(modules, scope))).sort()) {
        if (!packages.has(`${scope}/${name}`))
          packages.set(`${scope}/${name}`, join(modules, scope, name))
      }
    }
  }
  return {
    faces: (
      await Promise.all([...packages.values()].map((folder) => readPackage(folder, 'fontsource')))
    ).flat(),
    warnings: [],
  }
}

let defaults: Promise<FaceList> | undefined

export function scanDefaults(): Promise<FaceList> {
  const folderOf = (name: string): string =>
    dirname(createRequire(import.meta.url).resolve(`@fontsource/${name}`))
  return (defaults ??= Promise.all(
    DEFAULT_PACKAGES.map((name) => readPackage(folderOf(name), 'default')),
  ).then((faces) => ({ faces: faces.flat(), warnings: [] })))
}
