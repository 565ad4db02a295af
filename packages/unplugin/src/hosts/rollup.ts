import { readFile } from 'node:fs/promises'
import { basename, relative } from 'node:path'
import type { Options } from '@svgbake/core'
import type { Plugin, PluginContext } from 'rollup'
import { HostBaker } from '../host-baker.ts'
import { beginBuild, endBuild, stopBrowser } from '../builds.ts'
import { createModule, isScript, reexport } from '../modules.ts'
import { asSvgName, toPosix } from '../paths.ts'
import type { Request } from '../request.ts'
import { parseRequest, queryFor, REQUEST_PATTERN } from '../request.ts'
import { channelOf, locate, resolveAgain, VIRTUAL, virtualId, withPlace } from '../rollup-hooks.ts'
import { UsageGuesses } from '../usage-guesses.ts'

function svgbake(options?: Options): Plugin {
  const hostBaker = new HostBaker(options, process.cwd())
  const requests = new Map<string, Request>()
  /** The plain imports, by the file that other plugins get for them. */
  const offered = new Map<string, Request>()
  let guesses: UsageGuesses

  async function offer(context: PluginContext, request: Request): Promise<string> {
    const id = (await hostBaker.fileOf(request, channelOf(context))) + request.hostQuery
    offered.set(id, request)
    return id
  }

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
    buildStart({ plugins }) {
      guesses = new UsageGuesses(plugins)
      hostBaker.refresh()
      hostBaker.warnings.hold()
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
            requests.set(key, { ...request, usage: request.usage ?? 'image' })
            return key
          }
          const guessed = guesses.guess(request)
          const file = await offer(this, guessed)
          guesses.remember(file, guessed)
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
    // Last, so that it sees what the other plugins have made of a file.
    transform: {
      order: 'post',
      filter: { id: /\.svg(?:\?|$)/i },
      async handler(code, id) {
        const request = offered.get(id)
        if (!request) return undefined
        const map = { mappings: '' } as const
        if (/^\W*</.test(code)) {
          if (request.hostQuery) return undefined
          return { code: emit(this, request, await readFile(id)), map }
        }
        const corrected = guesses.correct(id, code)
        if (!corrected) return undefined
        if (corrected.form) return { code: emit(this, request, await readFile(id)), map }
        const other = await withPlace(request.path, () => offer(this, corrected))
        return other === id ? undefined : { code: reexport(other), map }
      },
    },
    async buildEnd(error) {
      hostBaker.warnings.release().forEach(channelOf(this).warn)
      const summary = endBuild(hostBaker)
      if (summary && !error) this.info(summary)
      if (!this.meta.watchMode) await stopBrowser()
    },
    closeWatcher: stopBrowser,
  }
}

export default svgbake
export { svgbake as 'module.exports' }
