import type { Browser } from '@svgbake/browser'
import { shareBrowser } from '@svgbake/browser'
import type { BakeOptions, Baker, BakeResult, Input } from '@svgbake/core'
import type { Command } from 'commander'
import { withBaker } from './flags.ts'
import { reportWarnings } from './report.ts'

/** What the commands that draw pictures work with. */
export interface Renderer {
  baker: Baker
  browser: Browser
  /** A drawing ready for the page, which has neither the project's fonts nor its images: baked, but not optimised. */
  prepare: (input: Input, options?: BakeOptions) => Promise<BakeResult>
}

export function withRenderer(
  command: Command,
  work: (renderer: Renderer) => Promise<void>,
): Promise<void> {
  return withBaker(command, async (baker, flagged) => {
    const browser = shareBrowser((await baker.settings()).browser)
    async function prepare(input: Input, options?: BakeOptions): Promise<BakeResult> {
      const result = await baker.bake(input, {
        ...flagged,
        viewBox: 'repair',
        optimize: false,
        ...options,
      })
      reportWarnings(result.warnings)
      return result
    }
    await work({ baker, browser, prepare }).finally(browser.release)
  })
}
