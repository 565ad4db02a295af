import { defineConfig } from 'vitest/config'
import { hashSource } from './build/build-id.ts'
import { pageScript } from './build/page-script.ts'

export default defineConfig({
  plugins: [pageScript.vite()],
  define: { BUILD_ID: JSON.stringify(hashSource()) },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'tests/**/*.test.ts'],
    // The first run on a machine unpacks Chromium, and real bundlers are slow on a small CI runner.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
