import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Options } from '@svgbake/core'
import { configFilesIn } from '@svgbake/core/options/config-file'

/** Where a project's config file is now. */
export interface ConfigState {
  file: string | undefined
  /** The file, or every place where one may be created. */
  places: string[]
  /** Differs once the file has come, gone or changed. */
  stamp: string
}

export function configStateOf(root: string, configFile: Options['configFile']): ConfigState {
  if (configFile === false) return { file: undefined, places: [], stamp: '' }
  const file = configFile ? resolve(root, configFile) : configFilesIn(root).find(existsSync)
  if (!file) return { file, places: configFilesIn(root), stamp: '' }
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs
  return { file, places: [file], stamp: `${file} ${changed}` }
}
