import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type * as Vite from 'vite'

// Required, not imported: webpack's persistent cache follows every import of a plugin, and would read all of Vite.

let vite: typeof Vite | undefined

/** The project's Vite. A framework may bring one that is out of our reach. */
export function findVite(): typeof Vite | undefined {
  try {
    // By its path, since Vite 6 gives `require` a deprecated build.
    vite ??= createRequire(import.meta.url)(
      fileURLToPath(import.meta.resolve('vite')),
    ) as typeof Vite
    return vite
  } catch {
    return undefined
  }
}
