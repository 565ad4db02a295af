import type { Baker } from '@svgbake/core'
import type { LiveInspector, Tracked } from '@svgbake/inspector/live'
import colors from 'picocolors'
import type { Connect, ViteDevServer } from 'vite'

const FOLDER = '__svgbake'

/** Serves the inspector in Vite's dev server. Until its page is first asked for, this only keeps a list of requests. */
export function inspectInDev(
  server: ViteDevServer,
  baker: Baker,
): { track: (request: Tracked) => void } {
  const early = new Map<string, Tracked>()
  let inspector: LiveInspector | undefined
  let loading: Promise<LiveInspector> | undefined

  async function load(): Promise<LiveInspector> {
    const { LiveInspector } = await import('@svgbake/inspector/live')
    const loaded = (inspector = new LiveInspector(baker, server.config.root))
    for (const request of early.values()) loaded.track(request)
    early.clear()
    server.watcher.on('all', (_, file) => loaded.fileChanged(file))
    return loaded
  }

  // Also under `base`, which may be all that a proxy or a framework passes on to Vite.
  const mounts = [`/${FOLDER}`, server.config.base + FOLDER]
  server.middlewares.use((request, response, next) => {
    const [path = ''] = (request.url ?? '').split('?')
    const mount = mounts.find((mount) => path === mount || path.startsWith(`${mount}/`))
    if (!mount) return next()
    if (path === mount) return void response.writeHead(302, { location: `${FOLDER}/` }).end()
    const respond = (): void =>
      void (loading ??= load())
        .then((loaded) => loaded.respond(path.slice(mount.length + 1), request, response))
        .catch(next)
    // Vite 6 checks `server.allowedHosts` only after the middleware of plugins. Later versions do it first.
    const hostCheck = server.middlewares.stack.find(
      ({ handle }) => 'name' in handle && handle.name === 'viteHostCheckMiddleware',
    )
    if (hostCheck) (hostCheck.handle as Connect.NextHandleFunction)(request, response, respond)
    else respond()
  })

  const { close, printUrls } = server
  server.close = () => {
    inspector?.close()
    return close()
  }
  server.printUrls = () => {
    printUrls()
    const [address] = [
      ...(server.resolvedUrls?.local ?? []),
      ...(server.resolvedUrls?.network ?? []),
    ]
    if (address)
      server.config.logger.info(
        `  ${colors.green('➜')}  ${colors.bold('svgbake')}: ${colors.cyan(new URL(`/${FOLDER}/`, address).href)}`,
      )
  }

  return {
    track({ path, isFolder, options }) {
      if (inspector) inspector.track({ path, isFolder, options })
      else early.set(JSON.stringify([path, options]), { path, isFolder, options })
    },
  }
}
