// The plugin's loader, which stands before and after the app's own loaders for an SVG file.
import { basename, resolve } from 'node:path'
import type { LoaderContext } from 'webpack'
import type { HostBaker } from '../host-baker.ts'
import { createModule } from '../modules.ts'
import { toPosix } from '../paths.ts'
import type { Request } from '../request.ts'
import { queryFor, requestFor, unansweredComponent } from '../request.ts'
import { moduleTypeOf, PUBLIC_LOADER, withChannel, withUsage } from './context.ts'

export interface StageOptions {
  stage: 'pre' | 'post'
  /** Behind a function, since bundlers copy and print options. */
  hostBaker: () => HostBaker
}

type Loader = LoaderContext<StageOptions>

/** Answers an import that names its form. What a pitch returns passes the app's loaders by. */
export async function pitch(this: Loader): Promise<string | Buffer | undefined> {
  const { stage, hostBaker } = this.getOptions()
  if (stage === 'pre') return undefined
  return withChannel(this, async (channel) => {
    const request = requestOf(this)
    if (!request.form) return undefined
    return moduleTypeOf(this)?.startsWith('asset')
      ? hostBaker().contentOf(request, channel)
      : createModule(request, hostBaker(), channel, () => assetSpecifier(this, request))
  })
}

export default function stages(this: Loader, content: Buffer, map?: string): void {
  const { stage, hostBaker } = this.getOptions()
  const done = this.async()
  withChannel(this, async (channel) => {
    const request = requestOf(this)
    if (stage === 'post') {
      const isUnhandled =
        moduleTypeOf(this)?.startsWith('javascript') &&
        /^\W*</.test(content.toString('utf8', 0, 256))
      const isUrl = isUnhandled || moduleTypeOf(this)?.startsWith('asset')
      const unanswered = unansweredComponent(request)
      if (unanswered && isUrl) channel.warn(unanswered)
      return isUnhandled
        ? `export { default } from ${JSON.stringify(assetSpecifier(this, request))}\n`
        : content
    }
    // An app that names our loader as well has the drawing baked there.
    if (this.loaders.some(({ path }) => PUBLIC_LOADER.includes(path))) return content
    return hostBaker().contentOf(
      request,
      channel,
      request.path === this.resourcePath ? content : undefined,
    )
  }).then((result) => done(null, result, result === content ? map : undefined), done)
}

export const raw = true

function requestOf(loader: Loader): Request {
  const [, query = loader.resourceQuery, source] =
    /^(.*)&svgbake-source=(.*)$/.exec(loader.resourceQuery) ?? []
  const path = source
    ? resolve(loader.getOptions().hostBaker().root, decodeURIComponent(source))
    : loader.resourcePath
  return withUsage(requestFor(path, query, loader.resourceFragment), loader)
}

function assetSpecifier(loader: Loader, request: Request): string {
  const path =
    request.path === loader.resourcePath
      ? `./${basename(request.path)}`
      : loader.utils.contextify(loader.context, request.path)
  return toPosix(path) + queryFor(request, 'no-inline') + request.fragment
}
