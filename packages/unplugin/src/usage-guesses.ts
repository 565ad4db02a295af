import type { Channel } from './channel.ts'
import type { Request } from './request.ts'
import { unansweredComponent } from './request.ts'
import { isSymbolSheet, mayServeAsSheet } from './symbol-sheets.ts'
import type { Usage } from './usage.ts'
import { usageOfCode } from './usage.ts'

/**
 * In Vite and Rollup any plugin may make a component of a file, by rules that cannot be read. So an
 * import is baked for its likely use, and again if the module that comes of it shows another.
 */
export class UsageGuesses {
  readonly #likely: Usage
  /** Astro's import is a component on the server, and has a URL everywhere. */
  readonly #isCertain: boolean
  /** By the end of the module's id, since a host may follow a link in its start. */
  readonly #requests = new Map<string, Request>()

  /** `inlineLimit` is the size below which the host makes a data URI, if that is known. */
  constructor(
    plugins: readonly { name: string }[],
    readonly inlineLimit = Infinity,
  ) {
    const has = (name: string): boolean => plugins.some((plugin) => plugin.name?.startsWith(name))
    this.#isCertain = has('astro:')
    this.#likely = has('svg-loader') ? 'inline' : 'image'
  }

  /** The request with a usage. */
  guess(request: Request): Request {
    return { ...request, usage: request.usage ?? (this.#isCertain ? 'both' : this.#likely) }
  }

  /** `id` is the module that the host makes of the request's baked file. */
  remember(id: string, request: Request): void {
    const mayBeUrl = request.form === undefined || request.form === 'url'
    if (mayBeUrl && !this.#isCertain) this.#requests.set(keyOf(id), request)
  }

  /** The source of a module whose import gives a URL, or may. */
  sourceOf(id: string): string | undefined {
    const request = this.#requests.get(keyOf(id))
    return request?.isFolder ? undefined : request?.path
  }

  /** The request that should have been made, now that the host has made `code` of the module. */
  correct(id: string, code: string, channel: Channel): Request | undefined {
    const request = this.#requests.get(keyOf(id))
    if (!request) return undefined
    const usage = request.form ? 'image' : usageOfCode(code)
    const unanswered = unansweredComponent(request)
    if (unanswered) {
      if (usage === 'image') channel.warn(unanswered)
      return undefined
    }
    const baked = id.replace(/[?#].*/, '')
    const isDataUri = usage === 'image' && /data:image\/svg/.test(code)
    if (
      isDataUri &&
      (isSymbolSheet(baked) || mayServeAsSheet(request.path, baked, this.inlineLimit))
    )
      return { ...request, usage, form: 'no-inline', hostQuery: '?no-inline' }
    return usage === request.usage ? undefined : { ...request, usage }
  }
}

export function isSameModule(first: string, second: string): boolean {
  return keyOf(first) === keyOf(second)
}

function keyOf(id: string): string {
  return id.replace(/^.*\/svgbake\/baked\//, '')
}
