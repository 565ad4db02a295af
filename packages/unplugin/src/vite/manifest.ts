import { relative } from 'node:path'
import type { Plugin } from 'vite'
import { toPosix } from '../paths.ts'

/** A back end looks an asset up by its source's path, so the manifests must name that, and not the baked file. */
export function nameSources(sources: Map<string, string>): Plugin['generateBundle'] {
  return {
    order: 'post',
    handler(_, bundle) {
      const {
        root,
        build: { manifest, ssrManifest },
      } = this.environment.config
      if (!manifest && !ssrManifest) return
      const key = (file: string): string =>
        JSON.stringify(toPosix(relative(root, file))).slice(1, -1)
      const keys = new Map([...sources].map(([baked, source]) => [key(baked), key(source)]))
      for (const [option, usualName] of [
        [manifest, '.vite/manifest.json'],
        [ssrManifest, '.vite/ssr-manifest.json'],
      ] as const) {
        const asset = bundle[typeof option === 'string' ? option : usualName]
        if (asset?.type === 'asset')
          asset.source = Buffer.from(asset.source)
            .toString()
            .replace(/(?<=")[^"?]+\.svg(?=["?#])/gi, (path) => keys.get(path) ?? path)
      }
    },
  }
}
