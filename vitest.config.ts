import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { hashSource } from './build/build-id.ts'
import { pageScript } from './build/page-script.ts'

const ENGINE_TESTS = 'tests/engines/**/*.test.ts'
const WINDOWS_TESTS = 'tests/windows/**/*.test.ts'

/** `--mode engines` runs the tests that need Firefox and WebKit, `--mode windows` those that need Wine, and any other mode the rest. */
export default defineConfig(({ mode }) => ({
  plugins: [pageScript.vite()],
  define: { BUILD_ID: JSON.stringify(hashSource()) },
  test: {
    ...(mode === 'engines'
      ? { include: [ENGINE_TESTS], expect: { poll: { timeout: 30_000 } } }
      : {
          include: [
            'packages/*/test/**/*.test.ts',
            'tests/**/*.test.ts',
            `!${ENGINE_TESTS}`,
            `!${WINDOWS_TESTS}`,
          ],
        }),
    ...(mode === 'windows' && { include: [WINDOWS_TESTS] }),
    // By default vitest leaves a core free, which on a runner with two halves the speed.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // The first run on a machine unpacks Chromium, and real bundlers are slow on a small CI runner.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}))
