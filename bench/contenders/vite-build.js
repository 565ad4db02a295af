// Builds main.js in the working folder. Both plugins give each icon as a string.
import { build } from 'vite'

const PLUGINS = {
  'none': () => [],
  'svgbake': async () => (await import('../../dist/vite.js')).default(),
  'vite-svg-loader': async () => (await import('vite-svg-loader')).default(),
}

await build({ configFile: false, logLevel: 'error', plugins: [await PLUGINS[process.argv[2]]()], build: { rollupOptions: { input: 'main.js' } } })
