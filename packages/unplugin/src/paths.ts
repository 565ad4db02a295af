import { realpathSync } from 'node:fs'
import { dirname, isAbsolute, join, resolve } from 'node:path'

export function toPosix(path: string): string {
  return path.replaceAll('\\', '/')
}

/** The name under which a host sees what is made of a source: that of an SVG file. */
export function asSvgName(path: string): string {
  return path.replace(/\.(?:svgz|frames)$/i, '.svg')
}

/** The path with its links followed, if there is something at it. */
export function findReal(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  }
  catch {
    return undefined
  }
}

/** Finds a relative or absolute path without the cost of asking the host. */
export function findDirect(specifier: string, directory: string): string | undefined {
  return /^\.\.?[\\/]/.test(specifier) || isAbsolute(specifier) ? findReal(resolve(directory, toPosix(specifier))) : undefined
}

/** Finds what a host's resolver does not, which is above all a folder: by its path, in a package, or by `paths` in tsconfig.json. */
export async function findSource(specifier: string, directory: string): Promise<string | undefined> {
  if (specifier.startsWith('.') || isAbsolute(specifier)) return findDirect(specifier, directory)
  for (let folder = directory, previous; folder !== previous; previous = folder, folder = dirname(folder)) {
    const found = findReal(join(folder, 'node_modules', specifier))
    if (found) return found
  }
  const { createPathsMatcher, getTsconfig } = await import('get-tsconfig')
  const tsconfig = getTsconfig(directory) ?? getTsconfig(directory, 'jsconfig.json')
  return (tsconfig ? createPathsMatcher(tsconfig)?.(specifier) : undefined)?.map(findReal).find(Boolean)
}

/** An address in CSS or HTML with the escapes of its path read, where they are escapes. */
export function decodePath(address: string): string {
  try {
    return address.replace(/^[^?#]*/, decodeURI)
  }
  catch {
    return address
  }
}
