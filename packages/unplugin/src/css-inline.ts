import { dirname, join } from 'node:path'
import { bakeDataUri, SVG_URI, toShortestUri } from '@svgbake/documents/data-uris'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Channel } from './channel.ts'
import type { HostBaker } from './host-baker.ts'
import { replaceAddresses } from './css-values.ts'
import { findDirect, findReal, findSource } from './paths.ts'
import { asAddress, isData, parseRequest, REQUEST_PATTERN } from './request.ts'

/**
 * Bakes a CSS value's SVG data URIs, and turns each `svgbake('./file.svg')` into one. `sheet` is
 * the file that holds the value.
 */
export function bakeValue(
  value: string,
  sheet: string | undefined,
  hostBaker: HostBaker,
  channel: Channel,
): Promise<string> {
  return replaceAddresses(value, async ({ holder, text }) => {
    if (holder === 'svgbake')
      return inlineFile(text, sheet ? dirname(sheet) : hostBaker.root, hostBaker, channel)
    if (!SVG_URI.test(text)) return undefined
    const baked = await bakeDataUri(
      text,
      (svg, options) => hostBaker.bakeEmbedded(svg, options, channel),
      toShortestUri,
    )
    return baked === text ? undefined : baked
  })
}

async function inlineFile(
  address: string,
  directory: string,
  hostBaker: HostBaker,
  channel: Channel,
): Promise<string> {
  const asked = asAddress(parseRequest(address))
  if (!REQUEST_PATTERN.test(address) || isData(asked)) {
    throw new SvgbakeError({
      code: 'BAD_QUERY',
      message: `"${address}" names no picture.`,
      remedy:
        "Give an .svg, .svgz, .frames or .sprite path, with options only: svgbake('./icon.svg?viewBox=crop').",
    })
  }
  const beside = join(directory, asked.path)
  // One that is missing is still asked for: that says so, and watches for it.
  const path =
    findDirect(asked.path, directory) ??
    findReal(beside) ??
    (await findSource(asked.path, directory)) ??
    beside
  return (
    toShortestUri(await hostBaker.contentOf({ ...asked, path, hasOurQuery: true }, channel)) +
    asked.fragment
  )
}
