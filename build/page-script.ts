import { dirname, resolve } from 'node:path'
import { build } from 'esbuild'
import { createUnplugin } from 'unplugin'
import { noteBundledPackages } from './bundled-packages.ts'

const SUFFIX = /\?page-script$/

/**
 * `import script from './module.ts?page-script'` gives the module, bundled for a web page, as a string: one
 * expression whose value is the module's exports. So code for a page is written and checked like any other.
 */
export const pageScript = createUnplugin(() => ({
  name: 'page-script',
  enforce: 'pre',
  resolveId: {
    filter: { id: SUFFIX },
    handler: (id, importer) => resolve(dirname(importer ?? '.'), id),
  },
  load: {
    filter: { id: SUFFIX },
    async handler(id) {
      const { outputFiles, metafile } = await build({
        entryPoints: [id.replace(SUFFIX, '')],
        bundle: true,
        format: 'iife',
        globalName: 'pageModule',
        target: 'es2022',
        minify: true,
        write: false,
        metafile: true,
      })
      noteBundledPackages(metafile)
      const code = outputFiles.map((file) => file.text).join('')
      return `export default ${JSON.stringify(`(() => {${code}return pageModule})()`)}`
    },
  },
}))
