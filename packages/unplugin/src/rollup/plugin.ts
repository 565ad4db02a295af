import { readFile } from 'node:fs/promises'
import { basename, relative } from 'node:path'
import type { Options } from '@svgbake/core'
import type { Plugin, PluginContext } from 'rollup'
import { aliasesOf, applyAlias } from '../aliases.ts'
import { HostBaker } from '../host-baker.ts'
import { endBuild, stopBrowser } from '../builds.ts'
import { createModule, isScript, reexport } from '../modules.ts'
import { asSvgName, toPosix } from '../paths.ts'
import type { Request } from '../request.ts'
import { parseRequest, queryFor, REQUEST_PATTERN, unansweredComponent } from '../request.ts'
import { channelOf, locate, resolveAgain, VIRTUAL, virtualId, withPlace } from '../rollup-hooks.ts'
import { usageOfType } from '../usage.ts'
import { UsageGuesses } from '../usage-guesses.ts'
import { ConfigSignal } from './config-signal.ts'

/** What Rolldown does by itself, and Rollup leaves to plugins. */
interface RolldownOptions {
  moduleTypes?: Record<string, string>
  resolve?: { alias?: Record<string, unknown> }
}

/** For Rolldown too. */
export function createRollupPlugin(options: Options | undefined): Plugin {
  const hostBaker = new HostBaker(options, process.cwd())
  const requests = new Map<string, Request>()
  /** The plain imports, by the file that other plugins get for them. */
  const offered = new Map<string, Request>()
  const configSignal = new ConfigSignal()
  let guesses: UsageGuesses
  let rolldown: RolldownOptions = {}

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
    options(given) {
      rolldown = given as RolldownOptions
    },
    buildStart({ plugins }) {
      guesses = new UsageGuesses(plugins)
      hostBaker.beginBuild()
      return configSignal.follow(this, hostBaker)
    },
    resolveId: {
      order: 'pre',
      filter: { id: REQUEST_PATTERN },
      handler(id, importer, { custom }) {
        if (!importer || custom?.svgbake || id.startsWith('\0') || offered.has(id)) return
        return withPlace(importer, async () => {
          const asked = parseRequest(id)
          const path = applyAlias(asked.path, aliasesOf(rolldown.resolve?.alias))
          const request = await locate(this, { ...asked, path }, importer)
          if (!request) return undefined
          if (request.form || request.fragment) {
            const key = virtualId(request, hostBaker.root)
            requests.set(key, { ...request, usage: request.usage ?? 'image' })
            return key
          }
          const guessed = guesses.guess({
            ...request,
            usage: request.usage ?? usageOfType(rolldown.moduleTypes?.['.svg']),
          })
          const file = await offer(this, guessed)
          guesses.remember(file, guessed)
          return file
        })
      },
    },
    ...resolveAgain,
    load: {
      order: 'post',
      filter: { id: [VIRTUAL, /\.svg\?/i] },
      handler(id) {
        // Rollup itself would look for a file with the query in its name.
        if (offered.has(id)) return readFile(id.replace(/\?.*/, ''), 'utf8')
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
        if (!request || rolldown.moduleTypes?.['.svg']) return undefined
        const file = id.replace(/\?.*/, '')
        const map = { mappings: '' } as const
        if (/^\W*</.test(code)) {
          const unanswered = unansweredComponent(request)
          if (unanswered) channelOf(this).warn(unanswered)
          return { code: emit(this, request, await readFile(file)), map }
        }
        const corrected = guesses.correct(id, code, channelOf(this))
        if (!corrected) return undefined
        if (corrected.form) return { code: emit(this, request, await readFile(file)), map }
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
    closeWatcher() {
      configSignal.close()
      return stopBrowser()
    },
  }
}
