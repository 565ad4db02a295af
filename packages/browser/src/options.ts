export interface BrowserOptions {
  /**
   * A Chrome, Chromium or Edge to start, or `'npm'` for the one that came with svgbake.
   * `SVGBAKE_BROWSER` sets it too.
   */
  executablePath: string | undefined
  /** More command-line flags for it. */
  args: string[]
  /** The DevTools address of a running browser, to use instead of starting one. */
  wsEndpoint: string | undefined
  /** Milliseconds that one piece of work in a page may take. */
  timeout: number
  /** How many pages work at once. */
  pages: number
}
