// node esbuild.js
import { build } from 'esbuild'
import svgbake from 'unplugin-svgbake/esbuild'

await build({
  entryPoints: ['main.js'],
  bundle: true,
  outdir: 'dist',
  publicPath: 'dist',
  plugins: [svgbake()],
})
