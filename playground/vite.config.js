import svgbake from 'unplugin-svgbake/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [svgbake({ fonts: { system: false } })],
  // Real files, so that the build's log lists what was baked.
  build: { assetsInlineLimit: 0 },
})
