import { comparePictures } from '@svgbake/browser'
import type { SvgDocument } from '@svgbake/svg'
import { parseSvg, writeSvg } from '@svgbake/svg'
import type { Config } from 'svgo'
import type { Job } from '../job.ts'

/** Plugins that only drop what no browser reads. */
const CAUTIOUS: Config = { plugins: ['removeComments', 'removeMetadata', 'removeEditorsNSData'] }

/** Runs svgo and compares the pictures. On a difference it steps down to a cautious set, and at last to no change. */
export async function optimize(document: SvgDocument, { options, browser }: Job): Promise<SvgDocument> {
  if (options.optimize === false) return document
  const svgo = await import('svgo')
  const asked: Config = options.optimize === true ? { plugins: [{ name: 'preset-default', params: { overrides: { cleanupIds: false } } }] } : options.optimize
  for (const config of [asked, CAUTIOUS]) {
    const candidate = parseSvg(svgo.optimize(writeSvg(document), { floatPrecision: options.precision, ...config }).data, options.limits)
    if ((await browser.withPage(page => comparePictures(page, document, candidate))).alike) return candidate
  }
  return document
}
