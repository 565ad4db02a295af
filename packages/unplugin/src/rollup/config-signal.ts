import type { FSWatcher } from 'node:fs'
import { watch } from 'node:fs'
import { join } from 'node:path'
import { writeAtomically } from '@svgbake/core'
import { findConfigFile } from '@svgbake/core/options/config-file'
import type { HostBaker } from '../host-baker.ts'
import { BAKED_FOLDER } from '../baked-files.ts'

interface WatchContext {
  meta: { watchMode: boolean; rolldownVersion?: string }
  addWatchFile: (file: string) => void
}

/** Rolldown watches no file that is missing. So it watches one of ours, which changes when a config file appears. */
export class ConfigSignal {
  #watcher: FSWatcher | undefined

  /** At the start of each build. */
  async follow(context: WatchContext, { root, configFile }: HostBaker): Promise<void> {
    if (!context.meta.watchMode || !context.meta.rolldownVersion || configFile) return
    const file = join(root, BAKED_FOLDER, '../config-signal')
    // Where the cache cannot be written, the next change of any source finds the config.
    const signal = (): Promise<void> => writeAtomically(file, String(Date.now())).catch(() => {})
    if (!this.#watcher) {
      this.#watcher = watch(root, { persistent: false }, (_, name) => {
        if (name && join(root, name) === findConfigFile(root)) void signal()
      }).on('error', () => this.close())
      await signal()
    }
    context.addWatchFile(file)
  }

  close(): void {
    this.#watcher?.close()
    this.#watcher = undefined
  }
}
