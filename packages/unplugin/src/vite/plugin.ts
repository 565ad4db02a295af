import { join } from 'node:path'
import type { Options } from '@svgbake/core'
import { formatProblem, SvgbakeError } from '@svgbake/svg/problems'
import type { Plugin, ResolvedConfig, ViteBuilder, ViteDevServer } from 'vite'
import type { Channel } from '../channel.ts'
import { BAKED_FOLDER } from '../baked-files.ts'
import { SILENT } from '../channel.ts'
import { HostBaker } from '../host-baker.ts'
import { endBuild, stopBrowser } from '../builds.ts'
import { toPosix } from '../paths.ts'
import { channelOf, withPlace } from '../rollup-hooks.ts'
import { ConfigSignal } from '../rollup/config-signal.ts'
import { UsageGuesses } from '../usage-guesses.ts'
import { bakeStyleSheets } from './css.ts'
import { DevReaders } from './dev.ts'
import { bakeImports, correctUsage } from './imports.ts'
import { findVite } from './installed.ts'
import { nameSources } from './manifest.ts'
import { inlineLimitOf } from './inlining.ts'
import { bakeNewUrls } from './new-url.ts'
import type { ViteContext } from './references.ts'
import { createRewrite } from './references.ts'
import { bakeVueTemplates } from './vue.ts'

/** The first of them bakes imports and HTML, and works alone too. */
export function createVitePlugins(options: Options | undefined): Plugin[] {
  const readers = new DevReaders()
  /** The source of each baked file that was asked for without options. */
  const sources = new Map<string, string>()
  const configSignal = new ConfigSignal()
  let config: ResolvedConfig
  let vite: ViteContext
  /** Set while several environments are built as one app. */
  let app: ViteBuilder | undefined
  const getContext = (): ViteContext => vite

  async function finish(failed: boolean, keepBrowser = false): Promise<void> {
    app = undefined
    const summary = endBuild(readers)
    if (summary && !failed) config.logger.info(summary)
    if (!keepBrowser) await stopBrowser()
  }

  const main: Plugin = {
    name: 'svgbake',
    enforce: 'pre',
    sharedDuringBuild: true,
    // A worker is bundled apart, with plugins of its own.
    config: () => ({
      worker: {
        plugins: () => [
          { name: 'svgbake', enforce: 'pre', ...bakeImports(getContext) },
          bakeNewUrls(getContext),
          correctUsage(getContext),
        ],
      },
    }),
    configResolved: {
      order: 'pre',
      async handler(resolved) {
        // The peer range does not hold for a framework that brings its own copy.
        if (!resolved.environments)
          throw new SvgbakeError({
            code: 'OLD_HOST',
            message: 'svgbake needs Vite 6.3 or later, and this is an earlier one.',
            remedy:
              'Update Vite, or the framework that brings it. Until then, `svgbake bake` works without a bundler.',
          })
        config = resolved
        dropHtmlHookInSvelteKit(config)
        const hostBaker = new HostBaker(options, config.root)
        vite = {
          hostBaker,
          guesses: new UsageGuesses(config.plugins, inlineLimitOf(config)),
          root: config.root,
          publicDir: config.publicDir,
          aliases: config.resolve.alias,
          follow: (owner, channel) => readers.follow(owner, channel),
          async fileOf(request, channel) {
            const file = await hostBaker.fileOf(request, channel)
            if (request.ourQuery.length === 0) sources.set(file, request.path)
            return file
          },
        }
        config.server.fs.allow.push(toPosix(join(hostBaker.root, BAKED_FOLDER)))
        // The dev server restarts when one of these changes.
        if (hostBaker.configFile) config.configFileDependencies.push(toPosix(hostBaker.configFile))
        // A misspelt option shows at the start. A watcher must live to see it mended.
        if (!config.build.watch) await hostBaker.baker.settings()
      },
    },
    async configureServer(server) {
      const { hostBaker } = vite
      readers.start(server, hostBaker)
      const { inspectInDev } = await import('../inspector.ts')
      const { track } = inspectInDev(server, hostBaker.baker)
      // The inspector shows sources, so it gets only what the server itself would serve.
      hostBaker.onRequest = (request) => {
        if (isServed(server, toPosix(request.path))) track(request)
      }
    },
    ...bakeImports(getContext),
    hotUpdate(update) {
      return readers.hotUpdate(this.environment, update)
    },
    transformIndexHtml: {
      order: 'pre',
      async handler(html, { filename }) {
        if (!/\.(?:svgz?|frames|sprite)\b/i.test(html)) return undefined
        const { rewriteHtml } = await import('./html.ts')
        const devChannel: Channel = {
          ...SILENT,
          warn: (warning) => config.logger.warn(formatProblem(warning)),
        }
        const channel =
          this && 'addWatchFile' in this
            ? channelOf(this as Parameters<typeof channelOf>[0])
            : devChannel
        return withPlace(filename, () =>
          rewriteHtml(html, createRewrite(vite, filename, filename, channel)),
        )
      },
    },
    buildApp: {
      order: 'pre',
      async handler(builder) {
        app = builder
      },
    },
    async buildStart() {
      if (this.environment.mode !== 'build') return
      vite.hostBaker.beginBuild(readers)
      await configSignal.follow(this, vite.hostBaker)
    },
    // Also called when a build fails, and when the dev server closes.
    async buildEnd(error) {
      vite.hostBaker.warnings.release().forEach(channelOf(this).warn)
      const othersWait = Object.values(app?.environments ?? {}).some(
        ({ name, isBuilt }) => !isBuilt && name !== this.environment.name,
      )
      if (error || !othersWait)
        await finish(Boolean(error), this.environment.mode === 'build' && this.meta.watchMode)
    },
    generateBundle: nameSources(sources),
    closeWatcher() {
      configSignal.close()
      return stopBrowser()
    },
  }

  // A framework may build only some of its environments.
  const afterApp: Plugin = {
    name: 'svgbake:after-app',
    sharedDuringBuild: true,
    buildApp: {
      order: 'post',
      async handler({ environments }) {
        if (app && Object.values(environments).some(({ isBuilt }) => isBuilt)) await finish(false)
      },
    },
  }
  return [
    main,
    bakeStyleSheets(getContext),
    bakeNewUrls(getContext),
    bakeVueTemplates(getContext),
    correctUsage(getContext),
    afterApp,
  ]
}

function isServed({ config, environments }: ViteDevServer, file: string): boolean {
  const allowed = findVite()?.isFileLoadingAllowed?.(environments.client.config, file)
  return allowed ?? file.startsWith(`${config.root}/`)
}

/** SvelteKit has no index.html, and warns of every plugin that would change one. */
function dropHtmlHookInSvelteKit({ plugins }: ResolvedConfig): void {
  if (!plugins.some(({ name }) => name.startsWith('vite-plugin-sveltekit'))) return
  for (const plugin of plugins) if (plugin.name === 'svgbake') delete plugin.transformIndexHtml
}
