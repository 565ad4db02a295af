import type { Plugin } from 'vite'
import { channelOf, withPlace } from '../rollup-hooks.ts'
import { applyEdits } from './edits.ts'
import type { ViteContext } from './references.ts'
import { createRewrite } from './references.ts'

const NEW_URL =
  /\bnew\s+URL\s*\(\s*('[^']+'|"[^"]+"|`[^`]+`)\s*,\s*import\.meta\.url\s*(?:,\s*)?\)/dg

/**
 * Runs when a module has become JavaScript, and before Vite reads its `new URL`s. One with `${}`
 * becomes imports there.
 */
export function bakeNewUrls(getContext: () => ViteContext): Plugin {
  return {
    name: 'svgbake:new-url',
    sharedDuringBuild: true,
    transform: {
      filter: { code: /\.(?:svgz?|frames|sprite)(?:[?#][^'"`]*)?['"`]\s*,\s*import\.meta\.url/i },
      async handler(code, id) {
        // On a server, Vite leaves the address to be read beside the bundle.
        if (this.environment.config.consumer !== 'client') return undefined
        const { stripLiteral } = await import('strip-literal')
        const file = id.replace(/\?.*/, '')
        const rewrite = createRewrite(getContext(), file, id, channelOf(this))
        return withPlace(file, () =>
          applyEdits(
            code,
            id,
            [...stripLiteral(code).matchAll(NEW_URL)].map(async (match) => {
              const [start, end] = match.indices![1]!
              const address = code.slice(start + 1, end - 1)
              const baked =
                address.includes('${') || code.slice(match.index, start).includes('@vite-ignore')
                  ? undefined
                  : await rewrite(address)
              return { start, end, text: baked && JSON.stringify(baked) }
            }),
          ),
        )
      },
    },
  }
}
