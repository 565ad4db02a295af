import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { messageOf } from '@svgbake/svg/problems'
import type { AcceptedPlugin } from 'postcss'
import type LoadConfig from 'postcss-load-config'
import type { UserConfig } from 'vite'
import { findVite } from './installed.ts'

/** Options given inline stop Vite's search for a PostCSS config, so the search is made here, as Vite makes it. */
export async function readPostcssConfig({
  css,
  root = '.',
}: UserConfig): Promise<{ plugins: AcceptedPlugin[] }> {
  const given = css?.postcss
  if (typeof given === 'object') return { ...given, plugins: [...(given.plugins ?? [])] }
  try {
    const { options, plugins } = await search(resolve(given ?? root), resolve(root))
    return { ...options, plugins: [...plugins] as AcceptedPlugin[] }
  } catch (cause) {
    if (isNotFound(cause)) return { plugins: [] }
    throw new Error(`Failed to load PostCSS config: ${messageOf(cause)}`, { cause })
  }
}

async function search(start: string, root: string): ReturnType<typeof LoadConfig> {
  const load = createRequire(import.meta.url)('postcss-load-config') as typeof LoadConfig
  try {
    const found = await load({}, start)
    if (found.file.startsWith(root)) return found
  } catch (error) {
    if (isNotFound(error)) throw error
  }
  // That config, sound or broken, may lie above the workspace, where Vite stops. Only now is Vite
  // asked where that is, because asking may load a second copy of it.
  return load({}, start, { stopDir: findVite()?.searchForWorkspaceRoot(root) })
}

function isNotFound(error: unknown): boolean {
  return messageOf(error).includes('No PostCSS Config found')
}
