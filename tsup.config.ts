import type { Plugin } from 'esbuild'
import { defineConfig } from 'tsup'
import { hashSource } from './build/build-id.ts'
import { writeCommonJs } from './build/commonjs.ts'
import { bundledPackages } from './build/bundled-packages.ts'
import { pageScript } from './build/page-script.ts'
import { writeQueryTypes } from './build/query-types.ts'

const HOSTS = [
  'vite',
  'rollup',
  'rolldown',
  'webpack',
  'rspack',
  'rsbuild',
  'next',
  'loader',
  'esbuild',
  'postcss',
]

/** What the package exports for Node, by the name of its file in dist. */
const forNode = {
  index: 'packages/core/src/public.ts',
  unplugin: 'packages/unplugin/src/hosts/unplugin.ts',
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
  esbuildPlugins: [bundledPackages] as Plugin[],
} as const

export default defineConfig([
  {
    entry: {
      ...forNode,
      cli: 'packages/cli/src/main.ts',
      'bake-worker': 'packages/core/src/threads/worker.ts',
      'webpack-stages': 'packages/unplugin/src/webpack/stages.ts',
      'turbopack-loader': 'packages/unplugin/src/next/loader.ts',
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
    // fast-glob needs an older one than ours, which is loaded with createRequire and so stays outside.
    // These two parts of css-tree are fifteen files, which every bake would wait for.
    noExternal: [/^picomatch/, /^css-tree\/(?:tokenizer|utils)$/],
    define: { BUILD_ID: JSON.stringify(hashSource()) },
    esbuildPlugins: [pageScript.esbuild(), bundledPackages],
    // What the source imports from devDependencies is bundled, and the CommonJS among it requires Node's modules.
    banner: {
      js: "import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);",
    },
    async onSuccess() {
      await writeCommonJs(HOSTS)
      await writeQueryTypes()
    },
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
