import { defineConfig } from 'tsup'
import { hashSource } from './build/build-id.ts'
import { pageScript } from './build/page-script.ts'

const HOSTS = ['vite', 'rollup', 'webpack', 'loader', 'esbuild', 'postcss']

/** What the package exports for Node, by the name of its file in dist. */
const forNode = {
  index: 'packages/core/src/public.ts',
  ...Object.fromEntries(HOSTS.map(host => [host, `packages/unplugin/src/hosts/${host}.ts`])),
}

/** What it exports for a web page: one file each, with no imports. */
const forPages = {
  fbf: 'packages/fbf/src/public.ts',
  measure: 'packages/measure/src/public.ts',
  player: 'packages/player/src/public.ts',
}

const page = { platform: 'browser', target: 'es2022', splitting: false, minify: true, noExternal: [/./] as RegExp[] } as const

export default defineConfig([
  {
    entry: { ...forNode, 'cli': 'packages/cli/src/main.ts', 'webpack-stages': 'packages/unplugin/src/webpack/stages.ts' },
    format: 'esm',
    target: 'node20',
    dts: { entry: { ...forNode, ...forPages } },
    clean: [...Object.keys(forPages).map(name => `!${name}.js`), '!measure.global.js'],
    removeNodeProtocol: false,
    define: { BUILD_ID: JSON.stringify(hashSource()) },
    esbuildPlugins: [pageScript.esbuild()],
  },
  { ...page, entry: forPages, format: 'esm' },
  { ...page, entry: { measure: 'build/measure-global.ts' }, format: 'iife', globalName: 'SvgVisualBBox' },
])
