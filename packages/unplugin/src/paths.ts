import { existsSync, readFileSync, readdirSync, realpathSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, isAbsolute, join, relative, resolve } from 'node:path'

export function toPosix(path: string): string {
  return path.replaceAll('\\', '/')
}

/** The name under which a host sees what is made of a source: that of an SVG file. */
export function asSvgName(path: string): string {
  return path.replace(/\.(?:svgz|frames|sprite)$/i, '.svg')
}

/** The path with its links followed, if there is something at it. */
export function findReal(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    return undefined
  }
}

/**
 * Whether a path that is named like a folder of ours is one. `./hero.sprite` may also be a script,
 * or a folder with an index.
 */
export function isFolderOfDrawings(path: string): boolean {
  try {
    return !readdirSync(path).some((name) => /^index\.[cm]?[jt]sx?$/.test(name))
  } catch {
    return false
  }
}

/** A folder, and all below it. */
export function foldersIn(folder: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []
  const below = entries.filter((entry) => entry.isDirectory())
  return [folder, ...below.flatMap(({ name }) => foldersIn(join(folder, name)))]
}

/** Finds a relative or absolute path without the cost of asking the host. */
export function findDirect(specifier: string, directory: string): string | undefined {
  return /^\.\.?[\\/]/.test(specifier) || isAbsolute(specifier)
    ? findReal(resolve(directory, toPosix(specifier)))
    : undefined
}

/**
 * Finds what a host's resolver does not, which is above all a folder: by its path, by a package's
 * `exports` or `imports`, or by `paths` in tsconfig.json.
 */
export async function findSource(
  specifier: string,
  directory: string,
): Promise<string | undefined> {
  if (specifier.startsWith('.') || isAbsolute(specifier)) return findDirect(specifier, directory)
  const imported = specifier.startsWith('#') && (await findInImports(specifier, directory))
  if (imported) return imported
  for (const folder of foldersFrom(directory)) {
    const found = await findInPackage(join(folder, 'node_modules'), specifier)
    if (found) return found
  }
  const { createPathsMatcher, getTsconfig } = await import('get-tsconfig')
  const tsconfig = getTsconfig(directory) ?? getTsconfig(directory, 'jsconfig.json')
  return (tsconfig ? createPathsMatcher(tsconfig)?.(specifier) : undefined)
    ?.map(findReal)
    .find(Boolean)
}

/** A folder, and each one above it. */
function foldersFrom(folder: string): string[] {
  const parent = dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)]
}

/** By `imports` in the nearest package.json. */
async function findInImports(specifier: string, directory: string): Promise<string | undefined> {
  const folder = foldersFrom(directory).find((each) => existsSync(join(each, 'package.json')))
  if (!folder) return undefined
  const { imports } = await import('resolve.exports')
  try {
    const [target] = imports(await readManifest(folder), specifier) ?? []
    return target && !target.startsWith('#') ? await findSource(target, folder) : undefined
  } catch {
    // The package has no such import.
    return undefined
  }
}

async function readManifest(folder: string): Promise<{ name: string }> {
  return JSON.parse(await readFile(join(folder, 'package.json'), 'utf8')) as { name: string }
}

async function findInPackage(modules: string, specifier: string): Promise<string | undefined> {
  const folder = join(modules, /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '')
  const { exports } = await import('resolve.exports')
  try {
    const manifest = await readManifest(folder)
    const [exported] =
      exports(manifest, `./${toPosix(relative(folder, join(modules, specifier)))}`) ?? []
    if (exported) return findReal(join(folder, exported))
  } catch {
    // No package, or one that does not export it.
  }
  return findReal(join(modules, specifier))
}

/** An address in CSS or HTML with the escapes of its path read, where they are escapes. */
export function decodePath(address: string): string {
  try {
    return address.replace(/^[^?#]*/, decodeURI)
  } catch {
    return address
  }
}

/** For a look at a file that may be missing, which the host reports, or be another plugin's invention. */
export function textOrEmpty(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return ''
  }
}
