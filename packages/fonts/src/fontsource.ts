import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Face, FaceDescription, FontSource } from './face.ts'
import type { Range } from './ranges.ts'
import { parseUnicodeRange } from './ranges.ts'
import type { FaceList } from './sources.ts'
import { faceInFile } from './sources.ts'

/** A package's `metadata.json`. */
interface Metadata {
  id: string
  family: string
  variable?: false | Record<string, { min: string; max: string }>
}

const SCOPES = ['@fontsource', '@fontsource-variable']
const DEFAULT_PACKAGES = ['arimo', 'tinos', 'cousine']
const STANDARD_AXES = ['wdth', 'opsz', 'slnt']
const WEIGHT_NAMES: Record<string, string> = {
  100: 'Thin',
  200: 'ExtraLight',
  300: 'Light',
  500: 'Medium',
  600: 'SemiBold',
  700: 'Bold',
  800: 'ExtraBold',
  900: 'Black',
}

/**
 * What follows the id in a file's name. The variant is a weight, or in a variable font an axis,
 * `standard` or `full`.
 */
const FILE_NAME = /^(?<subset>.+)-(?<variant>\d+|[a-z]+)-(?<style>normal|italic)\.woff2$/

async function readJson<T>(file: string): Promise<T | undefined> {
  try {
    return JSON.parse(await readFile(file, 'utf8')) as T
  } catch {
    return undefined
  }
}

/** The file for one axis also has the weight axis. */
function hasAxis(variant: string, axis: string): boolean {
  if (axis === 'ital') return false
  if (axis === 'wght' || variant === 'full') return true
  return variant === 'standard' ? STANDARD_AXES.includes(axis) : variant === axis.toLowerCase()
}

function describeVariant(
  { family, variable }: Metadata,
  variant: string,
): Pick<FaceDescription, 'families' | 'weight' | 'stretch' | 'axes'> {
  const weight = Number(variant)
  if (!Number.isNaN(weight))
    return { families: [family], weight: [weight, weight], stretch: [100, 100] }
  const limits = variable || {}
  const axes = Object.keys(limits).filter((axis) => hasAxis(variant, axis))
  const rangeOf = (axis: string, normal: number): Range =>
    axes.includes(axis) ? [Number(limits[axis]!.min), Number(limits[axis]!.max)] : [normal, normal]
  return {
    families: [`${family} Variable`, family],
    weight: rangeOf('wght', 400),
    stretch: rangeOf('wdth', 100),
    axes,
  }
}

/** A package has a file for each range, weight and style, and its name says which: none has to be opened. */
async function readPackage(folder: string, source: FontSource): Promise<Face[]> {
  const metadata = await readJson<Metadata>(join(folder, 'metadata.json'))
  if (!metadata?.id || !metadata.family) return []
  const subsets = (await readJson<Record<string, string>>(join(folder, 'unicode.json'))) ?? {}
  const ranges = new Map(
    Object.entries(subsets).map(([name, text]) => [name, parseUnicodeRange(text)]),
  )
  const names = await readdir(join(folder, 'files')).catch(() => [])
  // Ranges overlap in a few characters, and Fontsource's style sheets give those to the Latin file.
  const rank = (name: string): number => (/-latin-(?!ext)/.test(name) ? 0 : 1)
  names.sort().sort((a, b) => rank(a) - rank(b))
  return names.flatMap((name) => {
    const { subset, variant, style } =
      FILE_NAME.exec(name.slice(metadata.id.length + 1))?.groups ?? {}
    if (!subset || !variant) return []
    const italic = style === 'italic'
    const styleName = (WEIGHT_NAMES[variant] ?? '') + (italic ? 'Italic' : '')
    const description = {
      ...describeVariant(metadata, variant),
      names: [`${metadata.family.replaceAll(' ', '')}-${styleName || 'Regular'}`],
      italic,
      index: 0,
      ranges: ranges.get(subset) ?? ranges.get(`[${subset}]`),
    }
    return faceInFile(description, join(folder, 'files', name), source)
  })
}

async function readPackages(folders: string[], source: FontSource): Promise<FaceList> {
  const faces = await Promise.all(folders.map((folder) => readPackage(folder, source)))
  return { faces: faces.flat(), warnings: [] }
}

/** The Fontsource packages that an import in `root` would find. */
export async function scanFontsource(root: string): Promise<FaceList> {
  const searched = createRequire(join(root, 'index.js')).resolve.paths('@fontsource/any') ?? []
  const folders = new Map<string, string>()
  for (const modules of searched) {
    // Node's global folders are no part of the project.
    if (!join(root, '/').startsWith(join(dirname(modules), '/'))) continue
    for (const scope of SCOPES.filter((name) => existsSync(join(modules, name)))) {
      for (const id of (await readdir(join(modules, scope))).sort()) {
        if (!folders.has(`${scope}/${id}`)) folders.set(`${scope}/${id}`, join(modules, scope, id))
      }
    }
  }
  return readPackages([...folders.values()], 'fontsource')
}

let defaults: Promise<FaceList> | undefined

/** The packages that come with svgbake. */
export function scanDefaults(): Promise<FaceList> {
  const folderOf = (id: string): string =>
    dirname(createRequire(import.meta.url).resolve(`@fontsource/${id}`))
  defaults ??= readPackages(DEFAULT_PACKAGES.map(folderOf), 'default')
  return defaults
}
