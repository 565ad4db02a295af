// Builds main.js in the working folder. vite-svg-loader runs svgo only for a component, so that is what it gives.
import { build } from 'vite'

const PLUGINS = {
  none: () => [],
  svgbake: async () => (await import('../../dist/vite.js')).default(),
  'vite-svg-loader': async (options) => (await import('vite-svg-loader')).default(options),
  both: async () => [await PLUGINS.svgbake(), await PLUGINS['vite-svg-loader']({ svgo: false })],
}

await build({
  configFile: false,
  logLevel: 'error',
  plugins: [await PLUGINS[process.argv[2]]()],
  build: { rollupOptions: { input: 'main.js', external: ['vue'] } },
})
