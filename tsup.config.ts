import { defineConfig } from 'tsup'
import { hashSource } from './build/build-id.ts'
import { writeCommonJs } from './build/commonjs.ts'
import { pageScript } from './build/page-script.ts'

const HOSTS = ['vite', 'rollup', 'webpack', 'loader', 'esbuild', 'postcss']

/** What the package exports for Node, by the name of its file in dist. */
const forNode = {
  index: 'packages/core/src/public.ts',
  ...Object.fromEntries(HOSTS.map((host) => [host, `packages/unplugin/src/hosts/${host}.ts`])),
}

/** What it exports for a web page: one file each, with no imports. */
const forPages = {
  measure: 'packages/measure/src/public.ts',
  player: 'packages/player/src/public.ts',
}

/** In parts, so that a page that only reads animations gets neither the validator nor its YAML parser. */
const fbf = {
  fbf: 'packages/fbf/src/public.ts',
  'fbf-read': 'packages/fbf/src/public-read.ts',
  'fbf-validate': 'packages/fbf/src/public-validate.ts',
}

const page = {
  platform: 'browser',
  target: 'es2022',
  splitting: false,
  minify: true,
  noExternal: [/./] as RegExp[],
} as const

export default defineConfig([
  {
    entry: {
      ...forNode,
      cli: 'packages/cli/src/main.ts',
      'webpack-stages': 'packages/unplugin/src/webpack/stages.ts',
    },
    format: 'esm',
    target: 'node20',
    dts: { entry: { ...forNode, ...forPages, fbf: fbf.fbf, 'fbf-read': fbf['fbf-read'] } },
    clean: [
      ...Object.keys(forPages).map((name) => `!${name}.js`),
      '!measure.global.js',
      '!fbf*.js',
    ],
    removeNodeProtocol: false,
    define: { BUILD_ID: JSON.stringify(hashSource()) },
    esbuildPlugins: [pageScript.esbuild()],
    onSuccess: () => writeCommonJs(HOSTS),
  },
  { ...page, entry: forPages, format: 'esm' },
  {
    ...page,
    entry: fbf,
    format: 'esm',
    splitting: true,
    esbuildOptions: (options) => void (options.chunkNames = 'fbf-[hash]'),
  },
  {
    ...page,
    entry: { measure: 'build/measure-global.ts' },
    format: 'iife',
    globalName: 'SvgVisualBBox',
  },
])
