import { stat } from 'node:fs/promises'
import { basename, join, relative } from 'node:path'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import glob from 'fast-glob'

/** A file of a sprite folder, and what it is called in the sheet. */
export interface SpriteSource {
  file: string
  /** The file's name without its extension. */
  name: string
  id: string
  viewId: string
}

/** The SVG files in a folder and below it, in an order that is the same on every machine. */
export async function findSpriteSources(folder: string): Promise<SpriteSource[]> {
  const filesByName = new Map<string, string>()
  for (const file of await listFiles(folder)) {
    // macOS may store "é" as two characters, where source code has one.
    const name = basename(file)
      .replace(/\.svgz?$/i, '')
      .normalize()
    const earlier = filesByName.get(name)
    if (earlier) {
      throw new SvgbakeError({
        code: 'SYMBOL_NAME_TAKEN',
        message: `${relative(folder, earlier)} and ${relative(folder, file)} would both be the symbol "${name}".`,
        remedy: 'Rename or remove one of them.',
        file,
      })
    }
    filesByName.set(name, file)
  }
  if (filesByName.size === 0) {
    throw new SvgbakeError({
      code: 'NO_SYMBOLS',
      message: 'The folder holds no SVG files.',
      remedy: 'Put one .svg or .svgz file a symbol into it.',
      file: folder,
    })
  }
  return giveIds(filesByName)
}

async function listFiles(folder: string): Promise<string[]> {
  const unreadable = (message: string): SvgbakeError =>
    new SvgbakeError({
      code: 'UNREADABLE',
      message,
      remedy: 'Give a folder of SVG files, and check its permissions.',
      file: folder,
    })
  const entry = await stat(folder).catch(() => undefined)
  if (!entry) throw unreadable('There is no such folder.')
  if (!entry.isDirectory()) throw unreadable('This is not a folder.')
  // `onlyFiles` would pass over a link that leads nowhere, which should be reported.
  const paths = await glob('**/*.{svg,svgz}', {
    cwd: folder,
    caseSensitiveMatch: false,
    onlyFiles: false,
    markDirectories: true,
  }).catch((error: unknown) => {
    throw unreadable(`The folder cannot be read (${messageOf(error)}).`)
  })
  return paths
    .filter((path) => !path.endsWith('/'))
    .sort()
    .map((path) => join(folder, path))
}

/** A name that needs no escaping in an address is its own id. The other ids make way for those. */
function giveIds(filesByName: Map<string, string>): SpriteSource[] {
  const plainNames = new Set([...filesByName.keys()].filter((name) => name === toId(name)))
  const taken = new Set(plainNames)
  return [...filesByName].map(([name, file]) => {
    const id = plainNames.has(name) ? name : takeFreeId(toId(name), taken)
    return { file, name, id, viewId: takeFreeId(`${id}-view`, taken) }
  })
}

function toId(name: string): string {
  return name.replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, '-')
}

function takeFreeId(wanted: string, taken: Set<string>): string {
  let id = wanted
  for (let number = 2; taken.has(id); number++) id = `${wanted}-${number}`
  taken.add(id)
  return id
}
