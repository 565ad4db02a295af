import svgbake from 'unplugin-svgbake/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [svgbake({ fonts: { system: false } })],
  build: {
    // Real files, so that the build's log lists what was baked.
    assetsInlineLimit: 0,
    // Baking is all that this build does, so the notice that plugins take most of its time says nothing.
    rolldownOptions: { checks: { pluginTimings: false } },
  },
})
