import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Baker, BakeResult, Options } from '@svgbake/core'
import { createBaker, hashOf } from '@svgbake/core'
import { errorInFile, formatProblem } from '@svgbake/svg/problems'
import { createVitePlugin } from 'unplugin'
import type { Plugin, ResolvedConfig } from 'vite'
import { createModule } from '../modules.ts'
import type { Request } from '../request.ts'
import { parseRequest, REQUEST_PATTERN } from '../request.ts'

/** An import becomes a virtual module that watches the sources and re-exports the baked file. */
const PREFIX = '\0svgbake:'

const plugin = createVitePlugin<Options | undefined, false>((options) => {
  const requests = new Map<string, Request>()
  const baked: BakeResult[] = []
  let baker: Baker
  let config: ResolvedConfig

  async function isOurs({ path, isFolder, hasOurQuery }: Request): Promise<boolean> {
    const settings = await baker.settings()
    return !settings.excludes(path) && (settings.includes(path) ?? (isFolder || hasOurQuery || !path.includes('/node_modules/')))
  }

  const vite: Partial<Plugin> = {
    async configResolved(resolved) {
      config = resolved
      baker ??= createBaker({ root: config.root, ...options })
      // The dev server restarts when one of these changes.
      const { configFile } = await baker.settings()
      if (configFile) config.configFileDependencies.push(configFile)
    },
    resolveId: {
      filter: { id: REQUEST_PATTERN },
      async handler(id, importer, settings) {
        if (!importer || importer.startsWith(PREFIX) || importer.endsWith('.html') || id.startsWith('\0')) return
        const request = parseRequest(id)
        // The dependency scanner must not open a folder, and has no use for a drawing.
        if ('scan' in settings && settings.scan) return request.isFolder ? { id, external: true } : undefined
        if (request.leftAlone) return this.resolve(request.path + request.hostQuery, importer)
        const path = request.isFolder
          ? [resolve(dirname(importer), request.path), join(config.root, request.path)].find(existsSync)
          : (await this.resolve(request.path, importer))?.id
        if (!path || !existsSync(path) || !await isOurs({ ...request, path })) return
        const key = `${PREFIX}${hashOf(JSON.stringify({ ...request, path }))}.js`
        requests.set(key, { ...request, path })
        return key
      },
    },
    load: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      async handler(id) {
        const request = requests.get(id)
        if (!request) return
        // Before baking, so that mending a broken file is noticed. Watching a folder breaks the dev server.
        if (!request.isFolder || config.command === 'build') this.addWatchFile(request.path)
        const module = await createModule(request, baker).catch((error: unknown) => this.error(errorInFile(error, request.path)))
        for (const file of module.outcome.dependencies.filter(existsSync)) this.addWatchFile(file)
        for (const warning of module.outcome.warnings) this.warn(formatProblem(warning))
        if (module.baked && config.command === 'build') baked.push(module.baked)
        return module.code
      },
    },
    // A frame that is added is nobody's dependency yet.
    hotUpdate({ file, modules }) {
      const folders = [...requests].filter(([, { isFolder, path }]) => isFolder && resolve(path) === resolve(dirname(file)))
      if (folders.length > 0) return [...modules, ...folders.flatMap(([id]) => this.environment.moduleGraph.getModuleById(id) ?? [])]
    },
    // Also called when a build fails, and when the dev server closes.
    async buildEnd(error) {
      await baker.close()
      const results = baked.splice(0)
      if (error || results.length === 0) return
      const saved = results.reduce((sum, { sourceBytes, svg }) => sum + sourceBytes - Buffer.byteLength(svg), 0)
      const change = `${Math.abs(saved).toLocaleString('en-US')} bytes ${saved < 0 ? 'added' : 'saved'}`
      config.logger.info(`svgbake: ${results.length} baked, ${change}, ${results.filter(result => result.cached).length} from the cache`)
    },
  }
  return { name: 'svgbake', enforce: 'pre', vite }
})

export default plugin
export { plugin as 'module.exports' }
