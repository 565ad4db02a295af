import { readFile } from 'node:fs/promises'
import { basename, relative } from 'node:path'
import type { Options } from '@svgbake/core'
import type { Plugin, PluginContext } from 'rollup'
import { HostBaker } from '../host-baker.ts'
import { beginBuild, endBuild, stopBrowser } from '../builds.ts'
import { createModule, isScript } from '../modules.ts'
import { asSvgName, toPosix } from '../paths.ts'
import type { Request } from '../request.ts'
import { parseRequest, queryFor, REQUEST_PATTERN } from '../request.ts'
import { channelOf, locate, resolveAgain, VIRTUAL, virtualId, withPlace } from '../rollup-hooks.ts'

function svgbake(options?: Options): Plugin {
  const hostBaker = new HostBaker(options, process.cwd())
  const requests = new Map<string, Request>()
  /** The plain imports, by the file that other plugins get for them. */
  const offered = new Map<string, Request>()

  function emit(context: PluginContext, { path, fragment }: Request, source: Buffer): string {
    const reference = context.emitFile({
      type: 'asset',
      name: basename(asSvgName(path)),
      originalFileName: toPosix(relative(hostBaker.root, path)),
      source,
    })
    return `export default import.meta.ROLLUP_FILE_URL_${reference}${fragment && ` + ${JSON.stringify(fragment)}`}\n`
  }

  return {
    name: 'svgbake',
    buildStart() {
      hostBaker.refresh()
      beginBuild(hostBaker)
    },
    resolveId: {
      order: 'pre',
      filter: { id: REQUEST_PATTERN },
      handler(id, importer, { custom }) {
        if (!importer || custom?.svgbake || id.startsWith('\0') || offered.has(id)) return
        return withPlace(importer, async () => {
          const request = await locate(this, parseRequest(id), importer)
          if (!request) return undefined
          if (request.form || request.fragment) {
            const key = virtualId(request, hostBaker.root)
            requests.set(key, request)
            return key
          }
          const file = (await hostBaker.fileOf(request, channelOf(this))) + request.hostQuery
          offered.set(file, request)
          return file
        })
      },
    },
    ...resolveAgain,
    load: {
      filter: { id: VIRTUAL },
      handler(id) {
        const request = requests.get(id)
        const channel = channelOf(this)
        return (
          request &&
          withPlace(request.path, async () =>
            isScript(request)
              ? createModule(
                  request,
                  hostBaker,
                  channel,
                  () => toPosix(request.path) + queryFor(request, 'no-inline') + request.fragment,
                )
              : emit(this, request, await hostBaker.contentOf(request, channel)),
          )
        )
      },
    },
    // Last, so that it takes only what no other plugin has made a module of.
    transform: {
      order: 'post',
      filter: { id: /\.svg$/i, code: /^\W*</ },
      async handler(_, id) {
        const request = offered.get(id)
        return request && { code: emit(this, request, await readFile(id)), map: { mappings: '' } }
      },
    },
    async buildEnd(error) {
      const summary = endBuild(hostBaker)
      if (summary && !error) this.info(summary)
      if (!this.meta.watchMode) await stopBrowser()
    },
    closeWatcher: stopBrowser,
  }
}

export default svgbake
export { svgbake as 'module.exports' }
