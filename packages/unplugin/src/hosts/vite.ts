import { statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import type { Baker, Options } from '@svgbake/core'
import { createBaker, hashOf, optionsFromText, TEXT_OPTIONS, writeAtomically } from '@svgbake/core'
import { formatProblem } from '@svgbake/svg/problems'
import { createVitePlugin } from 'unplugin'

const PREFIX = '\0svgbake:'
const OUR_KEYS = ['bbox', 'meta', ...TEXT_OPTIONS.map(option => option.key)]

const constants = (values: Record<string, unknown>): string =>
  Object.entries(values).map(([name, value]) => `export const ${name} = JSON.parse(${JSON.stringify(JSON.stringify(value))})\n`).join('')

export default createVitePlugin<Options | undefined, false>((options) => {
  const requests = new Map<string, { file: string, query: URLSearchParams }>()
  let baker: Baker
  let folder: string
  return {
    name: 'svgbake',
    enforce: 'pre',
    vite: {
      configResolved({ root }) {
        baker = createBaker({ root, ...options })
        folder = join(root, 'node_modules/.cache/svgbake/baked')
      },
      resolveId: {
        filter: { id: /\.(?:svgz?|frames)(?:\?|$)/i },
        async handler(id, importer) {
          const [path = '', search] = id.split('?')
          const query = new URLSearchParams(search)
          if (!importer || importer.startsWith(PREFIX) || query.get('bake') === 'false') return
          const isFolder = /\.frames$/i.test(path)
          const file = isFolder ? (isAbsolute(path) ? path : resolve(dirname(importer), path)) : (await this.resolve(path, importer))?.id
          if (!file || !statSync(file, { throwIfNoEntry: false })) return
          const settings = await baker.settings()
          const asked = isFolder || OUR_KEYS.some(key => query.has(key))
          if (settings.excludes(file) || !(settings.includes(file) ?? (asked || !file.includes('/node_modules/')))) return
          const key = `${PREFIX}${hashOf(file, query.toString())}.js`
          requests.set(key, { file, query })
          return key
        },
      },
      load: {
        filter: { id: new RegExp(`^${PREFIX}`) },
        async handler(id) {
          const request = requests.get(id)
          if (!request) return
          const { file, query } = request
          const [layer, isFolder] = [optionsFromText(query), /\.frames$/i.test(file)]
          if (!isFolder) this.addWatchFile(file)
          const result = query.has('bbox')
            ? await (isFolder ? baker.measureFrames(file, layer) : baker.measureBaked({ file }, layer))
            : await (isFolder ? baker.assemble(file, layer) : baker.bake({ file }, layer))
          for (const dependency of result.dependencies) this.addWatchFile(dependency)
          for (const warning of result.warnings) this.warn(formatProblem(warning))
          const names = ['visible', 'full', 'viewBox', 'elements', 'frames', 'width', 'height', 'frameCount', 'fps', 'duration'].filter(name => name in result)
          const data = constants(Object.fromEntries(Object.entries(result).filter(([name]) => names.includes(name))))
          if (!('svg' in result)) return `${data}export default { ${names.join(', ')} }`
          const baked = join(folder, hashOf(result.svg), basename(file).replace(/\.\w+$/, '.svg')).replaceAll('\\', '/')
          await writeAtomically(baked, result.svg)
          if (query.has('meta')) return `import src from ${JSON.stringify(`${baked}?no-inline`)}\nexport { src }\n${data}export default { src, ${names.join(', ')} }`
          const rest = [...query.keys()].filter(key => !OUR_KEYS.includes(key)).join('&')
          return `export { default } from ${JSON.stringify(rest ? `${baked}?${rest}` : baked)}`
        },
      },
      buildEnd: () => baker.close(),
    },
  }
})
