import { existsSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { EnvironmentModuleNode, Plugin, ViteDevServer } from 'vite'
import type { Bakery, Channel } from '../bakery.ts'
import { toPosix } from '../paths.ts'

/** What each module and page of a dev server has read. Vite's graph holds no folder, no missing file and no failed module's files. */
export class DevReaders {
  #server: ViteDevServer | undefined
  /** By file or folder. */
  readonly #owners = new Map<string, Set<string>>()

  start(server: ViteDevServer, bakery: Bakery): void {
    server.watcher.on('all', () => bakery.refresh())
    this.#server = server
    this.#owners.clear()
  }

  follow(owner: string, channel: Channel): Channel {
    const server = this.#server
    if (!server) return channel
    const note = (path: string): void => {
      const key = toPosix(path)
      if (!this.#owners.has(key) && !key.startsWith(`${server.config.root}/`)) server.watcher.add(path)
      this.#owners.set(key, (this.#owners.get(key) ?? new Set<string>()).add(owner))
    }
    return {
      warn: channel.warn,
      watchFolder: note,
      watchFile(file) {
        note(file)
        // In the graph as well, by which vitest finds the tests to run again.
        if (existsSync(file)) channel.watchFile(file)
      },
    }
  }

  hooks(): Pick<Plugin, 'watchChange' | 'hotUpdate'> {
    const ownersOf = (file: string): string[] => [toPosix(file), toPosix(dirname(file))].flatMap(path => [...this.#owners.get(path) ?? []])
    const getServer = (): ViteDevServer | undefined => this.#server
    return {
      // Also where hot updates are off.
      watchChange(file, { event }) {
        const server = getServer()
        if (!server) return
        // Vite restarts by itself when the config file that it knows is edited.
        if (event === 'create' && /^svgbake\.config\./.test(basename(file)) && toPosix(dirname(file)) === server.config.root) void server.restart()
        for (const { moduleGraph } of Object.values(server.environments)) {
          for (const owner of ownersOf(file)) modulesOf(moduleGraph, owner).forEach(module => moduleGraph.invalidateModule(module))
        }
      },
      hotUpdate({ file, modules }) {
        const owners = ownersOf(file)
        if (owners.length === 0) return undefined
        if (this.environment.name === 'client' && owners.some(owner => owner.endsWith('.html'))) this.environment.hot.send({ type: 'full-reload' })
        return [...new Set([...modules, ...owners.flatMap(owner => modulesOf(this.environment.moduleGraph, owner))])]
      },
    }
  }
}

function modulesOf(graph: ViteDevServer['environments'][string]['moduleGraph'], owner: string): EnvironmentModuleNode[] {
  const module = graph.getModuleById(owner)
  return module ? [module] : [...graph.getModulesByFile(owner.replace(/\?.*/, '')) ?? []]
}
