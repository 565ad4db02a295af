import { existsSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import type {
  DevEnvironment,
  EnvironmentModuleNode,
  FSWatcher,
  HotUpdateOptions,
  ViteDevServer,
} from 'vite'
import type { Channel } from '../channel.ts'
import type { HostBaker } from '../host-baker.ts'
import { toPosix } from '../paths.ts'

/**
 * What each module and page of a dev server has read. Vite's graph holds no folder, no missing file
 * and no failed module's files.
 */
export class DevReaders {
  /** Those of the open servers: a framework may give one plugin to two. */
  readonly #watchers = new Map<FSWatcher, string>()
  /** By file or folder. */
  readonly #owners = new Map<string, Set<string>>()

  start(server: ViteDevServer, hostBaker: HostBaker): void {
    const { watcher } = server
    this.#watchers.set(watcher, server.config.root)
    const close = watcher.close.bind(watcher)
    // A path that is added to a closed watcher opens it again.
    watcher.close = () => {
      this.#watchers.delete(watcher)
      return close()
    }
    // Here and not in `hotUpdate`, which a server without hot updates never calls.
    watcher.on('all', (_, file) => {
      const { configFile } = hostBaker
      hostBaker.refresh()
      // Vite restarts by itself for the config file that it knows.
      if (!configFile && hostBaker.configFile) void server.restart()
      for (const environment of Object.values(server.environments)) {
        for (const module of this.#ownersOf(file).flatMap((owner) => modulesOf(environment, owner)))
          environment.moduleGraph.invalidateModule(module)
      }
    })
  }

  follow(owner: string, channel: Channel): Channel {
    if (this.#watchers.size === 0) return channel
    const note = (path: string): void => {
      const key = toPosix(path)
      for (const [watcher, root] of this.#watchers) {
        if (!key.startsWith(`${root}/`)) watcher.add(path)
      }
      this.#owners.set(key, (this.#owners.get(key) ?? new Set<string>()).add(owner))
    }
    return {
      warn: channel.warn,
      watchFolder: note,
      watchFile(file) {
        note(file)
        // In the graph as well, by which vitest finds the tests to run again. Vite takes it for an
        // import, so it must be a file.
        if (existsSync(file) && statSync(file).isFile()) channel.watchFile(file)
      },
    }
  }

  /** The modules to update beside those that Vite knows. */
  hotUpdate(
    environment: DevEnvironment,
    { file, modules }: HotUpdateOptions,
  ): EnvironmentModuleNode[] | undefined {
    const owners = this.#ownersOf(file)
    if (owners.length === 0) return undefined
    if (environment.name === 'client' && owners.some((owner) => owner.endsWith('.html')))
      environment.hot.send({ type: 'full-reload' })
    return [...new Set([...modules, ...owners.flatMap((owner) => modulesOf(environment, owner))])]
  }

  #ownersOf(file: string): string[] {
    return [file, dirname(file)].flatMap((path) => [...(this.#owners.get(toPosix(path)) ?? [])])
  }
}

function modulesOf({ moduleGraph: graph }: DevEnvironment, owner: string): EnvironmentModuleNode[] {
  const module = graph.getModuleById(owner)
  return module ? [module] : [...(graph.getModulesByFile(owner.replace(/\?.*/, '')) ?? [])]
}
