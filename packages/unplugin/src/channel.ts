import type { Warning } from '@svgbake/svg/problems'

/** How a host hears of what one request read, and of its warnings. */
export interface Channel {
  watchFile: (file: string) => void
  /** Any file that comes, goes or changes in it. */
  watchFolder: (folder: string) => void
  warn: (warning: Warning) => void
  /** Asks a host that keeps modules between builds to make this one again, since the build's warnings depend on it. */
  runAgain?: () => void
}

export const SILENT: Channel = { watchFile() {}, watchFolder() {}, warn() {} }
