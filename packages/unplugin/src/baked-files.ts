import { existsSync, utimesSync } from 'node:fs'
import { join, relative } from 'node:path'
import { hashOf, writeAtomically } from '@svgbake/core'
import { pruneFolder } from '@svgbake/core/cache'
import { asSvgName, toPosix } from './paths.ts'

/** Not under the `cache` option's folder, which may be off, or where a dev server does not serve. */
export const BAKED_FOLDER = 'node_modules/.cache/svgbake/baked'

/** Baked drawings as files, for the hosts that read an asset from the disk themselves. */
export class BakedFiles {
  #pruned: Promise<void> | undefined

  constructor(private readonly root: string) {}

  /** Gives the file's path. It ends in the source's: the host names the asset by it, and other plugins filter by it. */
  async write(source: string, svg: string): Promise<string> {
    const tail = toPosix(relative(this.root, asSvgName(source)))
      .replace(/^(?:\.\.\/|\w:\/)+/, '')
      .replace(/[#?%]/g, '_')
    const folder = join(this.root, BAKED_FOLDER, hashOf(svg).slice(0, 16))
    const file = join(folder, tail)
    // Before the first file is handed out, so that none goes while the host reads it.
    await (this.#pruned ??= pruneFolder(join(this.root, BAKED_FOLDER)))
    if (existsSync(file)) markUsed(folder)
    else await writeAtomically(file, svg)
    return toPosix(file)
  }
}

function markUsed(folder: string): void {
  try {
    utimesSync(folder, new Date(), new Date())
  } catch {
    // What is read-only is not pruned either.
  }
}
