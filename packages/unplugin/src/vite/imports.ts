import type { Plugin } from 'vite'
import type { Channel } from '../channel.ts'
import { SILENT } from '../channel.ts'
import { createModule, reexport } from '../modules.ts'
import { isFolderOfDrawings, toPosix } from '../paths.ts'
import type { Request } from '../request.ts'
import { FOLDER_NAME, isData, parseRequest, REQUEST_PATTERN } from '../request.ts'
import { channelOf, locate, resolveAgain, VIRTUAL, virtualId, withPlace } from '../rollup-hooks.ts'
import { isSameModule } from '../usage-guesses.ts'
import { keepAddressPlain } from './inlining.ts'
import type { ViteContext } from './references.ts'
import { findAddress } from './references.ts'

const BAKED = /\/\.cache\/svgbake\/baked\//

/**
 * In a build, an import resolves straight to its baked file. In dev it resolves to a module that re-exports that file,
 * so that its id outlasts an edit, and nothing is baked until a page asks for it.
 */
export function bakeImports(getContext: () => ViteContext): Pick<Plugin, 'resolveId' | 'load'> {
  const requests = new Map<string, Request>()
  return {
    // Up to version 7, Vite builds with Rollup.
    ...resolveAgain,
    resolveId: {
      filter: { id: { include: REQUEST_PATTERN, exclude: [BAKED, /^\0/] } },
      handler(id, importer, options) {
        // The dev server gives a page as the importer of an address that a browser asks for.
        if (
          !importer ||
          options.custom?.svgbake ||
          VIRTUAL.test(importer) ||
          importer.endsWith('.html')
        )
          return undefined
        // The dependency scanner must not open a folder, and has no use for a drawing.
        const isScan = 'scan' in options && options.scan
        if (isScan && !FOLDER_NAME.test(id.replace(/\?.*/, ''))) return { id, external: true }
        const vite = getContext()
        return withPlace(importer, async () => {
          const asked = parseRequest(id)
          let request = await locate(this, asked, importer)
          if (!request && (asked.isFolder || asked.hasOurQuery)) {
            const path = await findAddress(vite, asked.path, importer)
            const isOurs = path && (!asked.isFolder || isFolderOfDrawings(path))
            request = isOurs ? { ...asked, path } : undefined
          }
          if (!request) return undefined
          if (isScan) return { id, external: true }
          request = vite.guesses.guess(request)
          const isBuild = this.environment.mode === 'build'
          if (!isData(request)) {
            const channel = isBuild ? channelOf(this) : SILENT
            if (!(await vite.hostBaker.takes(request, channel)))
              return request.hasOurQuery ? withSuffix(toPosix(request.path), request) : undefined
            if (isBuild) return bakedModuleOf(vite, request, channel)
          }
          const key = virtualId(request, vite.root)
          requests.set(key, request)
          return key
        })
      },
    },
    load: {
      filter: { id: VIRTUAL },
      handler(id) {
        const request = requests.get(id)
        if (!request) return undefined
        const vite = getContext()
        const channel = vite.follow(id, channelOf(this))
        return withPlace(request.path, async () => {
          // The figures' bake has reported already.
          if (isData(request))
            return createModule(
              request,
              vite.hostBaker,
              channel,
              async () => `${await vite.fileOf(request, SILENT)}?no-inline${request.fragment}`,
            )
          return reexport(await bakedModuleOf(vite, request, channel))
        })
      },
    },
  }
}

/**
 * Once the other plugins have made a module of a baked file, puts another file in its place if that
 * was baked for the wrong use.
 */
export function correctUsage(getContext: () => ViteContext): Plugin {
  return {
    name: 'svgbake:usage',
    enforce: 'post',
    sharedDuringBuild: true,
    transform: {
      filter: { id: BAKED },
      handler(code, id) {
        const vite = getContext()
        const request = vite.guesses.correct(id, code, channelOf(this))
        if (!request) {
          const source = vite.guesses.sourceOf(id)
          const plain = source ? keepAddressPlain(code, source, vite.guesses.inlineLimit) : code
          return plain === code ? undefined : { code: plain, map: { mappings: '' } }
        }
        return withPlace(request.path, async () => {
          const file = await vite.fileOf(request, vite.follow(id, channelOf(this)))
          const module = withSuffix(file, request)
          return isSameModule(module, id)
            ? undefined
            : { code: reexport(module), map: { mappings: '' } }
        })
      },
    },
  }
}

async function bakedModuleOf(
  vite: ViteContext,
  request: Request,
  channel: Channel,
): Promise<string> {
  const id = withSuffix(await vite.fileOf(request, channel), request)
  vite.guesses.remember(id, request)
  return id
}

function withSuffix(file: string, { hostQuery, fragment }: Request): string {
  return file + hostQuery + fragment
}
