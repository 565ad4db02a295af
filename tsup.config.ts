import { defineConfig } from 'tsup'
import { hashSource } from './build/build-id.ts'
import { pageScript } from './build/page-script.ts'

/** What the package exports, by the name of its file in dist. */
const libraries = {
  index: 'packages/core/src/public.ts',
}

export default defineConfig({
  entry: { ...libraries, cli: 'packages/cli/src/main.ts' },
  format: 'esm',
  target: 'node20',
  dts: { entry: libraries },
  clean: true,
  removeNodeProtocol: false,
  define: { BUILD_ID: JSON.stringify(hashSource()) },
  esbuildPlugins: [pageScript.esbuild()],
})
